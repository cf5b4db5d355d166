import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { bestRuleOnPair } from '../../../../src/core/adversary/two/best';
import { UNLIMITED } from '../../../../src/core/budget';
import { InputError } from '../../../../src/core/errors';
import { parseRational, rational } from '../../../../src/core/numbers/rational';
import { compareReals } from '../../../../src/core/numbers/real';
import { checkProof } from '../../../../src/core/proof/check';
import { COVER, MAKESPAN, norm, seeded } from '../adversary/two/oracle';
import { savedBest } from '../adversary/two/saved-best';

const exactly = (exact) => ({ exact, approx: null });

/** Lemma 2.1 at s = 3, from the paper and not from the search. */
function lemma() {
  const rows = [
    ['11', '3, 1', '1', '3', 'inf'],
    ['22', '3, 1', '1', '3', 'inf'],
    ['12', '3, 1', '1', '3', '3'],
    ['211', '1.5 x 2, 1', '1', '3/2 x 2', '2'],
    ['212', '3, 1/2 x 2', '1/2, 1/2', '3', '2'],
  ];
  return {
    version: 1,
    kind: 'best',
    objective: 'cover',
    speeds: [exactly('1'), exactly('3')],
    n: null,
    ratio: { low: { exact: '2', approx: 2 }, high: exactly('2') },
    numerical: false,
    rule: '(21)',
    proof: rows.map(([prefix, jobs, slow, fast, ratio]) => ({
      prefix,
      jobs,
      offline: [slow, fast],
      ratio: exactly(ratio),
    })),
    proofRowCount: 5,
  };
}

function searched(objective, s, n?) {
  const question = { objective, s, n, budget: UNLIMITED };
  return savedBest(question, bestRuleOnPair(question));
}

function drop(saved, at) {
  saved.proof.splice(at, 1);
  saved.proofRowCount--;
}

function add(saved, row) {
  saved.proof.push(row);
  saved.proofRowCount++;
}

const TAMPERINGS = [
  ['a higher claim', (p) => (p.ratio = { low: exactly('3'), high: exactly('3') }), 'wrong-proof', /row 4, is 2/],
  ['an upper bound below the lower', (p) => (p.ratio.high = exactly('3/2')), 'wrong-proof', /upper bound/],
  ['a rule that a row refutes', (p) => (p.rule = '1(2)'), 'wrong-proof', /row 3 gives it 3/],
  ['such a rule in long runs', (p) => (p.rule = `([2]^${'9'.repeat(400)} 1)`), 'wrong-proof', /row 2 gives it inf/],
  ['a rule that is no pattern', (p) => (p.rule = '21(3)'), 'damaged-proof', /The rule/],
  ['a decimal that is not the fraction', (p) => (p.ratio.low.approx = 2.1), 'damaged-proof', /as a decimal/],
  ['a higher ratio in a row', (p) => (p.proof[3].ratio = exactly('5/2')), 'wrong-proof', /Row 4 \(211\).*5\/2/],
  ['a false ∞', (p) => (p.proof[3].ratio = exactly('inf')), 'wrong-proof', /Row 4/],
  ['another speed', (p) => (p.speeds[1] = exactly('4')), 'wrong-proof', /Row 5/],
  ['another objective', (p) => (p.objective = 'makespan'), 'wrong-proof', /Row 1/],
  ['a slow M2', (p) => (p.speeds[1] = exactly('1/3')), 'damaged-proof', /speeds/],
  ['the first assignment missing', (p) => drop(p, 0), 'wrong-proof', /start with 11\./],
  ['a middle assignment missing', (p) => drop(p, 3), 'wrong-proof', /start with 211\./],
  ['the last assignment missing', (p) => drop(p, 1), 'wrong-proof', /start with 22\./],
  ['no rows', (p) => Object.assign(p, { proof: [], proofRowCount: 0 }), 'wrong-proof', /No row covers/],
  ['a longer prefix', (p) => (p.proof[2].prefix = '121'), 'wrong-proof', /start with 122\./],
  ['a row twice', (p) => add(p, p.proof[2]), 'wrong-proof', /Row 6 overlaps row 3/],
  ['more jobs than are assigned', (p) => (p.proof[2].jobs = '3, 1 x 2'), 'wrong-proof', /3 jobs but assigns 2/],
  ['jobs out of order', (p) => (p.proof[2].jobs = '1, 3'), 'wrong-proof', /largest first/],
  ['an offline job made up', (p) => (p.proof[2].offline[0] = '1, 2'), 'wrong-proof', /Row 3.*offline/],
  ['an offline job left out', (p) => (p.proof[4].offline[0] = '1/2'), 'wrong-proof', /Row 5.*offline/],
  ['an offline job cut in two', (p) => (p.proof[2].offline[0] = '1/2 x 2'), 'wrong-proof', /Row 3.*offline/],
  ['a negative size', (p) => (p.proof[2].jobs = '3, -1'), 'damaged-proof', /Row 3.*"-1"/],
  ['a third machine', (p) => (p.proof[2].prefix = '13'), 'damaged-proof', /Row 3.*"13"/],
  ['a claim for fewer jobs than a row has', (p) => (p.n = 2), 'wrong-proof', /Row 4 assigns 3 jobs/],
  ['a cut proof', (p) => p.proof.pop(), 'cut-proof', /4 of the proof's 5 rows/],
  ['an exact result marked numerical', (p) => (p.numerical = true), 'damaged-proof', /numerical/],
  ['another kind of result', (p) => (p.kind = 'worst'), 'damaged-proof', /"worst"/],
  ['another version', (p) => (p.version = 3), 'damaged-proof', /version/],
];

/** Every place in a JSON value, as its holder and its key. */
function places(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])]);
}

