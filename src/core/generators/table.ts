import { InputError } from '../errors';
import { checkJobCount, LIMITS } from '../limits';
import { formatRational, ONE, rational, ZERO, type Rational } from '../numbers/rational';
import type { GeneratorCall, GeneratorName } from './types';

interface Parameter {
  name: string;
  doc: string;
  fallback: Rational;
  /** The least value allowed; `positive` for anything above 0. */
  least: Rational | 'positive';
}

export const GENERATORS: Record<GeneratorName, { doc: string; seeded: boolean; parameters: Parameter[] }> = {
  uniform: {
    doc: 'Sizes drawn evenly from `low`, `low + step`, … up to `high`.',
    seeded: true,
    parameters: [
      { name: 'low', doc: 'The least size.', fallback: ONE, least: ZERO },
      { name: 'high', doc: 'The greatest size.', fallback: rational(100), least: ZERO },
      {
        name: 'step',
        doc: 'The gap between possible sizes. 0 chooses: 1 if `low` and `high` are whole and at least 2 apart, else a millionth of their distance.',
        fallback: ZERO,
        least: ZERO,
      },
    ],
  },
  exponential: {
    doc: 'Exponentially distributed sizes, rounded at the fifth digit of `mean`.',
    seeded: true,
    parameters: [{ name: 'mean', doc: 'The mean size.', fallback: rational(10), least: 'positive' }],
  },
  normal: {
    doc: 'Normally distributed sizes, rounded at the fifth digit of `sd`. A negative draw is drawn again.',
    seeded: true,
    parameters: [
      { name: 'mean', doc: 'The mean, before negative draws are dropped.', fallback: rational(100), least: ZERO },
      { name: 'sd', doc: 'The standard deviation.', fallback: rational(20), least: 'positive' },
    ],
  },
  pareto: {
    doc: 'Heavy-tailed sizes: one is above x with probability (`scale`/x)^`shape`. Rounded at the fifth digit of `scale`.',
    seeded: true,
    parameters: [
      { name: 'shape', doc: 'The tail index: smaller is heavier.', fallback: rational(3, 2), least: rational(1, 10) },
      { name: 'scale', doc: 'The least size.', fallback: ONE, least: 'positive' },
    ],
  },
  geometric: {
    doc: 'The progression `first`, `first`·`ratio`, `first`·`ratio`², …, exactly.',
    seeded: false,
    parameters: [
      { name: 'ratio', doc: 'Each size over the one before.', fallback: rational(1, 2), least: 'positive' },
      { name: 'first', doc: 'The first size.', fallback: ONE, least: 'positive' },
    ],
  },
  equal: {
    doc: '`n` jobs of one size.',
    seeded: false,
    parameters: [{ name: 'size', doc: 'The size of each job.', fallback: ONE, least: ZERO }],
  },
};

export function checkGenerator({ name, n, parameters }: GeneratorCall): void {
  checkJobCount(n);
  const refuse = (message: string): InputError => new InputError('bad-generator', `${name}: ${message}.`);
  for (const { name: parameter, least } of GENERATORS[name].parameters) {
    const value = parameters[parameter];
    if (least === 'positive' ? value.gt(ZERO) : value.gte(least)) continue;
    const wanted = least === 'positive' ? 'above 0' : `at least ${formatRational(least)}`;
    throw refuse(`${parameter} must be ${wanted}, not ${formatRational(value)}`);
  }
  if (name === 'uniform' && parameters.low.gt(parameters.high)) {
    throw refuse(`low (${formatRational(parameters.low)}) is above high (${formatRational(parameters.high)})`);
  }
  if (name === 'geometric') {
    const { n: top, d: bottom } = parameters.ratio;
    if ((n - 1) * Math.log10(Number(top > bottom ? top : bottom)) > LIMITS.numberDigits) {
      throw new InputError(
        'too-many-digits',
        'geometric: the last size is too long: the limit is 1,000 digits. Lower n.',
      );
    }
  }
}
