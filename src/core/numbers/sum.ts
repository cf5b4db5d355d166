/** The exact sum of whole numbers. A `Float64Array` must hold only safe integers. */
export function sumOf(terms: Float64Array | bigint[], from = 0, to = terms.length): bigint {
  if (terms instanceof Float64Array) return sumOfFloats(terms, from, to);
  let sum = 0n;
  for (let at = from; at < to; at++) sum += terms[at];
  return sum;
}

/** A float sum of safe integers rounds only once it passes 2^53 − 1, and then it never comes back under. */
function sumOfFloats(terms: Float64Array, from: number, to: number): bigint {
  const plain = floatSum(terms, from, to);
  if (plain <= Number.MAX_SAFE_INTEGER) return BigInt(plain);
  // Cut at 2^27, the parts of up to 2^26 terms have safe sums.
  let high = 0;
  let low = 0;
  for (let at = from; at < to; at++) {
    const part = Math.floor(terms[at] * 2 ** -27);
    high += part;
    low += terms[at] - part * 2 ** 27;
  }
  return (BigInt(high) << 27n) + BigInt(low);
}

/** Four running sums, so that no addition waits for the one before. */
function floatSum(terms: Float64Array, from: number, to: number): number {
  let a = 0,
    b = 0,
    c = 0,
    d = 0;
  for (; from + 4 <= to; from += 4) {
    a += terms[from];
    b += terms[from + 1];
    c += terms[from + 2];
    d += terms[from + 3];
  }
  for (; from < to; from++) a += terms[from];
  return a + b + c + d;
}
