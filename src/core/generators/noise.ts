import { relativeSizes, type Integers } from '../model/sizes';
import { exp } from './elementary';
import { randomFrom, standardNormal } from './random';

/** Far enough from the range of floats for a product with a size below 2^64. */
const LARGEST_EXPONENT = 300;

/**
 * Wrong estimates of the sizes: each is multiplied by exp(noise · Z), with Z standard normal.
 * Rules ignore scale, so they come back as 40-bit integers.
 */
export function perturb(scaled: Integers, noise: number, seed: number): Float64Array {
  const random = randomFrom(seed);
  const seen = relativeSizes(scaled).map((size) => {
    const exponent = noise * standardNormal(random);
    return size * exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
  });
  const largest = seen.reduce((a, b) => Math.max(a, b), Number.MIN_VALUE);
  return seen.map((size) => Math.round((size / largest) * 2 ** 40));
}
