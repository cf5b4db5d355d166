import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import { log } from './elementary';

/** The `index`-th of a stream of unrelated 32-bit seeds that `seed` stands for. */
export function derivedSeed(seed: number, index: number): number {
  return scramble(scramble(seed) + Math.imul(index + 1, 0x9e3779b9));
}

/** A bijection on 32 bits in which each input bit flips about half of the output bits. */
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

/** The whole state is scrambled: the library's own seeding gives neighbouring seeds similar first draws. */
export function randomFrom(seed: number): RandomGenerator {
  return xoroshiro128plusFromState([1, 2, 3, 4].map((word) => derivedSeed(seed, -word) | 0));
}

export function standardExponential(random: RandomGenerator): number {
  return Math.abs(log(1 - uniformFloat64(random)));
}

/** Marsaglia's polar method. */
export function standardNormal(random: RandomGenerator): number {
  for (;;) {
    const x = 2 * uniformFloat64(random) - 1;
    const y = 2 * uniformFloat64(random) - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1) return x * Math.sqrt((-2 * log(square)) / square);
  }
}
