// Karmarkar and Karp (1982): deciding that the two largest items go to different machines replaces them with their
// difference. From 8, 7, 6, 5, 4 come 6, 5, 4, 1 and then 4, 1, 1: fewer items, and far smaller.
import TinyQueue from 'tinyqueue';
import { compareIntegers } from '../../../numbers/integers';
import type { Bundle } from './bundles';

/** A bundle, or a choice between two items: `larger` when it is taken, and `smaller` when it is not. */
type Item = Bundle | { size: bigint; larger: Item; smaller: Item };

/** A smaller problem. Taking some of its items takes bundles that add up to `base` plus those items. */
interface Differenced {
  items: bigint[];
  base: bigint;
  bundlesTaken(itemsTaken: number[]): Bundle[];
}

/** Leaves at most `itemCount` ≥ 1 items, with the cap as near the middle of their range as it can. */
export function difference(bundles: Bundle[], cap: bigint, itemCount: number): Differenced {
  const queue = new TinyQueue<Item>([...bundles], (a, b) => compareIntegers(b.size, a.size));
  const settled: [Item, boolean][] = [];
  let base = 0n;
  // Twice the distance from the middle of the items' range up to the cap. It is differenced like an item.
  let lead = 2n * cap - bundles.reduce((sum, { size }) => sum + size, 0n);
  while (queue.length > itemCount) {
    const larger = queue.pop()!;
    const smaller = queue.peek()!;
    if (lead >= smaller.size || -lead >= smaller.size) {
      const take = lead > 0n;
      settled.push([larger, take]);
      if (take) base += larger.size;
      lead += take ? -larger.size : larger.size;
    } else {
      queue.pop();
      base += smaller.size;
      const item = { size: larger.size - smaller.size, larger, smaller };
      if (item.size === 0n) settled.push([item, true]);
      else queue.push(item);
    }
  }
  const items = Array.from({ length: queue.length }, () => queue.pop()!).reverse();
  const bundlesTaken = (itemsTaken: number[]): Bundle[] =>
    expand([...settled, ...items.map((item, index): [Item, boolean] => [item, itemsTaken.includes(index)])]);
  return { items: items.map(({ size }) => size), base, bundlesTaken };
}

function expand(decisions: [Item, boolean][]): Bundle[] {
  const bundles: Bundle[] = [];
  for (let next = decisions.pop(); next; next = decisions.pop()) {
    const [item, taken] = next;
    if ('larger' in item) decisions.push([item.larger, taken], [item.smaller, !taken]);
    else if (taken) bundles.push(item);
  }
  return bundles;
}
