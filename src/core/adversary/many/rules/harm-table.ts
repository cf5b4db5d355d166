// What is known of a rule that is still to be found: a floor and a cap on each machine's harm at each rank.
import type { Contest, Sign } from '../contest';
import { following, GIVEN, type Reason, type Refutation } from './reason';
import { NO_SHARE, type PeriodShare } from './weapon';

/** From rank `start` on, the rule repeats. The table then ends with the first period. */
export interface Cycle {
  start: number;
  /** One for each machine. */
  shares: PeriodShare[];
}

/** A cell holds a lower bound: on the harm for `FLOOR`, and on minus the harm for `CAP`. So one code serves both. */
type Side = 0 | 1;
const FLOOR = 0;
const CAP = 1;
const SIDES: Side[] = [FLOOR, CAP];

export class HarmTable {
  /** Set once no rule is left. The table then changes no more. */
  refutation: Refutation | undefined;
  /** The ranks between these may break the rule that counts sum to the rank. */
  private firstChanged = Infinity;
  private lastChanged = 0;

  private constructor(
    readonly sign: Sign,
    readonly machineCount: number,
    readonly horizon: number,
    readonly cycle: Cycle | undefined,
    private readonly cells: Int32Array,
    private readonly reasons: Reason[],
    /** For each machine, whether a floor has risen. Whoever acts on that clears it. */
    readonly hasRisen: boolean[],
  ) {}

  /** All rules, with the machines of one speed named in the order of their first jobs. */
  static start({ sign, speeds }: Contest, horizon: number, cycle?: Cycle): HarmTable {
    const size = 2 * speeds.length * (horizon + 1);
    const reasons = new Array<Reason>(size).fill(GIVEN);
    const hasRisen = speeds.map(() => true);
    const table = new HarmTable(sign, speeds.length, horizon, cycle, new Int32Array(size), reasons, hasRisen);
    const mostSide = sign > 0 ? CAP : FLOOR;
    for (const [machine, speed] of speeds.entries()) {
      const earlierTwins = speeds.slice(0, machine).filter((other) => other === speed).length;
      for (let rank = earlierTwins; rank <= horizon; rank++)
        table.cells[table.cell(mostSide, machine, rank)] = earlierTwins - rank;
    }
    table.firstChanged = 1;
    table.lastChanged = horizon;
    table.settle();
    return table;
  }

  /** Only of a settled table that is not refuted. */
  copy(): HarmTable {
    const { sign, machineCount, horizon, cycle, cells, reasons, hasRisen } = this;
    return new HarmTable(sign, machineCount, horizon, cycle, cells.slice(), reasons.slice(), hasRisen.slice());
  }

  floor(machine: number, rank: number): number {
    return this.bound(FLOOR, machine, rank);
  }

  cap(machine: number, rank: number): number {
    return 0 - this.bound(CAP, machine, rank);
  }

  floorReason(machine: number, rank: number): Reason {
    return this.reasons[this.cell(FLOOR, machine, this.folded(rank))];
  }

  shareOf(machine: number): PeriodShare {
    return this.cycle?.shares[machine] ?? NO_SHARE;
  }

  raiseFloor(machine: number, rank: number, harm: number, reason: Reason): void {
    this.raise(FLOOR, machine, rank, harm, reason);
  }

  lowerCap(machine: number, rank: number, harm: number, reason: Reason): void {
    this.raise(CAP, machine, rank, -harm, reason);
  }

  /** Takes over the bounds of a table without a cycle, and drops their reasons. */
  absorb(finite: HarmTable): void {
    for (let machine = 0; machine < this.machineCount; machine++) {
      for (const side of SIDES) {
        // These are in step with one another already, so they need not spread.
        const shared = Math.min(this.horizon, finite.horizon);
        for (let rank = 1; rank < shared; rank++)
          this.write(side, machine, rank, finite.bound(side, machine, rank), GIVEN);
        for (let rank = shared; rank <= finite.horizon; rank++)
          this.raise(side, machine, rank, finite.bound(side, machine, rank), GIVEN);
      }
    }
    this.settle();
  }

  /** Draws all that follows from the counts' sums and from the period. */
  settle(): void {
    while (this.firstChanged <= this.lastChanged && !this.refutation) {
      const first = this.firstChanged;
      const last = this.lastChanged;
      this.firstChanged = Infinity;
      this.lastChanged = 0;
      for (let rank = first; rank <= last; rank++) for (const side of SIDES) this.balance(side, rank);
      if (this.cycle) this.joinEnds(this.cycle);
    }
  }

