// The l_p norm at 1 < p < ∞, in floats. The mixes are those of the exact objectives, but the worst ratio of the two
// sizes has to be searched for. Everything is held as a logarithm, since s and the powers overflow.
import { parseDecimal } from '../../numbers/decimal';
import { bitLength } from '../../numbers/integers';
import { fromFloat, ONE, quotientToNumber, rational, toNumber, ZERO, type Rational } from '../../numbers/rational';
import { SCORE_TOLERANCE, type Judge, type MixSizes, type RatedMix } from './judge';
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

/** M1's share of the work at the two ends of a blend. */
interface EndShares {
  peak: number;
  other: number;
}

function shareAt({ peak, other }: EndShares, weight: number): number {
  return peak * (1 - weight) + other * weight;
}

export function normJudge(s: Rational, p: Rational): Judge {
  const logSpeed = logarithm(s);
  const power = Math.min(toNumber(p), 1e300);
  const conjugatePower = Math.min(toNumber(p.div(p.sub(ONE))), 1e300);
  const idealShare = 1 / (1 + Math.exp(logSpeed * conjugatePower));
  const share = idealShare < NEGLIGIBLE_SHARE ? 0 : idealShare;

  function logNorm(slowShare: number): number {
    const slow = Math.log(slowShare);
    const fast = Math.log1p(-Math.min(1, slowShare)) - logSpeed;
    return Math.max(slow, fast) + Math.log1p(Math.exp(-power * Math.abs(slow - fast))) / power;
  }

  function blendOf({ head, tail, largeOnSlow, jobsOnSlow }: Mix, side: Side): Blend {
    const peakIsTail = steeper(tail, head, side);
    const sharesOf = (atHead: bigint, atTail: bigint): EndShares => {
      const headShare = quotientToNumber(atHead, head.rank);
      const tailShare = quotientToNumber(atTail, tail.rank);
      return peakIsTail ? { peak: tailShare, other: headShare } : { peak: headShare, other: tailShare };
    };
    const rule = sharesOf(head.slow, tail.slow);
    const offline = sharesOf(largeOnSlow, jobsOnSlow);
    // A lean to the other side counts as none.
    const clamp = side > 0 ? Math.max : Math.min;
    const scoreAt = (weight: number): number =>
      logNorm(clamp(share, shareAt(rule, weight))) - logNorm(shareAt(offline, weight));
    const balance = (share - offline.peak) / (offline.other - offline.peak);
    return { peakIsTail, scoreAt, reach: balance > 0 ? Math.min(1, balance) : 0 };
  }

  function rate(mix: Mix, side: Side): RatedMix {
    const { peakIsTail, scoreAt, reach } = blendOf(mix, side);
    const { at, value } = maximise(scoreAt, mix.head.rank === mix.tail.rank ? 0 : reach);
    const weightAtHead = peakIsTail ? 1 : 0;
    return { mix, side, score: value, jobs: at === weightAtHead ? mix.head.rank : mix.tail.rank };
  }

  /** The small size is 1, and the large one has the fewest digits that lose nothing of the ratio. */
  function sizes({ mix, side }: RatedMix): MixSizes {
    const { peakIsTail, scoreAt, reach } = blendOf(mix, side);
    const { at, value } = maximise(scoreAt, reach);
    const spread = quotientToNumber(mix.tail.rank, mix.head.rank);
    const worstLarge = 1 + spread * (peakIsTail ? at / (1 - at) : (1 - at) / at);
    const weightOf = (large: number): number => (peakIsTail ? large - 1 : spread) / (large - 1 + spread);
    const losesRatio = (digits: number): boolean =>
      scoreAt(weightOf(Number(worstLarge.toPrecision(digits)))) < value - SCORE_TOLERANCE / 10;
    let digits = 1;
    while (digits < 17 && losesRatio(digits)) digits++;
    return { large: parseDecimal(worstLarge.toPrecision(digits))!, small: ONE };
  }

  return { ideal: share === 0 ? ZERO : fromFloat(share), rate, sizes };
}
