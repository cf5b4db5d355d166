// Engines may round Math.log and Math.exp differently. These use only +, −, × and ÷, which all round alike,
// so that one seed gives the same jobs everywhere.

/** For finite x > 0: x = m·2^e with m near 1, and ln m = 2 artanh((m − 1)/(m + 1)). */
export function log(x: number): number {
  let exponent = 0;
  for (; x < Math.SQRT1_2; x *= 2) exponent--;
  for (; x > Math.SQRT2; x /= 2) exponent++;
  const z = (x - 1) / (x + 1);
  let series = 0;
  for (let odd = 23; odd >= 1; odd -= 2) series = 1 / odd + z * z * series;
  return exponent * Math.LN2 + 2 * z * series;
}

/** For |x| ≤ 700: e^x = 2^k · e^r with |r| ≤ ln 2 / 2, and e^r by its Taylor series. */
export function exp(x: number): number {
  let doublings = Math.round(x / Math.LN2);
  const rest = x - doublings * Math.LN2;
  let value = 1;
  for (let term = 14; term >= 1; term--) value = 1 + (value * rest) / term;
  for (; doublings > 0; doublings--) value *= 2;
  for (; doublings < 0; doublings++) value /= 2;
  return value;
}
