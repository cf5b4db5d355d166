import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bestRule, worstCase } from '../../../../src/core/adversary/adversary';
import { budgetOf, UNLIMITED } from '../../../../src/core/budget';
import { layOut } from '../../../../src/core/model/pattern';
import { parsePattern } from '../../../../src/core/model/pattern-text';
import { parseRational } from '../../../../src/core/numbers/rational';
import { compareReals } from '../../../../src/core/numbers/real';
import { examine } from '../../../../src/core/proof/examine';
import { mutated, mutations } from '../../mutate';
import { everyAssignment, everyVertex, questionOf, worstOverVertices } from '../adversary/many/oracle';
import { COVER, MAKESPAN, norm, seeded, slowWorst } from '../adversary/two/oracle';
import { exactly, fiveJobs, roundRobin } from './by-hand';
import { savedBest, savedWorst } from './saved-claims';

const verdictOf = (saved) => examine(saved, UNLIMITED).verdict;
const closedAt = (exact) => ({ low: exactly(exact), high: exactly(exact) });

function worstOf(text, objective, speeds, n?) {
  const question = questionOf(objective, speeds, n);
  return savedWorst(parsePattern(text), question, worstCase(parsePattern(text), question));
}

function bestOf(objective, speeds, n?) {
  const question = questionOf(objective, speeds, n);
  return savedBest(question, bestRule(question));
}

/** One large job and dust give this rule the ratio 3, which no instance reaches. */
const limit = () => worstOf('21(122)', COVER, [1, '13/10']);
const pairBest = () => bestOf(MAKESPAN, [1, '11/10']);
const sum = () => worstOf('2(21)', norm(1), [1, 2]);
const millions = () => worstOf('2(21)', MAKESPAN, [1, 3], 100_000);

const TAMPERINGS = [
  ['a lower high end', roundRobin, (r) => (r.ratio = closedAt('8/5')), /weights allow a ratio above/],
  ['a higher low end', roundRobin, (r) => (r.ratio = closedAt('7/4')), /witness gives the rule a ratio below/],
  ['a false ratio of the witness', roundRobin, (r) => (r.witnessRatio = exactly('2')), /witness does not give/],
  ['a witness with a job lost offline', roundRobin, (r) => (r.witness[1].offline[1] = 2), /does not hold just/],
  ['a witness out of order', roundRobin, (r) => r.witness.reverse(), /largest first/],
  ['fewer jobs than the witness has', roundRobin, (r) => (r.n = 6), /more jobs than the 6/],
  ['a rule that errs late', roundRobin, (r) => (r.rule.pattern = `(${'123'.repeat(40)}1)`), /M1, entry 3.*do not fit/],
  [
    'a period that drifts after a kind start',
    roundRobin,
    (r) => (r.rule.pattern = '12312312312(21123)'),
    /M1.*do not fit/,
  ],
  ['a rule that ends', roundRobin, (r) => (r.rule.pattern = '1231231'), /does not place/],
  ['a fourth machine in the rule', roundRobin, (r) => (r.rule.pattern = '(1234)'), /pattern for 3 machines/],
  ['unlike machines taken together', roundRobin, (r) => (r.speeds[2] = exactly('1001/1000')), /not alike/],
  ['a speed too many', roundRobin, (r) => r.speeds.push(exactly('1')), /list of 3/],
  ['another objective', roundRobin, (r) => (r.objective = 'cover'), /witness does not give/],
  ['a case left out', roundRobin, (r) => r.upperProof[0].pop(), /leaves a case open/],
  ['a case too many', roundRobin, (r) => r.upperProof[1].push(r.upperProof[1][0]), /goes on after/],
  ['a machine left out', roundRobin, (r) => r.upperProof.pop(), /one entry for each machine/],
  ['no cases at all', roundRobin, (r) => (r.upperProof = []), /one entry for each machine/],
  ['a real case called empty', roundRobin, (r) => (r.upperProof[0][0].count = 1), /not empty/],
  ['a negative weight', roundRobin, (r) => (r.upperProof[2][0].weights = '1, 1, -1'), /exact number/],
  ['a removed upper proof', roundRobin, (r) => delete r.upperProof, /upperProof has been removed/],
  [
    'an objective that has no proof',
    roundRobin,
    (r) => Object.assign(r, { objective: 'norm', p: exactly('2') }),
    /not marked/,
  ],
  [
    'a speed made inexact',
    roundRobin,
    (r) => (r.speeds[0] = { exact: null, approx: 1 }),
    /Parts of the proof are missing/,
  ],
  ['a higher claim for all rules', fiveJobs, (r) => (r.ratio.low = exactly('2')), /Step 5 gives only 3\/2/],
  ['a false ratio in a step', fiveJobs, (r) => (r.lowerProof[3].attack.ratio = '3'), /Step 4: its schedules/],
  ['a bound that is too strong', fiveJobs, (r) => (r.lowerProof[3].bound.count = 3), /Step 4: it does not follow/],
  ['an attack on another machine', fiveJobs, (r) => (r.lowerProof[3].attack.machine = 1), /Step 4: it does not follow/],
  ['a step left out', fiveJobs, (r) => r.lowerProof.splice(5, 1), /Step 6 says that no rule/],
  ['a split with one case', fiveJobs, (r) => r.lowerProof.splice(5), /leaves a case open/],
  ['no steps', fiveJobs, (r) => (r.lowerProof = []), /leaves a case open/],
  ['a claim for fewer jobs than a step has', fiveJobs, (r) => (r.n = 4), /Step 4 has more jobs/],
  ['rows beside the steps', fiveJobs, (r) => r.proof.push({}), /should be empty/],
  ['a removed lower proof', fiveJobs, (r) => delete r.lowerProof, /lowerProof has been removed/],
  ['a limit that is too high', limit, (r) => (r.ratio = closedAt('301/100')), /limit gives the rule a ratio below/],
  ['a limit without its certificate', limit, (r) => (r.limitProof = null), /witness gives the rule a ratio below/],
  ['a limit on a million jobs', limit, (r) => (r.n = 1e6), /limit proves nothing/],
  ['both certificates removed', limit, (r) => delete r.limitProof && delete r.upperProof, /has been removed/],
  ['another rule on two machines', pairBest, (r) => (r.rule = '211(21211211)'), /do not fit|row \d+ gives/],
  ['a removed upper proof on two machines', pairBest, (r) => delete r.upperProof, /has been removed/],
  ['removed rows', pairBest, (r) => r.proof.pop(), /Parts of the proof are missing/],
  ['more jobs than were certified', millions, (r) => (r.n += 2), /do not fit/],
  ['any number of jobs in place of those', millions, (r) => (r.n = null), /do not fit/],
  ['a lower sum of loads', sum, (r) => (r.ratio = closedAt('149/100')), /On equal jobs/],
];

