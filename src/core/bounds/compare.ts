import { approximate, compareReals, isRational, type Real } from '../numbers/real';

/** Irrational values count as equal where they agree to 12 digits. */
const AGREEMENT = 1e-12;

export const AGREEMENT_NOTE = 'The ratio and the bound agree to 12 digits. They are not proven equal.';

export function isApproximate(value: Real): boolean {
  return !isRational(value) && value !== Infinity;
}

/** As `compareReals`, but 0 where an approximation cannot tell the two apart. */
export function compareToBound(ratio: Real, bound: Real): number {
  const isInexact = isApproximate(ratio) || isApproximate(bound);
  if (isInexact && Math.abs(approximate(ratio) / approximate(bound) - 1) <= AGREEMENT) return 0;
  return Math.sign(compareReals(ratio, bound));
}
