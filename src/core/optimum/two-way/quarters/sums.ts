/** The distinct subset sums of some items, ascending. */
export interface SumList {
  sums: bigint[];
  /** For each sum, the item that first made it. What is left without that item was made by earlier ones. */
  makers: number[];
}

export function emptySumList(): SumList {
  return { sums: [0n], makers: [-1] };
}

/** Merges the list with itself plus `size`, leaving out sums past the cap. */
export function withItem({ sums, makers }: SumList, item: number, size: bigint, cap: bigint): SumList {
  const merged: SumList = { sums: [], makers: [] };
  let old = 0;
  const keepOldUpTo = (bound: bigint): void => {
    for (; old < sums.length && sums[old] <= bound; old++) {
      merged.sums.push(sums[old]);
      merged.makers.push(makers[old]);
    }
  };
  for (const smaller of sums) {
    const sum = smaller + size;
    if (sum > cap) break;
    keepOldUpTo(sum);
    if (sums[old - 1] === sum) continue;
    merged.sums.push(sum);
    merged.makers.push(item);
  }
  keepOldUpTo(cap);
  return merged;
}

/** The items that make up the sum at `index`. */
export function itemsAt({ sums, makers }: SumList, index: number, sizes: bigint[]): number[] {
  const items: number[] = [];
  while (index > 0) {
    items.push(makers[index]);
    index = firstFrom(sums, sums[index] - sizes[makers[index]], 0, index);
  }
  return items;
}

/** The first place in [low, high) whose value is at least `bound`, or else `high`. */
export function firstFrom(ascending: bigint[], bound: bigint, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
