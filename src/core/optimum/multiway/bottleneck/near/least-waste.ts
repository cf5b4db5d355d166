// A lower bound on the waste of any cover. Charge each job its share of the least waste among the candidates that hold
// it. The shares of a candidate's jobs add up to at most 1, so no candidate's jobs are charged more than it wastes.
import { copyCandidate, EVENS, lowestBit, ODDS, PLACE, STRIDE } from './candidates';

/** Shares are whole multiples of this part of 1, and wastes are rounded down to 30 bits. So all sums stay below 2^53. */
const WHOLE_SHARE = 2 ** 16;
const WASTE_BITS = 30;

export class LeastWaste {
  /** By a job's bit, plus 32 if it is odd. */
  private readonly shares = new Float64Array(64);
  private readonly charges = new Float64Array(64);
  /** The slack that the charges leave. */
  private spare = 0;
  /** By a candidate's place, in units. */
  private readonly wastes: Float64Array;
  /** A power of two, so that dividing by it is exact. */
  private readonly unit: number;

  /** No candidate's jobs add up to more than `largestSum`, and none wastes more than `slack`. */
  constructor(sizes: number[], largestSum: number, wastes: Float64Array, slack: number) {
    sizes.forEach((size, job) => {
      const share = (BigInt(size) * BigInt(WHOLE_SHARE)) / BigInt(Math.max(largestSum, size, 1));
      this.shares[(job >> 1) + 32 * (job & 1)] = Number(share);
    });
    this.unit = 2 ** Math.max(0, slack.toString(2).length - WASTE_BITS);
    this.wastes = wastes.map((waste) => Math.floor(waste / this.unit));
  }

  /** False if some job of the masks is in no candidate, or if every cover of them wastes more than `slack`. */
  allows(list: Int32Array, end: number, evens: number, odds: number, slack: number): boolean {
    const { wastes } = this;
    this.spare = Math.floor(slack / this.unit) * WHOLE_SHARE;
    // The list rises in waste, so a job's first holder is its least wasteful one.
    for (let at = 0; at < end && (evens | odds) !== 0; at += STRIDE) {
      const newEvens = evens & list[at + EVENS];
      const newOdds = odds & list[at + ODDS];
      if ((newEvens | newOdds) === 0) continue;
      const waste = wastes[list[at + PLACE]];
      for (let jobs = newEvens; jobs !== 0; jobs &= jobs - 1) this.charge(lowestBit(jobs), waste);
      for (let jobs = newOdds; jobs !== 0; jobs &= jobs - 1) this.charge(32 + lowestBit(jobs), waste);
      if (this.spare < 0) return false;
      evens ^= newEvens;
      odds ^= newOdds;
    }
    return (evens | odds) === 0;
  }

  /**
   * After `allows`: drops the candidates whose waste passes their jobs' charges by more than is spare, since the other
   * jobs' charges would then break the slack. Returns the list's new end.
   */
  dropWasteful(list: Int32Array, end: number): number {
    const { wastes, charges, spare } = this;
    let kept = 0;
    for (let at = 0; at < end; at += STRIDE) {
      let excess = wastes[list[at + PLACE]] * WHOLE_SHARE - spare;
      if (excess > 0) {
        for (let jobs = list[at + EVENS]; jobs !== 0; jobs &= jobs - 1) excess -= charges[lowestBit(jobs)];
        for (let jobs = list[at + ODDS]; jobs !== 0; jobs &= jobs - 1) excess -= charges[32 + lowestBit(jobs)];
        if (excess > 0) continue;
      }
      copyCandidate(list, at, list, kept);
      kept += STRIDE;
    }
    return kept;
  }

  private charge(slot: number, waste: number): void {
    this.charges[slot] = this.shares[slot] * waste;
    this.spare -= this.charges[slot];
  }
}
