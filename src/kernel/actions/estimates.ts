import { estimatesOf } from '../../core/bounds/estimates';
import type { Rational } from '../../core/numbers/rational';
import { closedAt, type RealRange } from '../../core/numbers/real';
import { sizeAt, type Sizes } from '../../core/model/sizes';
import { toQuantity, toRange } from '../../results/quantity';
import type { Estimate } from '../../results/types';

/** Lemmas 3.2 and 3.3 beside the true values, for Procedure(k) on ranked sizes. */
export function lemmaEstimates(
  sizes: Sizes,
  total: Rational,
  s: Rational,
  k: bigint,
  loads: Rational[],
  optimum: RealRange,
): Estimate[] {
  const largest = Array.from({ length: Math.min(3, sizes.scaled.length) }, (_, rank) => sizeAt(sizes, rank));
  const { optimumAtLeast, optimumEquals, loadsAtLeast } = estimatesOf(largest, total, s, k);
  const onOptimum = [
    { source: 'Lemma 3.2 (1)', condition: 'p₁ ≥ (p₂ + p₃)/s', claim: 'OPT ≥ (p₂ + p₃)/s', ...optimumAtLeast },
    { source: 'Lemma 3.2 (2)', condition: 'p₁ + P ≤ (p₂ + p₃)/s', claim: 'OPT = p₁ + P', ...optimumEquals },
  ].map(({ value, ...words }) => ({ ...words, actual: toRange(optimum), estimate: toQuantity(value) }));
  const onLoads = ['L₁ ≥ (k + 1)(T − p₁)/(2k + 1)', 'L₂ ≥ (p₁ + kP/(2k + 1))/s'].map((claim, machine) => ({
    source: 'Lemma 3.3',
    condition: null,
    claim,
    applies: true,
    actual: toRange(closedAt(loads[machine])),
    estimate: toQuantity(loadsAtLeast[machine]),
  }));
  return [...onOptimum, ...onLoads];
}
