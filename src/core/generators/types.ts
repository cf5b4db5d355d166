import type { Rational } from '../numbers/rational';

export type GeneratorName = 'uniform' | 'exponential' | 'normal' | 'pareto' | 'geometric' | 'equal';

/** A call such as `uniform(n = 100, low = 1, high = 50, seed = 7)`, with every default filled in. */
export interface GeneratorCall {
  name: GeneratorName;
  n: number;
  /** A whole number from 0 to 2^32 − 1. */
  seed: number;
  parameters: Record<string, Rational>;
}
