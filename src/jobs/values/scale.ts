import { InputError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { bitLength } from '../../core/numbers/integers';
import { commonDenominator, packIntegers, type Sizes } from '../../core/model/sizes';

/**
 * Job i has size mantissa × 10^exponents[i] / divisor. The mantissa is `wide[i]` if there is one, and else the safe
 * integer `mantissas[i]`. The divisor is `divisors[i]` or 1. Ordinary decimals leave both lists empty.
 */
export interface Decimals {
  mantissas: Float64Array;
  exponents: Int16Array;
  wide: (bigint | undefined)[];
  divisors: (bigint | undefined)[];
}

/** Every power of ten that is a safe integer. */
export const POWERS = Float64Array.from({ length: 16 }, (_, power) => Number(10n ** BigInt(power)));

/** Puts the sizes over one denominator. */
export function scale(decimals: Decimals): Sizes {
  const { exponents, wide, divisors } = decimals;
  let lowest = 0;
  let highest = 0;
  for (let job = 0; job < exponents.length; job++) {
    lowest = Math.min(lowest, exponents[job]);
    highest = Math.max(highest, exponents[job]);
  }
  const power = 10n ** BigInt(-lowest);
  const narrow = wide.length === 0 && divisors.length === 0 && scaleNarrow(decimals, -lowest);
  if (narrow) return { scaled: narrow, denominator: power };

  const denominator = [...new Set(divisors)].reduce<bigint>((common, d = 1n) => commonDenominator(common, d), power);
  // One long number lengthens every other, so a small file could otherwise ask for gigabytes.
  if ((bitLength(denominator * 10n ** BigInt(highest)) / 8) * exponents.length > LIMITS.searchBytes / 4) {
    const message = 'Over one denominator, these sizes would pass the limit of 256 MB. Round the longest of them.';
    throw new InputError('sizes-too-long', message);
  }
  return { scaled: packIntegers(scaleWide(decimals, denominator, lowest)), denominator };
}

/** A product of two safe integers is exact if it is safe, and is never rounded down to a safe one. */
function scaleNarrow({ mantissas, exponents }: Decimals, places: number): Float64Array | undefined {
  const scaled = new Float64Array(mantissas.length);
  for (let job = 0; job < scaled.length; job++) {
    if (mantissas[job] === 0) continue;
    const shift = exponents[job] + places;
    scaled[job] = shift < POWERS.length ? mantissas[job] * POWERS[shift] : Infinity;
    if (scaled[job] > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return scaled;
}

function scaleWide({ mantissas, exponents, wide, divisors }: Decimals, denominator: bigint, lowest: number): bigint[] {
  const unit = denominator / 10n ** BigInt(-lowest);
  const factors: bigint[] = [];
  const scaled = new Array<bigint>(mantissas.length);
  for (let job = 0; job < scaled.length; job++) {
    const shift = exponents[job] - lowest;
    const value = (wide[job] ?? BigInt(mantissas[job])) * (factors[shift] ??= unit * 10n ** BigInt(shift));
    const divisor = divisors[job];
    scaled[job] = divisor === undefined ? value : value / divisor;
  }
  return scaled;
}