describe('the proof checker', () => {
  it('accepts Lemma 2.1 as the paper gives it', () => {
    assert.deepEqual(checkProof(lemma()), { lowerBound: '2', rows: 5, depth: 3 });
  });

  for (const [name, tamper, code, message] of TAMPERINGS) {
    it(`refuses ${name}`, () => {
      const saved = lemma();
      tamper(saved);
      assert.throws(() => checkProof(saved), { code, message });
    });
  }

  it('reads every way in which a rule is written', () => {
    for (const rule of ['21(1)', '2(12)', '([21]^5000 1)', '(2[1]^7 [12]^3 2)', '([2]^1 [1]^9)']) {
      assert.equal(checkProof({ ...lemma(), rule }).lowerBound, '2', rule);
    }
  });

  it('refuses an l_p result, even one that calls itself exact', () => {
    const saved = { ...searched(norm(2), rational(1), 4), numerical: false };
    assert.throws(() => checkProof(saved), { code: 'numerical-proof' });
  });

  it('refuses what is no result', () => {
    for (const value of [undefined, null, 7, 'best', [], {}])
      assert.throws(() => checkProof(value), { code: 'damaged-proof' });
  });

  it('imports nothing but its own files, the budget and the error type', () => {
    const folder = join('src', 'core', 'proof');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
    const imported = files.flatMap((file) => {
      const paths = [...readFileSync(join(folder, file), 'utf8').matchAll(/from '(.*)'/g)].map((match) => match[1]);
      return paths.map((path) => (path.startsWith('.') ? join(folder, dirname(file), path) : path));
    });
    const outside = new Set(imported.filter((path) => !path.startsWith(folder)));
    assert.deepEqual([...outside].sort(), [join('src', 'core', 'budget'), join('src', 'core', 'errors')]);
  });

  it('answers any damage with an input error, or with a bound that is true', () => {
    const originals = [lemma(), searched(COVER, rational(13, 10), 6), searched(MAKESPAN, rational(11, 10))];
    const words = [
      '',
      '0',
      '1',
      '2',
      '12',
      'inf',
      '1/0',
      '0/1',
      '1e9',
      '3 x 0',
      '1 x 999999999',
      'cover',
      'makespan',
      'norm',
    ];
    const edits = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }).map((value) => () => value),
      fc.constantFrom(undefined, null, 0, 3, 5, '9'.repeat(20_000), ...words).map((value) => () => value),
      fc.nat().map((at) => (_, all) => structuredClone(all[at % all.length][0][all[at % all.length][1]])),
      fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...'0123/ x,.-')).map(([at, cut, insert]) => (old) => {
        return typeof old === 'string' ? [...old].toSpliced(at % (old.length + 1), cut, insert).join('') : old;
      }),
    );
    const damage = fc.array(fc.tuple(fc.nat(), edits), { minLength: 1, maxLength: 3 });
    const property = fc.property(fc.constantFrom(...originals), damage, (original, changes) => {
      const saved = structuredClone(original);
      for (const [at, edit] of changes) {
        const all = places(saved);
        const [holder, key] = all[at % all.length];
        holder[key] = structuredClone(edit(holder[key], all));
      }
      let lowerBound;
      try {
        ({ lowerBound } = checkProof(saved));
      } catch (error) {
        assert.ok(error instanceof InputError && error.message.length < 300, error);
        return;
      }
      const [s, n] = [rational(1).mul(saved.speeds[1].exact), saved.n ?? undefined];
      const truth = bestRuleOnPair({ objective: { name: saved.objective }, s, n, budget: UNLIMITED }).ratio.high;
      assert.ok(compareReals(parseRational(lowerBound), truth) <= 0);
    });
    fc.assert(property, seeded(1000));
  });
});
