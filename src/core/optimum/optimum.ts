// The offline optimum on any machines: this chooses the solver.
import { pairOf, type Machines } from '../model/machines';
import type { Objective } from '../model/objective';
import type { Sizes } from '../model/sizes';
import { min, type Rational } from '../numbers/rational';
import { findMultiwayOptimum } from './multiway/multiway';
import { findTwoWayOptimum } from './two-way/two-way';
import type { Optimum, OptimumOptions } from './types';

/** The best schedule of all, or a proven range if the budget runs out. The sizes may come in any order. */
export function findOptimum(sizes: Sizes, machines: Machines, objective: Objective, options: OptimumOptions): Optimum {
  const pair = pairOf(machines);
  if (!pair) return findMultiwayOptimum(sizes, machines, objective, options);

  // The two-way solver takes the slower machine for M1, with speed 1.
  const slowSpeed = machines.speeds.reduce(min);
  const ownLoads = (loads: Rational[]): Rational[] => {
    const scaled = loads.map((load) => load.div(slowSpeed));
    return pair.mirrored ? scaled.reverse() : scaled;
  };
  const onOwnMachines = ({ assignment, loads, idealLoads, proven }: Optimum): Optimum => ({
    assignment: pair.mirrored ? assignment.map((machine) => 1 - machine) : assignment,
    loads: ownLoads(loads),
    idealLoads: ownLoads(idealLoads),
    proven,
  });
  const onProgress = (soFar: Optimum): void => options.onProgress?.(onOwnMachines(soFar));
  return onOwnMachines(findTwoWayOptimum(sizes, pair.s, objective, { budget: options.budget, onProgress }));
}
