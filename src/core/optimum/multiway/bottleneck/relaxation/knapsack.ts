// The most valuable fillings of a machine, exactly. A table over rounded sizes bounds what the remaining jobs can add,
// and a depth-first search over the true sizes follows it. With small sizes nothing is rounded, and it never turns back.
import type { Effort } from '../../effort';
import type { Filling, FitQuestion } from '../fillings/question';
import { MAKESPAN } from '../levels';

/** Some jobs of one group, taken all or none. Bundles of 1, 2, 4, … jobs make up every count. */
interface Bundle {
  group: number;
  count: number;
  size: number;
}

export interface Valued {
  /** No filling of this kind is worth more. Undefined if the search was cut short. */
  most?: number;
  /** Fillings that are worth more than was asked. */
  fillings: Filling[];
}

const FIRST_WIDTH = 2 ** 9;
const MOST_CELLS = 2 ** 22;
/** With more kinds of machines than this, a filling is given only if it beats all before it of its kind. */
const FEW_KINDS = 8;
const NODE_STEPS = 8;

export class Knapsack {
  private readonly bundles: Bundle[];
  /** The size of one column of the table. */
  private unit: number;
  private width = 0;
  private table = new Float64Array(0);

  constructor(private readonly question: FitQuestion) {
    this.bundles = bundlesOf(question);
    this.unit = 1;
    while (question.limits[0] / this.unit > FIRST_WIDTH) this.unit *= 2;
  }

  /**
   * For each kind of machine, the fillings worth more than its threshold: the best that begins with each bundle. The
   * values, one a group, are whole, with safe sums; none is negative under the makespan, or positive under the cover.
   */
  best(values: number[], thresholds: number[], effort: Effort): Valued[] {
    const worth = this.bundles.map(({ group, count }) => values[group] * count);
    this.fillTable(worth);
    const cells = this.table.length;
    effort.spend(cells);
    if (this.unit === 1 || 2 * cells > MOST_CELLS) return this.search(worth, thresholds, effort);
    // A search that costs more than the table calls for a finer table.
    return effort.advance(2 * cells, (part) => {
      const answers = this.search(worth, thresholds, part);
      if (part.exhausted) this.unit /= 2;
      return answers;
    });
  }

  private search(worth: number[], thresholds: number[], effort: Effort): Valued[] {
    const { sense, limits, machineCounts } = this.question;
    const { bundles, unit, table, width } = this;
    const round = sense === MAKESPAN ? Math.floor : Math.ceil;
    const taken: number[] = [];
    let record = 0;
    let recordTaken: number[] | undefined;
    const extend = (from: number, room: number, value: number): void => {
      if (sense * room >= 0 && value > record) {
        record = value;
        recordTaken = [...taken];
      }
      const column = Math.max(0, round(room / unit));
      let at = from;
      for (; at < bundles.length && value + table[at * width + column] > record && !effort.exhausted; at++) {
        // Where the table does as well without this bundle, it is tried only if the table proves too hopeful.
        if (unit === 1 && table[at * width + column] === table[(at + 1) * width + column]) continue;
        add(at, room, value);
      }
      effort.spend(NODE_STEPS * (at - from + 1));
    };
    const add = (at: number, room: number, value: number): void => {
      const left = room - bundles[at].size;
      if (sense === MAKESPAN && left < 0) return;
      if (value + worth[at] + table[(at + 1) * width + Math.max(0, round(left / unit))] <= record) return;
      taken.push(at);
      extend(at + 1, left, value + worth[at]);
      taken.pop();
    };

    return limits.map((limit, kind) => {
      const fillings: Filling[] = [];
      let most = sense * limit >= 0 ? Math.max(0, thresholds[kind]) : thresholds[kind];
      for (let first = 0; first < bundles.length && machineCounts[kind] > 0; first++) {
        record = limits.length > FEW_KINDS ? most : thresholds[kind];
        recordTaken = undefined;
        add(first, limit, 0);
        if (recordTaken) fillings.push({ kind, groups: this.groupsOf(recordTaken) });
        most = Math.max(most, record);
      }
      return { most: effort.exhausted ? undefined : most, fillings };
    });
  }

  /** Row k, column c: no less than the best that the bundles from k on add, with a room or need of c units. */
  private fillTable(worth: number[]): void {
    const { bundles, unit } = this;
    const isPacking = this.question.sense === MAKESPAN;
    const round = isPacking ? Math.floor : Math.ceil;
    const width = Math.max(0, round(this.question.limits[0] / unit)) + 1;
    if (width !== this.width) this.table = new Float64Array((bundles.length + 1) * width);
    this.width = width;
    const { table } = this;
    table.fill(isPacking ? 0 : -Infinity, bundles.length * width + 1);
    for (let at = bundles.length - 1; at >= 0; at--) {
      const row = at * width;
      const next = row + width;
      const size = Math.min(width, round(bundles[at].size / unit));
      const value = worth[at];
      const alone = isPacking ? -Infinity : value;
      for (let cell = 0; cell < size; cell++) table[row + cell] = Math.max(table[next + cell], alone);
      for (let cell = size; cell < width; cell++) {
        const without = table[next + cell];
        const added = table[next + cell - size] + value;
        table[row + cell] = added > without ? added : without;
      }
    }
  }

  private groupsOf(taken: number[]): number[] {
    const groups: number[] = [];
    for (const at of taken) for (let job = 0; job < this.bundles[at].count; job++) groups.push(this.bundles[at].group);
    return groups;
  }
}

function bundlesOf({ sizes, jobCounts, limits }: FitQuestion): Bundle[] {
  const bundles: Bundle[] = [];
  sizes.forEach((size, group) => {
    let left = Math.min(jobCounts[group], Math.floor(limits[0] / size) + 1);
    for (let power = 1; left > 0; power *= 2) {
      const count = Math.min(power, left);
      bundles.push({ group, count, size: count * size });
      left -= count;
    }
  });
  return bundles;
}
