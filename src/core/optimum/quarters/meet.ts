// Meet in the middle, after Schroeppel and Shamir (1981): four lists of subset sums stand for two far longer ones, so n
// items take about 2^(n/2) steps and little memory. Every sum that decides anything is a BigInt.
import { bundlesOf, choiceBits, choose, groupsOf } from '../packing/bundles';
import { widthFactor, withLimit, withSum, type Packing, type Search, type Task } from '../packing/packing';
import { closestPairs } from './closest';
import { pairStream } from './pair-stream';
import { emptySumList, itemsAt, withItem, type SumList } from './sums';

/** log₂ of the longest list of short numbers, which then takes about 25 MB, and of the longest short list. */
const LONG_BITS = 19;
const SHORT_BITS = 16;
/** An exact method ends the search, so it may take this many times the effort. */
const OVERRUN = 32;

/** The same search, where it is cheaper than looking for a short cut would be. */
export function meetIfQuick(task: Task, known: Packing): Packing {
  return meetInTheMiddle({ ...task, effort: task.effort / OVERRUN }, known);
}

export function meetInTheMiddle({ jobs, total, effort, search }: Task, known: Packing): Packing {
  const width = widthFactor(total);
  const mostBits = 2 * Math.min(Math.log2((OVERRUN * effort) / 2), LONG_BITS + SHORT_BITS - 2 * Math.log2(width));
  const groups = groupsOf(jobs, mostBits);
  if (!groups || choiceBits(groups) > mostBits) return known;
  const bundles = bundlesOf(groups);
  const sizes = bundles.map(({ size }) => size);
  const { sum, taken, finished } = searchQuarters(sizes, choiceBits(groups), known.sum, known.limit, search);
  const found = withSum(known, sum, () =>
    choose(
      jobs.length,
      taken.map((item) => bundles[item]),
    ),
  );
  return finished ? withLimit(found, found.sum) : found;
}

/**
 * The fullest subset of positive `items` within the cap, if it is fuller than `floor`; otherwise the empty one. The
 * items have about 2^bits distinct sums at most.
 */
export function searchQuarters(
  items: bigint[],
  bits: number,
  floor: bigint,
  cap: bigint,
  search: Search,
): { sum: bigint; taken: number[]; finished: boolean } {
  const lists = listQuarters(items, bits, cap, search);
  if (!lists) return { sum: 0n, taken: [], finished: false };
  const [leftLong, leftShort, rightLong, rightShort] = lists;
  // The right stream is the room that the right half leaves, so the fullest subset is the closest pair of the streams.
  const roomLeft = (list: SumList, room: bigint): bigint[] => list.sums.map((sum) => room - sum).reverse();
  const left = pairStream(leftShort.sums, leftLong.sums);
  const right = pairStream(roomLeft(rightShort, cap), roomLeft(rightLong, 0n));
  const shortLength = Math.max(left.short.length, right.short.length);
  const capacity = Math.max(
    2 * shortLength,
    Math.min(2 ** Math.ceil(bits / 2) + 4, 2 ** 17 / widthFactor(cap), Math.max(2 ** 15, 128 * shortLength)),
  );
  const { pairs, finished } = closestPairs(left, right, cap - floor, Math.ceil(capacity), search);
  if (!pairs) return { sum: 0n, taken: [], finished };
  const [low, high] = pairs;
  const places = [low.long, low.short, right.long.length - 1 - high.long, right.short.length - 1 - high.short];
  const taken = lists.flatMap((list, quarter) => itemsAt(list, places[quarter], items));
  return { sum: cap - (high.sum - low.sum), taken, finished };
}

/** A long list and a short one for each half. Each takes items in turn until it has its share of the sums. */
function listQuarters(items: bigint[], bits: number, cap: bigint, search: Search): SumList[] | undefined {
  const longBits = Math.min(Math.round(bits * 0.31), LONG_BITS - Math.log2(widthFactor(cap)));
  let item = 0;
  const listUpTo = (length: number): SumList => {
    let list = emptySumList();
    for (; item < items.length && 1.5 * list.sums.length <= length && !search.budget.expired(); item++) {
      list = withItem(list, item, items[item], cap);
      search.spent += 8 * list.sums.length;
    }
    return list;
  };
  const leftLong = listUpTo(2 ** longBits);
  const leftShort = listUpTo(2 ** (bits / 2) / leftLong.sums.length);
  const lists = [leftLong, leftShort, listUpTo(2 ** longBits), listUpTo(Infinity)];
  return item === items.length ? lists : undefined;
}
