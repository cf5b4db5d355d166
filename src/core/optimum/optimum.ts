import { rational, type Rational } from '../numbers/rational';
import type { Objective } from '../objective';
import type { Sizes } from '../sizes';
import { loadsOf, scaledWork, workOf } from '../work';
import { goalOf } from './goal/goal';
import type { Optimum, OptimumOptions } from './types';

/** The best schedule of all, or a proven range if the budget runs out. */
export function findOptimum(sizes: Sizes, s: Rational, objective: Objective, options: OptimumOptions): Optimum {
  const n = sizes.scaled.length;
  const total = scaledWork(sizes.scaled, new Uint8Array(n))[0];
  const { cut, compare } = goalOf(total, s, objective);
  const assignment = new Uint8Array(n).fill(1);
  let best = 0n;
  for (let job = 0; job < n; job++) {
    if (best + BigInt(sizes.scaled[job]) > cut) continue;
    best += BigInt(sizes.scaled[job]);
    assignment[job] = 0;
  }
  let ideal = cut < total && compare(cut + 1n, cut) < 0 ? cut + 1n : cut;
  const lastJob = new Map([[0n, -1]]);
  let job = 0;
  for (; job < n && best !== ideal && !lastJob.has(ideal); job++) {
    if (lastJob.size > 1e6 || (lastJob.size > 4096 && options.budget.expired())) break;
    for (const sum of [...lastJob.keys()]) {
      const next = sum + BigInt(sizes.scaled[job]);
      if (sum <= cut && !lastJob.has(next)) lastJob.set(next, job);
    }
  }
  let [below, above] = [0n, total];
  for (const sum of lastJob.keys()) {
    if (sum <= cut && sum > below) below = sum;
    if (sum > cut && sum < above) above = sum;
  }
  const found = lastJob.has(above) && compare(above, below) < 0 ? above : below;
  if (compare(found, best) < 0) {
    best = found;
    assignment.fill(1);
    for (let sum = found; sum > 0n; sum -= BigInt(sizes.scaled[lastJob.get(sum)!])) assignment[lastJob.get(sum)!] = 0;
  }
  if (job === n || compare(best, ideal) <= 0) ideal = best;
  const idealWork = [ideal, total - ideal].map((work) => rational(work, sizes.denominator));
  const loads = loadsOf(workOf(sizes, assignment), s);
  return { assignment, loads, idealLoads: loadsOf(idealWork, s), proven: ideal === best };
}