/** Edits that keep a certificate well formed, and so reach its mathematics. */
function nudged(saved, changes) {
  const copy = structuredClone(saved);
  const places = (value) =>
    Object.keys(value).flatMap((key) =>
      value[key] && typeof value[key] === 'object' ? places(value[key]) : [[value, key]],
    );
  const claim = [
    [copy, 'n'],
    [copy, 'objective'],
    [copy.kind === 'best' ? copy : copy.rule, copy.kind === 'best' ? 'rule' : 'pattern'],
    ...places([copy.ratio, copy.speeds]),
  ];
  for (const [inClaim, place, at, up] of changes) {
    const all = (inClaim ? claim : places(copy)).filter(([, key]) => key !== 'approx');
    const [holder, key] = all[place % all.length];
    const value = holder[key];
    const flipped = { most: 'least', least: 'most', cover: 'makespan', makespan: 'cover' }[value];
    if (flipped) holder[key] = flipped;
    else if (typeof value === 'number') holder[key] += up ? 1 : -1;
    else if (typeof value === 'string' && /\d/.test(value)) {
      const { index } = [...value.matchAll(/\d/g)].at(at % value.match(/\d/g).length);
      holder[key] = value.slice(0, index) + ((Number(value[index]) + (up ? 1 : 9)) % 10) + value.slice(index + 1);
    }
    if ('approx' in holder) holder.approx = null;
  }
  return copy;
}

const vertices = new Map();

/** By brute force, on up to `n` jobs: the rule's ratio, and the least of any rule. */
function truthOf({ objective: name, speeds: texts, rule }, n, ofAllRules) {
  const objective = name === 'cover' ? COVER : MAKESPAN;
  const speeds = texts.map(parseRational);
  let ratioOf = (machines) =>
    slowWorst(objective, speeds[1].div(speeds[0]), { prefix: machines.map((b) => b + 1).join(''), period: [] }, n)[n];
  if (speeds.length === 3) {
    const scale = speeds.reduce((product, { d }) => product * d, 1n);
    const whole = speeds.map((speed) => Number(speed.mul(scale).n));
    const key = `${name} ${whole} ${n}`;
    if (!vertices.has(key)) vertices.set(key, everyVertex(objective, whole, n));
    ratioOf = (machines) => worstOverVertices(objective, whole, vertices.get(key), machines);
  }
  const own = ratioOf([...layOut(parsePattern(rule), n)]);
  if (!ofAllRules) return { own, least: own };
  const ratios = [...everyAssignment(n)].filter((machines) => machines.every((b) => b < speeds.length)).map(ratioOf);
  return { own, least: ratios.reduce((a, b) => (compareReals(a, b) <= 0 ? a : b)) };
}

