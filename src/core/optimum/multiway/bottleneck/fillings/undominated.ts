// The ways to complete one machine that no exchange with the jobs left over improves (Martello and Toth 1990). If any
// completion leads to a schedule, one of these does. Each search returns true if its visitor or its effort ends it.
import type { Effort } from '../../effort';

const CALL_STEPS = 30;
const STEPS_PER_GROUP = 2;

/** The jobs not yet placed when a machine is begun. */
export interface Stock {
  /** Of the groups that had jobs then, falling. */
  sizes: number[];
  /** These fall as the machine takes jobs. */
  counts: number[];
  /** The total size of the groups after each. */
  later: number[];
  /** The places of the jobs taken. */
  taken: number[];
  /** Hears of a completion and how far it is from the limit. True ends the search. */
  visit(waste: number): boolean;
  effort: Effort;
}

export function stockOf(groups: number[], sizes: number[], counts: number[], effort: Effort): Stock {
  const later = groups.map(() => 0);
  for (let at = groups.length - 1; at > 0; at--) later[at - 1] = later[at] + sizes[groups[at]] * counts[groups[at]];
  return {
    sizes: groups.map((group) => sizes[group]),
    counts: groups.map((group) => counts[group]),
    later,
    taken: [],
    visit: () => false,
    effort,
  };
}

export function takeJob(stock: Stock, at: number): void {
  stock.counts[at]--;
  stock.taken.push(at);
}

export function putBack(stock: Stock): void {
  stock.counts[stock.taken.pop()!]++;
}

/** Under the makespan: adds jobs from the place `from` on, and leaves at most `mostWaste` of the room. */
export function completePacking(stock: Stock, from: number, room: number, mostWaste: number): boolean {
  const { sizes, counts, later } = stock;
  stock.effort.spend(CALL_STEPS + STEPS_PER_GROUP * (sizes.length - from));
  if (stock.effort.exhausted) return true;
  let passedOver = Infinity;
  for (let at = from; at < sizes.length; at++) {
    if (counts[at] === 0) continue;
    const size = sizes[at];
    if (size <= room) {
      if (room - counts[at] * size - later[at] > mostWaste) return false;
      // A larger job that was passed over must not fit in this one's place.
      const allowed = Math.min(mostWaste, passedOver - size - 1);
      takeJob(stock, at);
      if (completePacking(stock, at, room - size, allowed)) return true;
      putBack(stock);
      // From here on this job is passed over. It must not fit in the end, nor in place of all the jobs that follow.
      mostWaste = Math.min(mostWaste, size - 1, room - size - 1);
      if (mostWaste < 0) return false;
    }
    passedOver = size;
  }
  return room <= mostWaste && stock.visit(room);
}

/** Under the cover: adds jobs from the place `from` on, to pass `need` by at most `mostWaste`. */
export function completeCover(stock: Stock, from: number, need: number, mostWaste: number): boolean {
  const { sizes, counts, later, taken } = stock;
  stock.effort.spend(CALL_STEPS + STEPS_PER_GROUP * (sizes.length - from));
  if (stock.effort.exhausted) return true;
  // A smaller job that is passed over must not do in place of the last one taken, unless that began the machine.
  const lastSize = taken.length > 1 ? sizes[from] : Infinity;
  for (let at = from; at < sizes.length && mostWaste >= 0; at++) {
    if (counts[at] === 0) continue;
    const size = sizes[at];
    if (size < need) {
      if (counts[at] * size + later[at] < need) return false;
      takeJob(stock, at);
      if (completeCover(stock, at, need - size, mostWaste)) return true;
      putBack(stock);
    } else if (at + 1 === sizes.length || sizes[at + 1] < need) {
      // This is the smallest job that is enough by itself. Smaller jobs must together waste less.
      takeJob(stock, at);
      if (size - need <= mostWaste && stock.visit(size - need)) return true;
      putBack(stock);
      mostWaste = Math.min(mostWaste, size - need - 1);
    }
    if (size < lastSize) mostWaste = Math.min(mostWaste, lastSize - size - 1);
  }
  return false;
}
