// The p-th power of the norm in fixed point, in units that suit one instance.
import { bitLength } from '../../../numbers/integers';
import type { Rational } from '../../../numbers/rational';
import { enclosePower } from '../../two-way/goal/enclose-power';
import type { Effort } from '../effort';
import { compareLoads, divideUp, loadsAt, type Load } from '../problem';
import { FULL_WEIGHT } from './fluid';

const BITS = 96;
const WIDTH = BigInt(BITS);
const ONE = 1n << WIDTH;
/** Whole powers up to this length are quicker to compute than to enclose. */
const SHORT_POWER_BITS = 4096;
const WHOLE_POWER_STEPS = 300;
const ENCLOSURE_STEPS = 10_000;

/** The unit of cost is 2^-96 of the cost of `unitLoad`, the largest load of the schedule that the search starts from. */
export class Costs {
  private readonly unitLoad: Load;

  constructor(
    private readonly speeds: bigint[],
    private readonly p: Rational,
    startingWork: bigint[],
    private readonly effort: Effort,
  ) {
    this.unitLoad = loadsAt(startingWork, speeds).reduce((a, b) => (compareLoads(a, b) < 0 ? b : a));
  }

  /** No less than the cost of a schedule that is at least as good as the starting one. */
  above(work: bigint[]): bigint {
    return loadsAt(work, this.speeds).reduce((sum, load) => sum + this.ofLoad(load).high, 0n);
  }

  /** No more than the cost of `work` on one machine. */
  below(work: bigint, machine: number): bigint {
    return this.ofLoad({ work, speed: this.speeds[machine] }).low;
  }

  /** No more than the least cost of `work` on machines whose weights add up to `weight`. */
  belowShared(work: bigint, weight: bigint): bigint {
    return (weight * this.ofLoad({ work: work * FULL_WEIGHT, speed: weight * this.speeds[0] }).low) / FULL_WEIGHT;
  }

  private ofLoad(load: Load): { low: bigint; high: bigint } {
    const { p } = this;
    const top = load.work * this.unitLoad.speed;
    const bottom = load.speed * this.unitLoad.work;
    if (p.d === 1n && bitLength(top + bottom) * Number(p.n) <= SHORT_POWER_BITS) {
      this.effort.spend(WHOLE_POWER_STEPS);
      const low = ((top ** p.n) << WIDTH) / bottom ** p.n;
      return { low, high: low + 1n };
    }
    this.effort.spend(ENCLOSURE_STEPS);
    if (top <= bottom) return enclosePower(top, bottom, p, BITS);
    // An inverse that rounds to 0 belongs to a load far past any of a good schedule, so its `high` is never used.
    const inverse = enclosePower(bottom, top, p, BITS);
    return { low: (ONE * ONE) / inverse.high, high: divideUp(ONE * ONE, inverse.low || 1n) };
  }
}