describe('the check of both ends', () => {
  it('verifies certificates that were written by hand', () => {
    assert.deepEqual(examine(roundRobin(), UNLIMITED), {
      verdict: 'verified',
      claim: {
        kind: 'worst',
        objective: 'makespan',
        speeds: ['1', '1', '1'],
        n: null,
        rule: '(123)',
        low: '5/3',
        high: '5/3',
      },
    });
    assert.equal(verdictOf(fiveJobs()), 'verified');
  });

  it('verifies a wider range than its certificates need', () => {
    assert.equal(verdictOf({ ...roundRobin(), ratio: { low: exactly('3/2'), high: exactly('2') } }), 'verified');
  });

  for (const [name, original, tamper, reason] of TAMPERINGS) {
    it(`fails ${name}`, () => {
      const saved = original();
      tamper(saved);
      const examination = examine(saved, UNLIMITED);
      assert.equal(examination.verdict, 'FAILED');
      assert.match(examination.reason, reason);
    });
  }

  it('never takes an end without a certificate for a pass', () => {
    const withoutUpper = examine({ ...roundRobin(), upperProof: null }, UNLIMITED);
    assert.deepEqual([withoutUpper.verdict, withoutUpper.provenEnd], ['not checked', 'low']);
    const withoutLower = examine({ ...fiveJobs(), lowerProof: null }, UNLIMITED);
    assert.deepEqual([withoutLower.verdict, withoutLower.provenEnd], ['not checked', 'high']);
    assert.equal(verdictOf({ ...pairBest(), upperProof: undefined, lowerProof: undefined }), 'low end verified');
    assert.equal(verdictOf({ ...pairBest(), rule: `211([21211]^${'9'.repeat(40)} 1)` }), 'not checked');
  });

  it('checks a long pattern whole, and not its shortened form', () => {
    const wholePattern = `(${'123'.repeat(2000)})`;
    const saved = { ...roundRobin(), rule: { pattern: `${wholePattern.slice(0, 99)}…` }, wholePattern };
    assert.equal(verdictOf(saved), 'verified');
    assert.equal(verdictOf({ ...saved, wholePattern: wholePattern.replace(')', '1)') }), 'FAILED');
    assert.equal(verdictOf({ ...saved, wholePattern: '(123)' }), 'FAILED');
  });

  it('gives up when its time is up, and on what would fill the memory', () => {
    assert.match(examine(roundRobin(), budgetOf(0)).reason, /time for the check ran out/);
    const machines = 5000;
    const crowd = { ...fiveJobs(), machineCount: machines, speeds: new Array(machines).fill(exactly('1')) };
    assert.match(examine(crowd, UNLIMITED).reason, /too much memory/);
  });

  it('answers any damage with a refusal, or with a claim that brute force confirms', () => {
    const originals = [
      fiveJobs(),
      bestOf(MAKESPAN, [1, 1, 2], 4),
      bestOf(COVER, [1, 2, 3], 4),
      worstOf('12(3321)', MAKESPAN, [1, 1, 1], 4),
      worstOf('321(12)', COVER, [1, 2, 2], 4),
      bestOf(COVER, [1, '13/10'], 5),
      worstOf('2(12)', MAKESPAN, [1, '3/2'], 5),
    ];
    const any = fc.noBias(fc.nat());
    const nudges = fc.array(fc.tuple(fc.boolean(), any, any, fc.boolean()), { minLength: 1, maxLength: 3 });
    const damage = fc.oneof(
      { arbitrary: nudges.map((changes) => (saved) => nudged(saved, changes)), weight: 3 },
      mutations.map((changes) => (saved) => mutated(saved, changes)),
    );
    const judged = new Set();
    const property = fc.property(fc.constantFrom(...originals), damage, (original, edit) => {
      const { verdict, claim, provenEnd } = examine(edit(original), UNLIMITED);
      if (!claim || judged.has(JSON.stringify([claim, provenEnd]))) return;
      judged.add(JSON.stringify([claim, provenEnd]));
      // On more jobs than brute force can try, the high end must still hold for those that it can.
      const n = Math.min(claim.n ?? Infinity, claim.speeds.length === 3 ? 5 : 6);
      const { own, least } = truthOf(claim, n, claim.kind === 'best');
      const [low, high] = [claim.low, claim.high].map((end) => parseRational(end) ?? Infinity);
      if (verdict === 'verified' || provenEnd === 'high') assert.ok(compareReals(own, high) <= 0);
      if (provenEnd !== 'high' && n === claim.n) assert.ok(compareReals(least, low) >= 0);
    });
    fc.assert(property, seeded(2500));
    assert.ok(judged.size > 3 * originals.length, `only ${judged.size} claims were judged`);
  });
});