  private cell(side: Side, machine: number, rank: number): number {
    return (2 * machine + side) * (this.horizon + 1) + rank;
  }

  /** The rank in the table that stands for `rank`. Only a table with a cycle knows ranks past its horizon. */
  private folded(rank: number): number {
    if (rank <= this.horizon) return rank;
    const period = this.horizon - this.cycle!.start;
    return rank - period * Math.ceil((rank - this.horizon) / period);
  }

  /** What a bound gains over so many ranks, which are whole periods. */
  private gain(side: Side, machine: number, ranks: number): number {
    if (ranks === 0) return 0;
    const { harm, period } = this.shareOf(machine);
    return (side === FLOOR ? harm : -harm) * (ranks / period);
  }

  private bound(side: Side, machine: number, rank: number): number {
    const within = this.folded(rank);
    return this.cells[this.cell(side, machine, within)] + this.gain(side, machine, rank - within);
  }

  /** Whether the cells of this side bound counts, and not minus the counts. */
  private holdsCounts(side: Side): boolean {
    return (side === FLOOR) === this.sign > 0;
  }

  /** A count rises by 0 or 1 from rank to rank, so a bound spreads both ways. */
  private raise(side: Side, machine: number, rank: number, value: number, reason: Reason): void {
    const start = this.folded(rank);
    const atStart = value - this.gain(side, machine, rank - start);
    const lossBack = this.holdsCounts(side) ? 1 : 0;
    const lossForward = 1 - lossBack;
    for (let at = start; at <= this.horizon; at++) {
      const hasRisen = this.write(side, machine, at, atStart - lossForward * (at - start), reason);
      if (!hasRisen) break;
    }
    for (let at = start - 1; at >= 0; at--) {
      const hasRisen = this.write(side, machine, at, atStart - lossBack * (start - at), reason);
      if (!hasRisen) break;
    }
  }

  /** False if the cell stays as it was. */
  private write(side: Side, machine: number, rank: number, value: number, reason: Reason): boolean {
    const cell = this.cell(side, machine, rank);
    if (value <= this.cells[cell] || this.refutation) return false;
    const opposite = this.cell(side === FLOOR ? CAP : FLOOR, machine, rank);
    if (value + this.cells[opposite] > 0) {
      const clash = following([reason, this.reasons[opposite]]);
      this.refutation = { kind: 'impossible', rank, reason: clash, splits: clash.splits };
      return false;
    }
    this.cells[cell] = value;
    this.reasons[cell] = reason;
    if (side === FLOOR) this.hasRisen[machine] = true;
    this.firstChanged = Math.min(this.firstChanged, rank);
    this.lastChanged = Math.max(this.lastChanged, rank);
    return true;
  }

  /** The counts at a rank sum to that rank. So the other machines' bounds on `side` bound each one on the other side. */
  private balance(side: Side, rank: number): void {
    const { cells, machineCount } = this;
    const opposite = side === FLOOR ? CAP : FLOOR;
    let excess = this.holdsCounts(side) ? -rank : rank;
    for (let machine = 0; machine < machineCount; machine++) excess += cells[this.cell(side, machine, rank)];
    for (let machine = 0; machine < machineCount && !this.refutation; machine++) {
      const value = excess - cells[this.cell(side, machine, rank)];
      if (value <= cells[this.cell(opposite, machine, rank)]) continue;
      const parents: Reason[] = [];
      for (let other = 0; other < machineCount; other++) {
        if (other !== machine) parents.push(this.reasons[this.cell(side, other, rank)]);
      }
      this.raise(opposite, machine, rank, value, following(parents));
    }
  }

  /** The two ends of the period differ by each machine's share. */
  private joinEnds({ start }: Cycle): void {
    for (let machine = 0; machine < this.machineCount; machine++) {
      for (const side of SIDES) {
        const first = this.cell(side, machine, start);
        const last = this.cell(side, machine, this.horizon);
        const gain = this.gain(side, machine, this.horizon - start);
        this.raise(side, machine, this.horizon, this.cells[first] + gain, this.reasons[first]);
        this.raise(side, machine, start, this.cells[last] - gain, this.reasons[last]);
      }
    }
  }
}

/** The least harm at `rank` of a machine whose harm at `knownRank` is at least `knownHarm`. */
export function impliedHarm(sign: Sign, knownRank: number, knownHarm: number, rank: number): number {
  return knownHarm - Math.max(0, sign * (knownRank - rank));
}
