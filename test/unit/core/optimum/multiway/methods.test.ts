// Each method decides limits on its own here, so that an earlier one cannot hide its faults.
import assert from 'node:assert/strict';
import { UNLIMITED } from '../../../../../src/core/budget';
import { firstBound } from '../../../../../src/core/optimum/multiway/bottleneck/bounds';
import { completeMachines } from '../../../../../src/core/optimum/multiway/bottleneck/fillings/complete';
import { byFillings } from '../../../../../src/core/optimum/multiway/bottleneck/fillings/question';
import { COVER, MAKESPAN, type Sense } from '../../../../../src/core/optimum/multiway/bottleneck/levels';
import type { Attempt } from '../../../../../src/core/optimum/multiway/bottleneck/method';
import { coverWithNearSubsets } from '../../../../../src/core/optimum/multiway/bottleneck/near/near';
import { placeJobs } from '../../../../../src/core/optimum/multiway/bottleneck/place-jobs';
import { diver } from '../../../../../src/core/optimum/multiway/bottleneck/relaxation/dive';
import { Effort } from '../../../../../src/core/optimum/multiway/effort';
import { wholeSchedule, type WholeProblem } from '../../../../../src/core/optimum/multiway/problem';
import { FUZZ, smallProblem } from './oracle';

const METHODS = {
  completeMachines: byFillings(() => completeMachines),
  dive: byFillings(diver),
  coverWithNearSubsets,
  placeJobs,
};
/** A multiple of every speed, which makes loads whole. */
const SCALE = 420n;

/** The best value times SCALE, by trying every subset of the jobs on each machine in turn. */
function bestValue({ sizes, speeds }: WholeProblem, sense: Sense): bigint {
  const sums = [0n];
  for (const size of sizes) sums.push(...sums.map((sum) => sum + BigInt(size)));
  const badness = speeds.map((speed) => sums.map((sum) => (BigInt(sense) * sum * SCALE) / speed));
  const least = badness.reduce((earlier, own) =>
    earlier.map((_, jobs) => {
      let best = earlier[jobs] > 0n ? earlier[jobs] : 0n;
      for (let part = jobs; part > 0; part = (part - 1) & jobs) {
        const worst = own[part] > earlier[jobs ^ part] ? own[part] : earlier[jobs ^ part];
        if (worst < best) best = worst;
      }
      return best;
    }),
  );
  return BigInt(sense) * least[sums.length - 1];
}

/** Begins with so little effort that most attempts have to pause and resume. */
function finish(attempt: Attempt) {
  for (let steps = 8; ; steps *= 1.5) {
    const answer = attempt(new Effort(steps, UNLIMITED));
    if (answer !== 'unfinished') return answer;
  }
}

for (const [objective, sense] of [
  ['makespan', MAKESPAN],
  ['cover', COVER],
] as const) {
  describe(`deciding limits under the ${objective}`, () => {
    let cases: { seed: number; problem: WholeProblem; best: bigint }[];
    before(() => {
      cases = Array.from({ length: 200 * FUZZ }, (_, seed) => {
        const problem = smallProblem(seed, FUZZ > 1 ? 12 : 10);
        return { seed, problem, best: bestValue(problem, sense) };
      });
    });

    it('starts from a bound that no schedule beats', () => {
      for (const { seed, problem, best } of cases) {
        const { work, speed } = firstBound(problem, sense);
        assert.ok(BigInt(sense) * (best * speed - work * SCALE) >= 0n, `seed ${seed}`);
      }
    });

    for (const [name, method] of Object.entries(METHODS)) {
      it(`${name} agrees with brute force at the optimum, just past it and short of it`, () => {
        const tally = { kept: 0, impossible: 0 };
        for (const { seed, problem, best } of cases) {
          const attemptAt = method(problem, sense);
          const isShort = problem.total < 2n ** 50n;
          for (const easing of [-1n, 0n, -best / 50n - 1n, best / 20n]) {
            const level = best + BigInt(sense) * easing;
            const limits = problem.speeds.map((speed) => (level * speed + (sense === COVER ? SCALE - 1n : 0n)) / SCALE);
            const answer = finish(attemptAt(limits));
            if (answer === 'unsuited') continue;
            if (answer === 'impossible') {
              assert.ok(easing < 0n, `seed ${seed}`);
              tally.impossible++;
              continue;
            }
            const { work } = wholeSchedule(problem, answer);
            const keeps = work.every((amount, machine) => BigInt(sense) * (limits[machine] - amount) >= 0n);
            // Only the methods by fillings may miss a limit, and only where they round the sizes.
            assert.ok(keeps || (!isShort && ['completeMachines', 'dive'].includes(name)), `seed ${seed}`);
            tally.kept++;
          }
        }
        assert.ok(tally.kept > 50 && tally.impossible > 50, JSON.stringify(tally));
      });
    }
  });
}
