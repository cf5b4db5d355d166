// Meet in the middle, after Schroeppel and Shamir (1981): four lists of subset sums stand for two far longer ones, so n
// items take about 2^(n/2) steps and little memory. Every sum that decides anything is a BigInt.
import { larger } from '../../../numbers/order';
import { widthFactor, type PackingSearch } from '../packing/packing';
import { pairStream, type SumPair } from './pair-stream';
import { emptySumList, itemsAt, withItem, type SumList } from './sums';
import { sweep, type Listener } from './sweep';

/** log₂ of the longest long list of short numbers, which then takes about 25 MB, and of the longest short list. */
const LONG_BITS = 19;
const SHORT_BITS = 16;

/** The most `bits` that fit in memory, with sums as long as `total`. */
export function mostBits(total: bigint): number {
  return 2 * (LONG_BITS + SHORT_BITS - 2 * Math.log2(widthFactor(total)));
}

/** A search for the sum nearest `best`, of those from there up to, and not including, `known`. */
interface Quest {
  best: bigint;
  known: bigint;
}

export interface Found {
  sum: bigint;
  items: number[];
}

/**
 * The largest subset sum of positive `items` for the quest `below`, and the smallest for the quest `above`, between which
 * no sum may lie. The items have about 2^bits distinct sums at most. It stops short once either quest finds its best.
 */
export function nearestSums(
  items: bigint[],
  bits: number,
  search: PackingSearch,
  below: Quest,
  above?: Quest,
): { below?: Found; above?: Found; finished: boolean } {
  const cap = below.best;
  const lists = listQuarters(items, bits, above?.known ?? cap, search);
  if (!lists) return { finished: false };
  const [leftLong, leftShort, rightLong, rightShort] = lists;
  // The right stream is the room that the right half leaves, so a subset's sum is cap + left − right.
  const roomLeft = (list: SumList, room: bigint): bigint[] => list.sums.map((sum) => room - sum).reverse();
  const left = pairStream(leftShort.sums, leftLong.sums);
  const right = pairStream(roomLeft(rightShort, cap), roomLeft(rightLong, 0n));

  let low = below.known;
  let high = above?.known ?? cap;
  const pairs: { below?: SumPair[]; above?: SumPair[] } = {};
  const listener: Listener = {
    hear(leftPair, rightPair) {
      const sum = cap + leftPair.sum - rightPair.sum;
      if (low < sum && sum <= cap) [low, pairs.below] = [sum, [leftPair, rightPair]];
      if (cap < sum && sum < high) [high, pairs.above] = [sum, [leftPair, rightPair]];
    },
    tolerance: () => (low >= cap || high === above?.best ? undefined : larger(cap - low, high - cap)),
  };
  const finished = sweep(left, right, listener, stretchLength(bits, rightShort.sums.length, cap), search);

  const itemsOf = ([first, second]: SumPair[]): number[] => {
    const places = [
      first.long,
      first.short,
      right.long.length - 1 - second.long,
      right.short.length - 1 - second.short,
    ];
    return lists.flatMap((list, quarter) => itemsAt(list, places[quarter], items));
  };
  return {
    below: pairs.below && { sum: low, items: itemsOf(pairs.below) },
    above: pairs.above && { sum: high, items: itemsOf(pairs.above) },
    finished,
  };
}

/** Long enough to repay moving along the short list, and short enough to keep a table in the cache. */
function stretchLength(bits: number, shortLength: number, cap: bigint): number {
  const wanted = Math.min(2 ** (bits / 2 - 2), Math.max(2 ** 14, 64 * shortLength));
  return Math.ceil(Math.min(wanted, 2 ** 16 / widthFactor(cap)));
}

/** A long list and a short one for each half. Each takes items in turn until it has its share of the sums. */
function listQuarters(items: bigint[], bits: number, cap: bigint, search: PackingSearch): SumList[] | undefined {
  const longBits = Math.min(Math.round(bits / 3), LONG_BITS - Math.log2(widthFactor(cap)));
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
