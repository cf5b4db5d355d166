// Lenstra, Lenstra and Lovász's basis reduction (1982), in the form that keeps Gram–Schmidt in whole numbers.

export type Vector = bigint[];

/** A basis with its Gram–Schmidt data: |b*ᵢ|² = volumes[i + 1] / volumes[i], and μᵢⱼ = shadows[i][j] / volumes[j + 1]. */
export interface Basis {
  vectors: Vector[];
  volumes: bigint[];
  shadows: bigint[][];
}

/** The shadows of `vector` on the basis, and last the volume that the basis would have with it. */
export function project({ vectors, volumes, shadows }: Basis, vector: Vector): bigint[] {
  const row: bigint[] = [];
  for (let j = 0; j <= vectors.length; j++) {
    const [other, otherRow] = j < vectors.length ? [vectors[j], shadows[j]] : [vector, row];
    let value = dot(vector, other);
    for (let i = 0; i < j; i++) value = (volumes[i + 1] * value - row[i] * otherRow[i]) / volumes[i];
    row.push(value);
  }
  return row;
}

export function dot(a: Vector, b: Vector): bigint {
  return a.reduce((sum, entry, index) => sum + entry * b[index], 0n);
}

/** The whole number nearest top / bottom, for bottom > 0. */
export function nearest(top: bigint, bottom: bigint): bigint {
  return (2n * top + (top < 0n ? -bottom : bottom)) / (2n * bottom);
}

/** A basis of short vectors for the lattice of these independent ones; undefined once `mayStep` says no. */
export function reduceBasis(vectors: Vector[], mayStep: () => boolean): Basis | undefined {
  const basis: Basis = { vectors: [], volumes: [1n], shadows: [] };
  const { volumes, shadows } = basis;
  for (const vector of vectors) {
    const row = project(basis, vector);
    volumes.push(row.pop()!);
    shadows.push(row);
    basis.vectors.push(vector);
    // The vectors before k are reduced.
    for (let k = Math.max(1, shadows.length - 1); k < shadows.length;) {
      if (!mayStep()) return undefined;
      shorten(basis, k, k - 1);
      const swappedVolume = (volumes[k + 1] * volumes[k - 1] + shadows[k][k - 1] ** 2n) / volumes[k];
      if (4n * swappedVolume < 3n * volumes[k]) {
        swap(basis, k, swappedVolume);
        k = Math.max(1, k - 1);
      } else {
        for (let j = k - 2; j >= 0; j--) shorten(basis, k, j);
        k++;
      }
    }
  }
  return basis;
}

/** Takes from vector k the multiple of vector j that is nearest its shadow. */
function shorten({ vectors, volumes, shadows }: Basis, k: number, j: number): void {
  const times = nearest(shadows[k][j], volumes[j + 1]);
  if (times === 0n) return;
  vectors[k] = vectors[k].map((entry, index) => entry - times * vectors[j][index]);
  shadows[k][j] -= times * volumes[j + 1];
  for (let i = 0; i < j; i++) shadows[k][i] -= times * shadows[j][i];
}

/** Exchanges vectors k − 1 and k. Every division is exact. */
function swap({ vectors, volumes, shadows }: Basis, k: number, swappedVolume: bigint): void {
  const shadow = shadows[k].pop()!;
  [vectors[k - 1], vectors[k]] = [vectors[k], vectors[k - 1]];
  [shadows[k - 1], shadows[k]] = [shadows[k], [...shadows[k - 1], shadow]];
  for (const row of shadows.slice(k + 1)) {
    const old = row[k];
    row[k] = (volumes[k + 1] * row[k - 1] - shadow * old) / volumes[k];
    row[k - 1] = (swappedVolume * old + shadow * row[k]) / volumes[k + 1];
  }
  volumes[k] = swappedVolume;
}
