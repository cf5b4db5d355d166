// The simplex method in floating point. It only looks for instances, and each one that it finds is solved again exactly.
import { startingColumns, type SimplexBasis, type HarmColumn } from './basis';
import type { Contest } from './contest';

/** Gains, pivots and amounts below this are taken for rounding errors. */
export const FLOAT_NOISE = 1e-9;

/** Each speed is raised by a different tiny share, which breaks the ties of the ratio test. */
const nudged = (speed: number, machine: number): number => speed * (1 + 1e-8 / Math.sqrt(machine + 1.5));

export class FloatBasis implements SimplexBasis {
  readonly isExact = false;

  private constructor(
    readonly columns: HarmColumn[],
    /** Row after row. Each column has its row of the inverse, its amount and its nudged amount. Then come the totals. */
    private readonly table: number[],
  ) {}

  static start({ sign, floatSpeeds }: Contest, n: number): FloatBasis {
    const columns = startingColumns(floatSpeeds.length, sign, n);
    const rows = floatSpeeds.flatMap((speed, machine) => [...columns[machine].counts, speed, nudged(speed, machine)]);
    const harm = floatSpeeds.reduce((sum, speed, machine) => sum + speed * columns[machine].harm, 0);
    return new FloatBasis(columns, [...rows, ...columns.map((column) => column.harm), harm, harm]);
  }

  copy(): FloatBasis {
    return new FloatBasis(this.columns.slice(), this.table.slice());
  }

  private startOf(row: number): number {
    return row * (this.columns.length + 2);
  }

  private dot(row: number, counts: number[]): number {
    const start = this.startOf(row);
    let sum = 0;
    for (let at = 0; at < counts.length; at++) sum += this.table[start + at] * counts[at];
    return sum;
  }

  private addRow(from: number, to: number, factor: number): void {
    const { table } = this;
    const source = this.startOf(from);
    const target = this.startOf(to);
    for (let at = this.columns.length + 1; at >= 0; at--) table[target + at] += factor * table[source + at];
  }

  prices(): number[] {
    const start = this.startOf(this.columns.length);
    return this.table.slice(start, start + this.columns.length);
  }

  /** An insertion sort, which is several times quicker than the built-in one on so few numbers. */
  cheapestFirst(): number[] {
    const start = this.startOf(this.columns.length);
    const order: number[] = [];
    for (let machine = 0; machine < this.columns.length; machine++) {
      const price = this.table[start + machine];
      let at = machine;
      for (; at > 0 && this.table[start + order[at - 1]] > price; at--) order[at] = order[at - 1];
      order[at] = machine;
    }
    return order;
  }

  isImprovedBy({ counts, harm }: HarmColumn): boolean {
    return harm - this.dot(this.columns.length, counts) > FLOAT_NOISE;
  }

  enter(column: HarmColumn): void {
    const size = this.columns.length;
    const direction: number[] = [];
    let leaving = 0;
    let leastStep = Infinity;
    for (let row = 0; row < size; row++) {
      direction.push(this.dot(row, column.counts));
      const step = this.table[this.startOf(row) + size + 1] / direction[row];
      if (direction[row] > FLOAT_NOISE && step < leastStep) {
        leaving = row;
        leastStep = step;
      }
    }
    const gain = column.harm - this.dot(size, column.counts);
    this.addRow(leaving, leaving, 1 / direction[leaving] - 1);
    for (let row = 0; row < size; row++) if (row !== leaving) this.addRow(leaving, row, -direction[row]);
    this.addRow(leaving, size, gain);
    this.columns[leaving] = column;
  }

  replace(row: number, column: HarmColumn): void {
    this.addRow(row, this.columns.length, column.harm - this.columns[row].harm);
    this.columns[row] = column;
  }

  amounts(): number[] {
    return this.columns.map((_, row) => {
      const amount = this.table[this.startOf(row) + this.columns.length];
      return amount > FLOAT_NOISE ? amount : 0;
    });
  }

  /** The total harm over the speed of the machine under attack. */
  score(speed: number): number {
    return this.table[this.startOf(this.columns.length) + this.columns.length] / speed;
  }
}
