// The l_p norm at 1 < p < ∞, in floats. The mixes are those of the exact objectives, but the worst ratio of the two
// sizes has to be searched for. Everything is held as a logarithm, since s and the powers overflow.
import { parseDecimal } from '../../numbers/decimal';
import { bitLength } from '../../numbers/integers';
import { fromFloat, ONE, quotientToNumber, rational, toNumber, ZERO, type Rational } from '../../numbers/rational';
import { TOLERANCE, type Case, type Judge } from './judge';
import { maximise } from './maximise';
import type { Mix } from './mixes';
import { steeper, type Side } from './path';

/** Using M1 gains the offline schedule about its ideal share, so below this it is as good as idle. */
const NEGLIGIBLE_SHARE = 1e-17;

function logarithm(s: Rational): number {
  const halvings = Math.max(0, bitLength(s.n) - bitLength(s.d) - 2);
  return Math.log1p(toNumber(s.div(rational(1n << BigInt(halvings))).sub(ONE))) + halvings * Math.LN2;
}

/** A mix by the weight, from 0 to 1, that is moved from its peak end to its other end. */
interface Blend {
  peakIsTail: boolean;
  scoreAt(weight: number): number;
  /** Past this weight the offline schedule is no longer the best of its kind. */
  reach: number;
}

export function normJudge(s: Rational, p: Rational): Judge {
  const [logSpeed, power] = [logarithm(s), Math.min(toNumber(p), 1e300)];
  const idealShare = 1 / (1 + Math.exp(logSpeed * Math.min(toNumber(p.div(p.sub(ONE))), 1e300)));
  const share = idealShare < NEGLIGIBLE_SHARE ? 0 : idealShare;

  function logNorm(slowShare: number): number {
    const [slow, fast] = [Math.log(slowShare), Math.log1p(-Math.min(1, slowShare)) - logSpeed];
    return Math.max(slow, fast) + Math.log1p(Math.exp(-power * Math.abs(slow - fast))) / power;
  }

  function blendOf({ head, tail, u, v }: Mix, side: Side): Blend {
    const peakIsTail = steeper(tail, head, side);
    const shares = (first: bigint, second: bigint): number[] => {
      const both = [quotientToNumber(first, head.rank), quotientToNumber(second, tail.rank)];
      return peakIsTail ? both.reverse() : both;
    };
    const [[rule, ruleEnd], [offline, offlineEnd]] = [shares(head.slow, tail.slow), shares(u, v)];
    const clamp = side > 0 ? Math.max : Math.min;
    const scoreAt = (weight: number): number =>
      logNorm(clamp(share, rule * (1 - weight) + ruleEnd * weight)) -
      logNorm(offline * (1 - weight) + offlineEnd * weight);
    const balance = (share - offline) / (offlineEnd - offline);
    return { peakIsTail, scoreAt, reach: balance > 0 ? Math.min(1, balance) : 0 };
  }

  function rate(mix: Mix, side: Side): Case {
    const { peakIsTail, scoreAt, reach } = blendOf(mix, side);
    const { at, value } = maximise(scoreAt, mix.head.rank === mix.tail.rank ? 0 : reach);
    return { mix, side, score: value, jobs: at === (peakIsTail ? 1 : 0) ? mix.head.rank : mix.tail.rank };
  }

  /** The small size is 1, and the large one has the fewest digits that lose nothing of the ratio. */
  function sizes({ mix, side }: Case): [Rational, Rational] {
    const { peakIsTail, scoreAt, reach } = blendOf(mix, side);
    const { at, value } = maximise(scoreAt, reach);
    const spread = quotientToNumber(mix.tail.rank, mix.head.rank);
    const best = 1 + spread * (peakIsTail ? at / (1 - at) : (1 - at) / at);
    const weightOf = (large: number): number => (peakIsTail ? large - 1 : spread) / (large - 1 + spread);
    let digits = 1;
    while (digits < 17 && scoreAt(weightOf(Number(best.toPrecision(digits)))) < value - TOLERANCE / 10) digits++;
    return [parseDecimal(best.toPrecision(digits))!, ONE];
  }

  return { ideal: share === 0 ? ZERO : fromFloat(share), rate, sizes };
}
