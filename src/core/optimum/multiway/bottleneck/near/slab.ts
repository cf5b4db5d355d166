import type { Quarter } from './quarter';

const MOST_ENTRIES = 2 ** 21;
const BUCKETS_PER_ENTRY = 4;

/** The sums of two quarters that lie from `start` to `end`, chained by bucket. Entries count from 1, and 0 is none. */
export class Slab {
  start = -1;
  end = -1;
  count = 0;
  sums = new Float64Array(0);
  masks = new Int32Array(0);
  /** The last entry of each bucket, and the one before each entry. */
  heads = new Int32Array(0);
  links = new Int32Array(0);
  /** A sum's bucket is the whole part of (sum − start) · scale. */
  scale = 0;
  /** For each outer sum, the first inner sum that takes it past `end`. */
  private readonly cursors: Int32Array;

  constructor(
    private readonly outer: Quarter,
    private readonly inner: Quarter,
  ) {
    this.cursors = new Int32Array(outer.count);
  }

  /** Moves on to the next sums, up to `end`. No bucket is narrower than `leastWidth`. False if there are too many. */
  advance(end: number, leastWidth: number): boolean {
    this.start = this.end + 1;
    this.end = end;
    this.count = 0;
    for (let at = 0; at < this.outer.count && this.outer.sums[at] <= end; at++) {
      if (this.count > MOST_ENTRIES) return false;
      this.reserve(this.count + this.inner.count + 1);
      this.gather(at);
    }
    this.chain(Math.min(BUCKETS_PER_ENTRY * this.count, Math.floor((end - this.start) / leastWidth)));
    return true;
  }

  private gather(at: number): void {
    const { sums, masks, end, inner } = this;
    const base = this.outer.sums[at];
    const mask = this.outer.masks[at];
    let count = this.count;
    let cursor = this.cursors[at];
    for (; base + inner.sums[cursor] <= end; cursor++) {
      count++;
      sums[count] = base + inner.sums[cursor];
      masks[count] = mask | inner.masks[cursor];
    }
    this.count = count;
    this.cursors[at] = cursor;
  }

  private chain(lastBucket: number): void {
    const { sums, heads, links, start, count } = this;
    const scale = lastBucket / (this.end - start + 1);
    heads.fill(0, 0, lastBucket + 1);
    for (let entry = 1; entry <= count; entry++) {
      const bucket = ((sums[entry] - start) * scale) | 0;
      links[entry] = heads[bucket];
      heads[bucket] = entry;
    }
    this.scale = scale;
  }

  private reserve(length: number): void {
    const { sums, masks } = this;
    if (length <= sums.length) return;
    this.sums = new Float64Array(2 * length);
    this.sums.set(sums);
    this.masks = new Int32Array(2 * length);
    this.masks.set(masks);
    this.links = new Int32Array(2 * length);
    this.heads = new Int32Array(2 * length * BUCKETS_PER_ENTRY);
  }
}
