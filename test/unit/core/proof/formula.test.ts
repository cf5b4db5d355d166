import assert from 'node:assert/strict';
import fc from 'fast-check';
import { UNLIMITED } from '../../../../src/core/budget';
import { examine } from '../../../../src/core/proof/examine';
import { assertTrueThroughout, assertVerified, derive } from '../../formulas';
import { fuzzing, mutated, mutations } from '../../mutate';

const CELLS = {
  makespan: 'objective = makespan\nformula(s = 1.3..2.3, pieces = 6)',
  cover: 'formula(s = 1..2.5, pieces = 16)',
  printed: 'rule = qom-printed\nformula(s = 1..2.5, of = worst, pieces = 8)',
  limit: 'objective = makespan\nrule = pattern("2(211)")\nformula(s = 1..2, of = worst)',
  three: 'speeds = 1, 1, s\nbudget = 100\nobjective = makespan\nformula(s = 1..3, n = 5)',
};

const point = (top, bottom) => ({ exact: `${top}/${bottom}`, approx: top / bottom });

/** Moves the corner between two pieces. */
function moveCorner(formula, at, corner) {
  formula.pieces[at].to = corner;
  formula.pieces[at + 1].from = corner;
  formula.families = [];
}

/** Each makes the claim false, or takes away what proves it. */
const TAMPERING: [keyof typeof CELLS, RegExp, (formula) => unknown][] = [
  ['cover', /below the claimed/, (f) => Object.assign(f, { families: [] }).pieces[1].numerator.splice(0, 1, '6')],
  ['cover', /above the claimed/, (f) => Object.assign(f, { families: [] }).pieces[1].numerator.splice(0, 1, '4')],
  ['cover', /Piece 1/, (f) => moveCorner(f, 0, point(1250000001, 1000000000))],
  ['cover', /Piece 2/, (f) => moveCorner(f, 0, point(1249999999, 1000000000))],
  ['makespan', /Piece 1/, (f) => moveCorner(f, 0, point(161803399, 100000000))],
  ['makespan', /Piece 2/, (f) => moveCorner(f, 0, point(161803398, 100000000))],
  ['makespan', /as a decimal/, (f) => (f.pieces[0].to.approx += 1e-6)],
  ['cover', /Piece 2/, (f) => (f.pieces[1].rule = '(211)')],
  ['cover', /No piece or gap/, (f) => (f.gaps = [])],
  ['cover', /No piece or gap/, (f) => f.pieces.reverse()],
  ['cover', /No piece or gap/, (f) => (f.to = point(3, 1))],
  ['cover', /No piece or gap/, (f) => (f.pieces[0].open = 'from')],
  ['cover', /not between pieces/, (f) => f.gaps.push(f.gaps.at(-1))],
  ['cover', /Gap/, (f) => (f.gaps.at(-1).low = point(199, 100))],
  ['cover', /Gap/, (f) => (f.gaps.at(-1).high = point(199, 100))],
  ['cover', /no proof that no rule/, (f) => (f.pieces[2].proof.lower = [])],
  ['cover', /No row covers/, (f) => f.pieces[2].proof.lower[0].rows.pop()],
  ['cover', /no proof of its upper/, (f) => (f.pieces[2].proof.upper = [])],
  ['cover', /missing/, (f) => delete f.pieces[2].proof],
  ['cover', /the instance/, (f) => (f.pieces[0].instance = 's, 1')],
  ['cover', /more jobs than/, (f) => (f.n = 4)],
  ['cover', /somewhere/, (f) => (f.speedsInS[1] = '(1000s + 1)/1000')],
  ['cover', /Family 1/, (f) => f.families[0].firstK++],
  ['cover', /Family 1/, (f) => (f.families[0].lines[1].corner.numerator[0] = '1')],
  ['cover', /tend to its limit/, (f) => (f.families[0].limit = point(21, 10))],
  ['cover', /proven length/, (f) => (f.provenLength += 0.001)],
  ['printed', /rule in force/, (f) => (f.rule.name = 'qom')],
  ['printed', /rule in force/, (f) => delete f.pieces[0].open],
  ['printed', /rule in force/, (f) => f.gaps.at(-1).rules.shift() && f.gaps.at(-1).proof.upper.shift()],
  ['printed', /no proof that no rule/, (f) => (f.of = 'best')],
  ['printed', /Excess 1/, (f) => (f.excesses[0].numerator[0] = '-4')],
  ['limit', /another rule/, (f) => (f.rule.pattern = '(21)')],
  ['limit', /is a limit|more jobs/, (f) => (f.n = 50)],
  ['three', /not alike|case open|does not follow|somewhere/, (f) => (f.speedsInS[1] = '(s + 999)/1000')],
];

