// The objectives that are linear on each side, and so have exact answers: all in whole numbers, with no floats.
import { ONE, rational, ZERO, type Rational } from '../../numbers/rational';
import { compareScores, type ExactScore, type Judge, type MixSizes, type RatedMix } from './judge';
import { balancingSizes, type Mix, type WholeSizes } from './mixes';
import type { Side } from './path';

interface PairLoads {
  slow: bigint;
  fast: bigint;
}

/** The ratio, counting only the harm that a lean to `side` does. */
type SideRatio = (rule: PairLoads, offline: PairLoads, side: Side) => ExactScore;

const SIDE_RATIOS = {
  cover(rule, { slow, fast }, side) {
    const starved = side > 0 ? rule.fast : rule.slow;
    return { top: slow < fast ? slow : fast, bottom: starved };
  },
  makespan(rule, { slow, fast }, side) {
    const overloaded = side > 0 ? rule.slow : rule.fast;
    return { top: overloaded, bottom: slow > fast ? slow : fast };
  },
  sum(rule, { slow, fast }, side) {
    // Too little work on the slow machine does no harm.
    return { top: side > 0 ? rule.slow + rule.fast : slow + fast, bottom: slow + fast };
  },
} satisfies Record<string, SideRatio>;

/** `sum` is the l_1 norm. */
export function exactJudge(name: keyof typeof SIDE_RATIOS, s: Rational): Judge {
  const ideal = name === 'sum' ? ZERO : rational(s.d, s.n + s.d);

  function worstSizes(mix: Mix): WholeSizes | undefined {
    return mix.head.rank === mix.tail.rank ? { large: 1n, small: 0n } : balancingSizes(mix, ideal);
  }

  function scoreAt(mix: Mix, side: Side, { large, small }: WholeSizes): ExactScore {
    const workOf = (largeJobs: bigint, jobs: bigint): bigint => large * largeJobs + small * (jobs - largeJobs);
    const total = workOf(mix.head.rank, mix.tail.rank);
    // Both loads are multiplied by the top of s, which keeps them whole.
    const loadsOf = (slowWork: bigint): PairLoads => ({ slow: slowWork * s.n, fast: (total - slowWork) * s.d });
    const rule = loadsOf(workOf(mix.head.slow, mix.tail.slow));
    const offline = loadsOf(workOf(mix.largeOnSlow, mix.jobsOnSlow));
    const score = SIDE_RATIOS[name](rule, offline, side);
    return score.top === 0n && score.bottom === 0n ? { top: 1n, bottom: 1n } : score;
  }

  function rate(mix: Mix, side: Side): RatedMix | undefined {
    const sizes = worstSizes(mix);
    if (!sizes) return undefined;
    const lastJob = sizes.small === 0n ? mix.head : mix.tail;
    return { mix, side, score: scoreAt(mix, side, sizes), jobs: lastJob.rank };
  }

  /** The ratio can stay the same as the large size grows past the balance. The small size is then 1. */
  function sizes({ mix, side, score }: RatedMix): MixSizes {
    const { large, small } = worstSizes(mix)!;
    const roundedUp = (large + small - 1n) / small;
    const roundedScore = scoreAt(mix, side, { large: roundedUp, small: 1n });
    if (compareScores(roundedScore, score) === 0) return { large: rational(roundedUp), small: ONE };
    const reduced = rational(large, small);
    return { large: rational(reduced.n), small: rational(reduced.d) };
  }

  return { ideal, rate, sizes };
}
