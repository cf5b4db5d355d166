// The simplex method in whole numbers, with Edmonds's pivots: the inverse is kept times the determinant.
import { quotientToNumber, rational, type Rational } from '../../numbers/rational';
import { startingColumns, type SimplexBasis, type HarmColumn } from './basis';
import type { Contest } from './contest';

function dot(row: bigint[], counts: bigint[]): bigint {
  let sum = 0n;
  for (let at = 0; at < counts.length; at++) if (counts[at] !== 0n) sum += row[at] * counts[at];
  return sum;
}

export class ExactBasis implements SimplexBasis {
  readonly isExact = true;

  /** Rows are never changed in place, so copies share them. Every number but the determinant is scaled by it. */
  private constructor(
    readonly columns: HarmColumn[],
    /** For each column: its row of the inverse, and last its amount. */
    private rows: bigint[][],
    /** The prices, and last the total harm. */
    private totals: bigint[],
    private determinant: bigint,
  ) {}

  static start({ sign, speeds }: Contest, n: number): ExactBasis {
    const columns = startingColumns(speeds.length, sign, n);
    const rows = columns.map(({ counts }, machine) => [...counts.map(BigInt), speeds[machine]]);
    const prices = columns.map(({ harm }) => BigInt(harm));
    return new ExactBasis(columns, rows, [...prices, dot(prices, speeds)], 1n);
  }

  copy(): ExactBasis {
    return new ExactBasis([...this.columns], this.rows, this.totals, this.determinant);
  }

  prices(): number[] {
    const determinant = Number(this.determinant);
    return this.columns.map((_, machine) => Number(this.totals[machine]) / determinant);
  }

  cheapestFirst(): number[] {
    const { totals } = this;
    const machines = this.columns.map((_, machine) => machine);
    return machines.sort((a, b) => Number(totals[a] > totals[b]) - Number(totals[a] < totals[b]));
  }

  isImprovedBy({ counts, harm }: HarmColumn): boolean {
    return BigInt(harm) * this.determinant > dot(this.totals, counts.map(BigInt));
  }

  enter(column: HarmColumn): void {
    const counts = column.counts.map(BigInt);
    const direction = this.rows.map((row) => dot(row, counts));
    const leaving = this.leavingRow(direction);
    const pivot = direction[leaving];
    const pivotRow = this.rows[leaving];
    const eliminate = (row: bigint[], factor: bigint): bigint[] =>
      row.map((entry, at) => (entry * pivot - factor * pivotRow[at]) / this.determinant);

    this.totals = eliminate(this.totals, dot(this.totals, counts) - BigInt(column.harm) * this.determinant);
    this.rows = this.rows.map((row, at) => (at === leaving ? row : eliminate(row, direction[at])));
    this.determinant = pivot;
    this.columns[leaving] = column;
  }

  /** The lexicographic ratio test. These programmes are very degenerate, and it keeps them from cycling. */
  private leavingRow(direction: bigint[]): number {
    const { rows } = this;
    const amount = rows.length;
    const precedes = (a: number, b: number): boolean => {
      let difference = rows[a][amount] * direction[b] - rows[b][amount] * direction[a];
      for (let at = 0; difference === 0n; at++) difference = rows[a][at] * direction[b] - rows[b][at] * direction[a];
      return difference < 0n;
    };
    let leaving = -1;
    for (let row = 0; row < rows.length; row++) {
      if (direction[row] > 0n && (leaving < 0 || precedes(row, leaving))) leaving = row;
    }
    return leaving;
  }

  replace(row: number, column: HarmColumn): void {
    const change = BigInt(column.harm - this.columns[row].harm);
    this.totals = this.totals.map((total, at) => total + change * this.rows[row][at]);
    this.columns[row] = column;
  }

  amounts(): number[] {
    const scaled = this.scaledAmounts();
    const largest = scaled.reduce((most, amount) => (amount > most ? amount : most));
    return scaled.map((amount) => (amount === 0n ? 0 : Math.max(1e-100, quotientToNumber(amount, largest))));
  }

  /** The amounts, times `scale`. */
  scaledAmounts(): bigint[] {
    return this.rows.map((row) => row[this.rows.length]);
  }

  get scale(): bigint {
    return this.determinant;
  }

  /** The prices, times `scale`. */
  scaledPrices(): bigint[] {
    return this.totals.slice(0, -1);
  }

  /** The total harm over the speed of the machine under attack. */
  score(speed: bigint): Rational {
    return rational(this.totals[this.rows.length], this.determinant * speed);
  }
}
