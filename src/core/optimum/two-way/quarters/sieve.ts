// Throws out nearly all sums of two stretches that have no close partner in the other, in 32-bit arithmetic alone.
//
// With cells of width w = 2^shift, a value's tag is ⌊value / w⌋ mod 2^32, and a pair's tag is the sum of its two tags:
// its own cell, or the one before. So if |right − left| ≤ w, then the tags differ by at most 2, mod 2^32, however
// long the numbers are. The sieve keeps every such sum. It may keep others too, which only costs time.

/** The tags of a stream's two lists, and the stretch to sieve: the pairs (i, j) with from[i] ≤ j < to[i]. */
interface TaggedStretch {
  short: Int32Array;
  long: Int32Array;
  from: Int32Array;
  to: Int32Array;
}

/** The pairs that are still in the running, as three numbers each: tag, i and j. */
type Survivors = number[];

export function tagsOf(values: bigint[], shift: number): Int32Array {
  const bits = BigInt(shift);
  // Storing wraps a value mod 2^64. Converting from there is quicker than from a BigInt of unknown length.
  const wrapped = new BigInt64Array(1);
  const halves = new Int32Array(wrapped.buffer);
  wrapped[0] = 1n;
  const low = halves.indexOf(1);
  const tags = new Int32Array(values.length);
  for (let index = 0; index < values.length; index++) {
    wrapped[0] = values[index] >> bits;
    tags[index] = halves[low];
  }
  return tags;
}

/** A table has about this many slots for each mark in it, so one stranger in as many slips through. */
const SLOTS_PER_MARK = 64;

export function emptyTable(marks: number): Int32Array {
  return new Int32Array(wordsFor(marks));
}

function wordsFor(marks: number): number {
  return 2 ** Math.ceil(Math.log2(((marks || 1) * SLOTS_PER_MARK) / 32));
}

/** Clears the table's first `words`, a power of two, and returns the shift from a 32-bit hash to a slot among them. */
function clear(table: Int32Array, words: number): number {
  table.fill(0, 0, words);
  return Math.clz32(words) - 4;
}

function set(table: Int32Array, slot: number): void {
  table[slot >>> 5] |= 1 << slot;
}

function has(table: Int32Array, slot: number): boolean {
  return (table[slot >>> 5] & (1 << slot)) !== 0;
}

/** Odd, and otherwise arbitrary: a different scatter for each pass. */
const SCATTER = [0x9e3779b1 | 0, 0x85ebca6b | 0, 0xc2b2ae35 | 0, 0x27d4eb2f, 0x165667b1, 0x2545f491];
/** The first pass marks blocks of 2^this tags, since five tags in a row seldom need more than one. */
const BLOCK = 8;

/** Each side in turn drops the pairs with no partner on the other. Returns those left on each, as [i, j]. */
export function sieve(left: TaggedStretch, right: TaggedStretch, table: Int32Array): [number, number][][] {
  const drop = clear(table, table.length);
  markBlocks(table, left, drop);
  let rights = marked(table, right, BLOCK, SCATTER[0], drop);
  let lefts = marked(table, left, 0, SCATTER[1], markNeighbours(table, rights, SCATTER[1]));
  for (let pass = 2; pass < SCATTER.length; pass++) {
    if (pass % 2 === 0) rights = keep(table, rights, SCATTER[pass], markNeighbours(table, lefts, SCATTER[pass]));
    else lefts = keep(table, lefts, SCATTER[pass], markNeighbours(table, rights, SCATTER[pass]));
  }
  return [lefts, rights].map((pairs) =>
    Array.from({ length: pairs.length / 3 }, (_, k) => [pairs[3 * k + 1], pairs[3 * k + 2]]),
  );
}

function markBlocks(table: Int32Array, { short, long, from, to }: TaggedStretch, drop: number): void {
  const scatter = SCATTER[0];
  for (let i = 0; i < short.length; i++) {
    const lowest = (short[i] - 2) | 0;
    for (let j = from[i], end = to[i]; j < end; j++) {
      const tag = (lowest + long[j]) | 0;
      set(table, Math.imul(tag >> BLOCK, scatter) >>> drop);
      if ((tag + 4) >> BLOCK !== tag >> BLOCK) set(table, Math.imul((tag + 4) >> BLOCK, scatter) >>> drop);
    }
  }
}

function marked(table: Int32Array, stretch: TaggedStretch, block: number, scatter: number, drop: number): Survivors {
  const { short, long, from, to } = stretch;
  const survivors: Survivors = [];
  for (let i = 0; i < short.length; i++) {
    const first = short[i];
    for (let j = from[i], end = to[i]; j < end; j++) {
      const tag = (first + long[j]) | 0;
      if (has(table, Math.imul(tag >> block, scatter) >>> drop)) survivors.push(tag, i, j);
    }
  }
  return survivors;
}

/** Clears enough of the table, and marks the five tags around each pair's. Returns the shift from a hash to its slot. */
function markNeighbours(table: Int32Array, pairs: Survivors, scatter: number): number {
  const drop = clear(table, Math.min(table.length, wordsFor(16 * pairs.length)));
  for (let at = 0; at < pairs.length; at += 3) {
    for (let step = -2; step <= 2; step++) set(table, Math.imul(pairs[at] + step, scatter) >>> drop);
  }
  return drop;
}

function keep(table: Int32Array, pairs: Survivors, scatter: number, drop: number): Survivors {
  const survivors: Survivors = [];
  for (let at = 0; at < pairs.length; at += 3) {
    if (has(table, Math.imul(pairs[at], scatter) >>> drop)) survivors.push(pairs[at], pairs[at + 1], pairs[at + 2]);
  }
  return survivors;
}
