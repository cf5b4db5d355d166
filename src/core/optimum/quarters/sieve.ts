// Throws out nearly all sums of two stretches that have no close partner in the other, in 32-bit arithmetic alone.
//
// With cells of width w = 2^shift, a value's tag is ⌊value / w⌋ mod 2^32, and a pair's tag is the sum of its two tags:
// its own cell, or the one before. So if 0 ≤ right − left ≤ w, then the tags differ by −1, 0, 1 or 2, mod 2^32, however
// long the numbers are. The sieve keeps every such sum. It may keep others too, which only costs time.
import type { PairStream } from './pair-stream';

export interface Tags {
  short: Int32Array;
  long: Int32Array;
}

/** The sums of a stretch that are still in the running: their tags, and their places in the stretch. */
export interface Batch {
  tags: Int32Array;
  places: Int32Array;
  count: number;
}

export function tagsOf(stream: PairStream, shift: number): Tags {
  const bits = BigInt(shift);
  const tag = (values: bigint[]): Int32Array => {
    const tags = new Int32Array(values.length);
    for (let index = 0; index < values.length; index++) tags[index] = Number(BigInt.asIntN(32, values[index] >> bits));
    return tags;
  };
  return { short: tag(stream.short), long: tag(stream.long) };
}

export function emptyBatch(capacity: number): Batch {
  return { tags: new Int32Array(capacity), places: new Int32Array(capacity), count: 0 };
}

export function fillBatch(batch: Batch, { short, long }: Tags, from: Int32Array, to: Int32Array): void {
  const { tags, places } = batch;
  let count = 0;
  for (let i = 0; i < short.length; i++) {
    const tag = short[i];
    for (let j = from[i], end = to[i]; j < end; j++, count++) {
      tags[count] = tag + long[j];
      places[count] = count;
    }
  }
  batch.count = count;
}

/** The table has this many bits for each tag marked in it, so about one stranger in as many slips through. */
const BITS_PER_TAG = 32;
/** Odd, and otherwise arbitrary: a different scatter for each pass. */
const MULTIPLIERS = [0x9e3779b1 | 0, 0x85ebca6b | 0, 0xc2b2ae35 | 0, 0x27d4eb2f, 0x165667b1, 0x2545f491];

export function emptyTable(capacity: number): Int32Array {
  return new Int32Array(2 ** Math.ceil(Math.log2((capacity * BITS_PER_TAG) / 32)));
}

/** Each side in turn drops the sums with no partner on the other. The first pass, the longest, marks blocks of tags. */
export function sieve(left: Batch, right: Batch, table: Int32Array): void {
  MULTIPLIERS.forEach((multiplier, pass) => {
    const [marked, probed, lowest] = pass % 2 === 0 ? [left, right, -1] : [right, left, -2];
    if (marked.count === 0) return void (probed.count = 0);
    const words = pass === 0 ? (marked.count * BITS_PER_TAG) / 32 : marked.count * 16;
    const wordBits = Math.min(Math.log2(table.length), Math.ceil(Math.log2(words + 1)));
    const [block, drop] = [pass === 0 ? 6 : 0, 27 - wordBits];
    table.fill(0, 0, 2 ** wordBits);
    mark(table, marked, lowest, block, multiplier, drop);
    keepMarked(table, probed, block, multiplier, drop);
  });
}

/** Marks the block of every tag from tag + lowest to tag + lowest + 3. */
function mark(table: Int32Array, batch: Batch, lowest: number, block: number, multiplier: number, drop: number): void {
  const { tags, count } = batch;
  for (let index = 0; index < count; index++) {
    let tag = (tags[index] + lowest) | 0;
    const last = (tag + 3) >> block;
    for (;;) {
      const bit = Math.imul(tag >> block, multiplier) >>> drop;
      table[bit >>> 5] |= 1 << bit;
      if (tag >> block === last) break;
      tag = (tag + (1 << block)) | 0;
    }
  }
}

function keepMarked(table: Int32Array, batch: Batch, block: number, multiplier: number, drop: number): void {
  const { tags, places, count } = batch;
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const bit = Math.imul(tags[index] >> block, multiplier) >>> drop;
    if ((table[bit >>> 5] & (1 << bit)) === 0) continue;
    tags[kept] = tags[index];
    places[kept++] = places[index];
  }
  batch.count = kept;
}
