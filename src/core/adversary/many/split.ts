// The columns of one schedule form a chain: no count falls from one rank to a later one. Where the columns in use do
// not, a split parts two of them.
import type { Contest } from './contest';
import { haveSameLimits, type OfflineLimits, type Split } from './offline-limits';
import type { UsedColumn } from './simplex';

/** The work that each branch must move off or onto the machine, multiplied so that both branches have to count. */
function meritOf(used: UsedColumn[], machine: number, rank: number, count: number): number {
  let over = 0;
  let under = 0;
  for (const column of used) {
    const held = column.counts[machine];
    if (column.rank <= rank && held > count) over += column.amount * (held - count);
    if (column.rank >= rank && held <= count) under += column.amount * (count + 1 - held);
  }
  return over * under;
}

/** Undefined if the columns form a chain. */
export function chooseSplit({ speeds }: Contest, limits: OfflineLimits, used: UsedColumn[]): Split | undefined {
  let best: Split | undefined;
  let bestMerit = -1;
  for (const early of used) {
    for (const late of used) {
      if (late.rank < early.rank) continue;
      for (let machine = 0; machine < speeds.length; machine++) {
        const drop = early.counts[machine] - late.counts[machine];
        if (drop <= 0) continue;
        // The two counts are parted at their weighted mean.
        const step = Math.floor((drop * early.amount) / (early.amount + late.amount));
        const count = late.counts[machine] + Math.min(drop - 1, step);
        // Early ranks go first. Otherwise the splits can follow a period for ever, one round at a time.
        const merit = meritOf(used, machine, early.rank, count) / early.rank ** 2;
        if (merit <= bestMerit) continue;
        bestMerit = merit;
        best = { machines: [machine], rank: early.rank, count };
      }
    }
  }
  if (!best) return undefined;

  const [first] = best.machines;
  const isAlike = (other: number): boolean => speeds[other] === speeds[first] && haveSameLimits(limits, first, other);
  const others = [...speeds.keys()].filter((other) => other !== first && isAlike(other));
  return { ...best, machines: [first, ...others] };
}