/** Every number in a text, as the holder of the text, its key, and the number's place in it. */
function numbersIn(value, found = []) {
  for (const [key, entry] of Object.entries(value)) {
    if (entry && typeof entry === 'object') numbersIn(entry, found);
    else if (key !== 'approx') for (const match of String(entry).matchAll(/\d+/g)) found.push({ value, key, match });
  }
  return found;
}

/** Changes one number by a little. A point gets its new decimal too, wherever it stands. */
function nudged(original, pick, change) {
  const formula = structuredClone(original);
  const skipsProofs = pick % 2 === 0;
  const claims = [...formula.pieces, ...formula.gaps].flatMap((section) => {
    const inProof = new Set(numbersIn(section.proof).map(({ value }) => value));
    return numbersIn(section).filter(({ value }) => inProof.has(value) !== skipsProofs);
  });
  const { value, key, match } = claims[Math.floor(pick / 2) % claims.length];
  const before = String(value[key]);
  const after =
    before.slice(0, match.index) + (BigInt(match[0]) + BigInt(change)) + before.slice(match.index + match[0].length);
  if (key !== 'exact') {
    value[key] = typeof value[key] === 'number' ? Number(after) : after;
    return formula;
  }
  const approx = new Function('sqrt', `return ${after.replace('--', '+').replace('+-', '-')}`)(Math.sqrt);
  const moved = JSON.parse(
    JSON.stringify(formula, (_, entry) => (entry?.exact === before ? { exact: after, approx } : entry)),
  );
  const provenLength = moved.pieces.reduce((sum, { from, to }) => sum + to.approx - from.approx, 0);
  return { ...moved, provenLength, families: [], excesses: [] };
}

describe('the checker of formulas', () => {
  const formulas = {};
  before(async () => {
    for (const [name, cell] of Object.entries(CELLS)) formulas[name] = await derive(cell);
  });

  it('verifies what the search derives', () => {
    Object.values(formulas).forEach(assertVerified);
    assert.ok(JSON.stringify(formulas.limit).includes('"dust"'));
  });

  it('fails each tampered formula, for its own reason', () => {
    for (const [name, reason, tamper] of TAMPERING) {
      const formula = structuredClone(formulas[name]);
      tamper(formula);
      formula.provenLength +=
        formula.pieces.reduce((sum, { from, to }) => sum + to.approx - from.approx, 0) - formulas[name].provenLength;
      const examination = examine(formula, UNLIMITED);
      assert.equal(examination.verdict, 'FAILED', String(tamper));
      assert.match(examination.reason, reason, `${tamper}: ${examination.reason}`);
    }
  });

  const names = fc.constantFrom(...Object.keys(CELLS));
  const assertRefusedOrTrue = (formula) => {
    if (examine(formula, UNLIMITED).verdict === 'verified') assertTrueThroughout(formula, [0.001, 0.95]);
  };

  it('refuses a small change to any number, unless the claim is still true', () => {
    const changes = fc.constantFrom(-2, -1, 1, 2);
    const property = fc.property(names, fc.noBias(fc.nat()), changes, (name, pick, change) =>
      assertRefusedOrTrue(nudged(formulas[name], pick, change)),
    );
    fc.assert(property, fuzzing(80));
  });

  it('refuses random damage, unless the claim is still true', () => {
    const property = fc.property(names, mutations, (name, changes) => {
      const damaged = mutated(formulas[name], changes);
      const claimOf = ({ pieces, gaps, n, of, objective, speedsInS, rule }) =>
        JSON.stringify([pieces, gaps, n, of, objective, speedsInS, rule]);
      if (!damaged || claimOf(damaged) !== claimOf(formulas[name])) assertRefusedOrTrue(damaged);
      else examine(damaged, UNLIMITED);
    });
    fc.assert(property, fuzzing(80));
  });
});
