// The revised simplex method in floats, for columns that arrive one at a time. Its results only guide the search.

export interface SparseColumn {
  /** A row may be named more than once. Each time adds `entries` at the same place, or 1 if there are none. */
  rows: number[];
  entries?: number[];
  cost: number;
}

const LEAST_PIVOT = 1e-7;

/** Minimises the cost of non-negative amounts of columns that add up to given totals. */
export class Simplex<C extends SparseColumn> {
  /** The amount of each column in the basis. */
  readonly amounts: Float64Array;
  readonly duals: Float64Array;
  /** The inverse of the basis, row by row. */
  private readonly inverse: Float64Array[];
  private readonly direction: Float64Array;

  /** `basis[row]` must be 1 in that row and 0 elsewhere, and no total may be negative. */
  constructor(
    readonly basis: C[],
    totals: number[],
  ) {
    const size = totals.length;
    const cells = new Float64Array(size * size);
    this.inverse = totals.map((_, row) => cells.subarray(row * size, (row + 1) * size).fill(1, row, row + 1));
    this.amounts = Float64Array.from(totals);
    this.duals = Float64Array.from(basis, (column) => column.cost);
    this.direction = new Float64Array(size);
  }

  cost(): number {
    return this.basis.reduce((sum, column, row) => sum + column.cost * this.amounts[row], 0);
  }

  reducedCost(column: SparseColumn): number {
    return column.cost - times(this.duals, column);
  }

  /** Brings a column into the basis. Returns the number of cells changed, or 0 if rounding has left no way to do so. */
  enter(column: C): number {
    const { amounts, duals, inverse, direction } = this;
    let leaving = -1;
    let step = Infinity;
    for (let row = 0; row < inverse.length; row++) {
      direction[row] = times(inverse[row], column);
      if (direction[row] < LEAST_PIVOT || amounts[row] >= step * direction[row]) continue;
      step = amounts[row] / direction[row];
      leaving = row;
    }
    if (leaving < 0) return 0;

    const pivotRow = inverse[leaving];
    for (let at = 0; at < pivotRow.length; at++) pivotRow[at] /= direction[leaving];
    addMultiple(duals, this.reducedCost(column), pivotRow);
    let rowsChanged = 2;
    for (let row = 0; row < inverse.length; row++) {
      if (row === leaving || Math.abs(direction[row]) < 1e-12) continue;
      addMultiple(inverse[row], -direction[row], pivotRow);
      amounts[row] = Math.max(0, amounts[row] - step * direction[row]);
      rowsChanged++;
    }
    amounts[leaving] = step;
    this.basis[leaving] = column;
    return rowsChanged * inverse.length;
  }
}

function times(vector: Float64Array, { rows, entries }: SparseColumn): number {
  let sum = 0;
  for (let at = 0; at < rows.length; at++) sum += vector[rows[at]] * (entries ? entries[at] : 1);
  return sum;
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * source[at];
}
