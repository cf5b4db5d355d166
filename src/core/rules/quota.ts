// `quota`, for covering on any machines. Here the machines are numbered from the fastest, and S_i is the speed of
// machine i and all slower ones. Machine i takes rank i. The ratio is at most r if, for every k, it also holds its
// quota: (k − i + 1)·s_i/(r·S_i) of the first k jobs. Floats choose the rule, and exact arithmetic then finds its r.
import { fastestFirst, wholeSpeeds, type Machines } from '../model/machines';
import { patternOf, sequenceOf, type Pattern } from '../model/pattern';
import { quotientToNumber, rational, type Rational } from '../numbers/rational';

export interface QuotaRule {
  pattern: Pattern;
  /** The least r whose quotas the pattern meets at every rank. */
  guarantee: Rational;
}

/** A quotient that is not reduced. */
interface Quotient<Term> {
  top: Term;
  bottom: Term;
}

/** An r that is the part δ above Σ s_i/S_i takes a period of about m/(2δ) ranks. These two limits set the least δ. */
const LEAST_SLACK = 1 / 2000;
const USUAL_LONGEST_PERIOD = 200_000;

export function quota(machines: Machines): QuotaRule {
  const order = fastestFirst(machines);
  const speeds = wholeSpeeds(machines);
  const shares = sharesOf(order.map((machine) => speeds[machine]));
  const period = tightestPeriod(shares.map(({ top, bottom }) => quotientToNumber(top, bottom)));
  const named = Array.from(period, (place) => order[place]);
  return { pattern: patternOf(sequenceOf(order), sequenceOf(named)), guarantee: provenRatio(shares, period) };
}

/** Each s_i/S_i, from speeds that fall. */
function sharesOf(speeds: bigint[]): Quotient<bigint>[] {
  let remaining = speeds.reduce((sum, speed) => sum + speed);
  return speeds.map((speed) => {
    const share = { top: speed, bottom: remaining };
    remaining -= speed;
    return share;
  });
}

/** The period for about the least r whose quotas fit. */
function tightestPeriod(shares: number[]): Uint16Array {
  const least = shares.reduce((sum, share) => sum + share);
  const precision = least * Math.max(LEAST_SLACK, shares.length / (2 * USUAL_LONGEST_PERIOD));
  let tooLow = least;
  let enough = least + precision;
  let period = periodFor(shares, enough);
  while (!period) {
    tooLow = enough;
    enough += enough - least;
    period = periodFor(shares, enough);
  }
  while (enough - tooLow > precision / 4 && tooLow > least) {
    const middle = (tooLow + enough) / 2;
    const tighter = periodFor(shares, middle);
    if (tighter) enough = middle;
    else tooLow = middle;
    period = tighter ?? period;
  }
  return period;
}

/** One period that serves the quotas of r by earliest deadline; undefined if a deadline is missed. */
function periodFor(shares: number[], r: number): Uint16Array | undefined {
  const m = shares.length;
  // A machine's next job is due at the first rank whose quota passes the number of jobs that it holds.
  // The key is deadline·m + machine, so that a numeric sort orders the jobs.
  const keys: number[] = [];
  jobsPerPeriod(shares, r).forEach((count, machine) => {
    for (let held = 1; held <= count; held++) {
      const deadline = machine + 1 + Math.floor((held * r) / shares[machine]);
      keys.push(deadline * m + machine);
    }
  });
  const sorted = Float64Array.from(keys).sort();
  const isOnTime = sorted.every((key, place) => m + place + 1 <= Math.floor(key / m));
  return isOnTime ? Uint16Array.from(sorted, (key) => key % m) : undefined;
}

/** Each machine's jobs in the shortest period that keeps up with all quotas. One exists as r > Σ s_i/S_i. */
function jobsPerPeriod(shares: number[], r: number): number[] {
  let length = shares.length;
  for (;;) {
    const counts = shares.map((share) => Math.ceil((length * share) / r));
    const needed = counts.reduce((sum, count) => sum + count);
    if (needed <= length) return counts;
    length = needed;
  }
}

/**
 * The largest (k − i + 1)/x_i(k) · s_i/S_i, where machine i holds x_i(k) of the first k jobs. It peaks just before
 * the machine gets a job. From one period to the next it moves towards its limit, so one period and that limit decide.
 */
function provenRatio(shares: Quotient<bigint>[], period: Uint16Array): Rational {
  const m = shares.length;
  const held = new Array<number>(m).fill(1);
  const ranksPerJob = shares.map((): Quotient<number> => ({ top: 1, bottom: 1 }));
  const consider = (machine: number, top: number, bottom: number): void => {
    const most = ranksPerJob[machine];
    if (top * most.bottom > most.top * bottom) ranksPerJob[machine] = { top, bottom };
  };
  period.forEach((machine, place) => {
    consider(machine, m + place - machine, held[machine]);
    held[machine]++;
  });
  for (let machine = 0; machine < m; machine++) {
    consider(machine, m + period.length - machine, held[machine]);
    consider(machine, period.length, held[machine] - 1);
  }

  const ratios = ranksPerJob.map(({ top, bottom }, machine) => ({
    top: BigInt(top) * shares[machine].top,
    bottom: BigInt(bottom) * shares[machine].bottom,
  }));
  const largest = ratios.reduce((most, ratio) => (ratio.top * most.bottom > most.top * ratio.bottom ? ratio : most));
  return rational(largest.top, largest.bottom);
}
