// The baselines that see sizes: list scheduling (Graham 1966), and LPT, which is list scheduling by rank.
import { pairOf, type Machines } from '../model/machines';
import type { ObjectiveName } from '../model/objective';
import type { Integers } from '../model/sizes';
import { newAssignment, type Assignment } from '../model/work';
import { greedyOnPair } from './greedy-pair';
import { Shop } from './shop';

/**
 * Takes the jobs in `sequence`, or else as they stand. Each goes where it would finish first; under `cover`, to the
 * least loaded machine. A tie goes to the faster machine, and then to M2 of two machines, or to the first of more.
 */
export function greedy(
  scaled: Integers,
  machines: Machines,
  objective: ObjectiveName,
  sequence?: Uint32Array,
): Assignment {
  const pair = pairOf(machines);
  if (pair) {
    const assignment = greedyOnPair(scaled, pair.s, objective, sequence);
    return pair.mirrored ? assignment.map((machine) => 1 - machine) : assignment;
  }
  const shop = new Shop(machines);
  const assignment = newAssignment(scaled.length, machines.speeds.length);
  for (let step = 0; step < scaled.length; step++) {
    const job = sequence ? sequence[step] : step;
    const size = BigInt(scaled[job]);
    assignment[job] = objective === 'cover' ? shop.giveToLeastLoaded(size) : shop.giveToFirstFinisher(size);
  }
  return assignment;
}
