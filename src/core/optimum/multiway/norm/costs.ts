// The p-th power of the norm in fixed point, in units that suit one instance.
import { bitLength } from '../../../numbers/integers';
import type { Rational } from '../../../numbers/rational';
import { enclosePower } from '../../enclose-power';
import { larger } from '../../../numbers/order';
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

/** Enclosures are slow, so lower bounds use those at loads that are 2^-20 of the unit apart. */
const GRID_SHIFT = WIDTH - 20n;
const MOST_GRID_POINTS = 2 ** 18;
const GRID_STEPS = 200;

interface Enclosure {
  low: bigint;
  high: bigint;
}

/** The unit of cost is 2^-96 of the cost of `unitLoad`, the largest load of the schedule that the search starts from. */
export class Costs {
  private readonly unitLoad: Load;
  private readonly grid = new Map<bigint, Enclosure>();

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
    return loadsAt(work, this.speeds).reduce((sum, load) => sum + this.powerOf(...this.shareOf(load)).high, 0n);
  }

  /** No more than the cost of `work` on one machine. */
  below(work: bigint, machine: number): bigint {
    return this.belowLoad({ work, speed: this.speeds[machine] });
  }

  /** No more than the least cost of `work` on machines whose weights add up to `weight`. */
  belowShared(work: bigint, weight: bigint): bigint {
    return (weight * this.belowLoad({ work: work * FULL_WEIGHT, speed: weight * this.speeds[0] })) / FULL_WEIGHT;
  }

  /** A power is convex, so past two grid points it stays above the line through them. */
  private belowLoad(load: Load): bigint {
    const [top, bottom] = this.shareOf(load);
    if (this.p.d === 1n) return this.powerOf(top, bottom).low;
    this.effort.spend(GRID_STEPS);
    const share = (top << WIDTH) / bottom;
    const point = share >> GRID_SHIFT;
    if (point === 0n) return 0n;
    const { low } = this.atGrid(point);
    const rise = larger(0n, low - this.atGrid(point - 1n).high);
    return low + ((rise * (share - (point << GRID_SHIFT))) >> GRID_SHIFT);
  }

  private atGrid(point: bigint): Enclosure {
    const power = this.grid.get(point) ?? this.powerOf(point << GRID_SHIFT, ONE);
    if (this.grid.size < MOST_GRID_POINTS) this.grid.set(point, power);
    return power;
  }

  /** The load over the unit load, as a numerator and a denominator. */
  private shareOf({ work, speed }: Load): [bigint, bigint] {
    return [work * this.unitLoad.speed, speed * this.unitLoad.work];
  }

  private powerOf(top: bigint, bottom: bigint): Enclosure {
    const { p } = this;
    if (p.d === 1n && bitLength(top + bottom) * Number(p.n) <= SHORT_POWER_BITS) {
      this.effort.spend(WHOLE_POWER_STEPS);
      const low = ((top ** p.n) << WIDTH) / bottom ** p.n;
      return { low, high: low + 1n };
    }
    this.effort.spend(ENCLOSURE_STEPS);
    if (top <= bottom) return enclosePower(top, bottom, p, BITS);
    // If the inverse rounds to 0, `high` is too low. No good schedule has such a load, and no `low` is larger.
    const inverse = enclosePower(bottom, top, p, BITS);
    return { low: (ONE * ONE) / inverse.high, high: divideUp(ONE * ONE, inverse.low || 1n) };
  }
}
