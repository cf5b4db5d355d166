// For each job, the candidates of one list that hold it, as a set of bits. One word then rules out 32 candidates at once.
import { copyCandidate, EVENS, KIND, lowestBit, ODDS, PLACE, STRIDE } from './candidates';

/** A job's slot is its bit, plus 32 if it is odd. */
const SLOTS = 64;
/** The weight of a candidate that wastes nothing, where one that wastes all the slack has 1. */
const HEAVIEST = 100;
/** Over wastes that are spread evenly. */
export const MEAN_WEIGHT = HEAVIEST / 5;

export class Holders {
  /**
   * By slot: a guess at the work of trying every candidate that holds the job, or 0 if none does. That work falls
   * steeply with the slack that a candidate leaves.
   */
  readonly weights = new Int32Array(SLOTS);
  /** Entry SLOTS·w + slot has a bit for each of the candidates 32w to 32w + 31. */
  private bits = new Int32Array(0);
  private readonly chosenSlots = new Int32Array(SLOTS);

  index(list: Int32Array, end: number, wastes: Float64Array, slack: number): void {
    const length = SLOTS * ((end / STRIDE + 31) >> 5);
    if (this.bits.length < length) this.bits = new Int32Array(length);
    const { bits, weights } = this;
    bits.fill(0, 0, length);
    weights.fill(0);
    for (let at = 0, candidate = 0; at < end; at += STRIDE, candidate++) {
      const row = SLOTS * (candidate >> 5);
      const bit = 1 << (candidate & 31);
      const slackKept = 1 - wastes[list[at + PLACE]] / (slack + 1);
      const squared = slackKept * slackKept;
      const weight = Math.ceil(HEAVIEST * squared * squared) | 1;
      for (let jobs = list[at + EVENS]; jobs !== 0; jobs &= jobs - 1) {
        const slot = lowestBit(jobs);
        weights[slot] += weight;
        bits[row + slot] |= bit;
      }
      for (let jobs = list[at + ODDS]; jobs !== 0; jobs &= jobs - 1) {
        const slot = 32 + lowestBit(jobs);
        weights[slot] += weight;
        bits[row + slot] |= bit;
      }
    }
  }

  /**
   * Copies the candidates before `end` that share no job with the chosen one, from the list that was last indexed. Those
   * of its kind are left out before `kindFrom`. Returns the copy's end.
   */
  keepDisjoint(list: Int32Array, end: number, chosen: number, kindFrom: number, copy: Int32Array): number {
    const { bits, chosenSlots } = this;
    const slotCount = this.listSlots(list, chosen);
    const kind = list[chosen + KIND];
    let copyEnd = 0;
    for (let word = 0; 32 * STRIDE * word < end; word++) {
      let overlapping = 0;
      for (let place = 0; place < slotCount; place++) overlapping |= bits[SLOTS * word + chosenSlots[place]];
      for (let free = ~overlapping; free !== 0; free &= free - 1) {
        const at = STRIDE * (32 * word + lowestBit(free));
        if (at >= end) break;
        if (at < kindFrom && list[at + KIND] === kind) continue;
        copyCandidate(list, at, copy, copyEnd);
        copyEnd += STRIDE;
      }
    }
    return copyEnd;
  }

  /** Fills `chosenSlots` with a candidate's jobs, and returns their number. */
  private listSlots(list: Int32Array, at: number): number {
    let count = 0;
    for (let jobs = list[at + EVENS]; jobs !== 0; jobs &= jobs - 1) this.chosenSlots[count++] = lowestBit(jobs);
    for (let jobs = list[at + ODDS]; jobs !== 0; jobs &= jobs - 1) this.chosenSlots[count++] = 32 + lowestBit(jobs);
    return count;
  }
}
