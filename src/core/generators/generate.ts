import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { ceil, floor, ONE, rational, toNumber, TWO, ZERO, type Rational } from '../numbers/rational';
import { checkSizesFit, commonDenominator, listedSizes, packIntegers, type Sizes } from '../model/sizes';
import { exp } from './elementary';
import { randomFrom, standardExponential, standardNormal } from './random';
import type { GeneratorCall } from './types';

/** The sizes in the order drawn. Users quote seeds, so what a call gives must never change. */
export function generate({ name, n, seed, parameters }: GeneratorCall): Sizes {
  const random = randomFrom(seed);
  switch (name) {
    case 'uniform': {
      const { low, high } = parameters;
      const step = parameters.step.equals(ZERO) ? naturalStep(low, high) : parameters.step;
      const steps = floor(high.sub(low).div(step));
      const last = Number(steps);
      return onGrid(
        n,
        low,
        step,
        last < 2 ** 53 ? () => uniformInt(random, 0, last) : () => uniformBigInt(random, 0n, steps),
      );
    }
    case 'exponential': {
      const { unit, units } = fifthDigit(parameters.mean);
      return onGrid(n, ZERO, unit, () => Math.round(units * standardExponential(random)));
    }
    case 'normal': {
      const { unit, units } = fifthDigit(parameters.sd);
      const least = Number(ceil(parameters.mean.neg().div(unit)));
      return onGrid(n, parameters.mean, unit, () => {
        for (;;) {
          const offset = Math.round(units * standardNormal(random));
          if (offset >= least) return offset;
        }
      });
    }
    case 'pareto': {
      const { unit, units } = fifthDigit(parameters.scale);
      const shape = toNumber(parameters.shape);
      return onGrid(n, parameters.scale, unit, () =>
        Math.round(units * (exp(standardExponential(random) / shape) - 1)),
      );
    }
    case 'geometric':
      return progression(n, parameters.first, parameters.ratio);
    case 'equal':
      return listedSizes([{ size: parameters.size, count: n }]);
  }
}

function naturalStep(low: Rational, high: Rational): Rational {
  const width = high.sub(low);
  const whole = low.d === 1n && high.d === 1n && width.gte(TWO);
  return whole || width.equals(ZERO) ? ONE : width.div(rational(1_000_000));
}

/** The power of ten at the fifth significant digit of `scale`, and `scale` in those units. */
function fifthDigit(scale: Rational): { unit: Rational; units: number } {
  const ten = rational(10);
  let unit = ten.pow(rational(String(scale.n).length - String(scale.d).length - 4));
  if (scale.div(unit).lt(rational(10_000))) unit = unit.div(ten);
  return { unit, units: toNumber(scale.div(unit)) };
}

/** `count` sizes `origin + draw() · step`, where each draw is whole. */
function onGrid(count: number, origin: Rational, step: Rational, draw: () => number | bigint): Sizes {
  const denominator = commonDenominator(origin.d, step.d);
  const [start, stride] = [origin, step].map((value) => value.n * (denominator / value.d));
  const narrowStart = Number(start);
  const narrowStride = Number(stride);
  const narrow = new Float64Array(count);
  for (let job = 0; job < count; job++) {
    const steps = draw();
    const offset = Number(steps) * narrowStride;
    narrow[job] = narrowStart + offset;
    if (narrowStart + Math.abs(offset) <= Number.MAX_SAFE_INTEGER) continue;
    const wide = [...Array.from(narrow.subarray(0, job), BigInt), start + BigInt(steps) * stride];
    checkSizesFit(count, wide[job] + stride);
    while (wide.length < count) wide.push(start + BigInt(draw()) * stride);
    return { scaled: packIntegers(wide), denominator };
  }
  return { scaled: narrow, denominator };
}

function progression(count: number, first: Rational, ratio: Rational): Sizes {
  if (count === 0 || ratio.equals(ONE)) return listedSizes([{ size: first, count }]);
  const lift = ratio.d ** BigInt(count - 1);
  const scaled = [first.n * lift];
  while (scaled.length < count) scaled.push((scaled[scaled.length - 1] / ratio.d) * ratio.n);
  return { scaled: packIntegers(scaled), denominator: first.d * lift };
}
