// The objectives that are linear on each side, and so have exact answers: all in whole numbers, with no floats.
import { ONE, rational, ZERO, type Rational } from '../../numbers/rational';
import { compareScores, type Case, type Judge, type Score } from './judge';
import { balancingSizes, type Mix } from './mixes';
import type { Side } from './path';

type Loads = [slow: bigint, fast: bigint];

/** The ratio's top and bottom, counting only the harm that a lean to `side` does. */
type Quotient = (rule: Loads, offline: Loads, side: Side) => [bigint, bigint];

const QUOTIENTS = {
  cover: (rule, [slow, fast], side) => [slow < fast ? slow : fast, rule[side > 0 ? 1 : 0]],
  makespan: (rule, [slow, fast], side) => [rule[side > 0 ? 0 : 1], slow > fast ? slow : fast],
  sum: (rule, [slow, fast], side) => [side > 0 ? rule[0] + rule[1] : slow + fast, slow + fast],
} satisfies Record<string, Quotient>;

/** `sum` is the l_1 norm. */
export function exactJudge(name: keyof typeof QUOTIENTS, s: Rational): Judge {
  const ideal = name === 'sum' ? ZERO : rational(s.d, s.n + s.d);
  const sizesOf = (mix: Mix): [bigint, bigint] | undefined =>
    mix.head.rank === mix.tail.rank ? [1n, 0n] : balancingSizes(mix, ideal);

  function scoreAt({ head, tail, u, v }: Mix, side: Side, [large, small]: [bigint, bigint]): Score {
    const work = (largeJobs: bigint, jobs: bigint): bigint => large * largeJobs + small * (jobs - largeJobs);
    const total = work(head.rank, tail.rank);
    const loads = (slowWork: bigint): Loads => [slowWork * s.n, (total - slowWork) * s.d];
    const [top, bottom] = QUOTIENTS[name](loads(work(head.slow, tail.slow)), loads(work(u, v)), side);
    return top === 0n && bottom === 0n ? { top: 1n, bottom: 1n } : { top, bottom };
  }

  function rate(mix: Mix, side: Side): Case | undefined {
    const sizes = sizesOf(mix);
    return sizes && { mix, side, score: scoreAt(mix, side, sizes), jobs: (sizes[1] === 0n ? mix.head : mix.tail).rank };
  }

  /** The ratio can stay the same as the large size grows past the balance. The small size is then 1. */
  function sizes({ mix, side, score }: Case): [Rational, Rational] {
    const [large, small] = sizesOf(mix)!;
    const roundedUp = (large + small - 1n) / small;
    if (compareScores(scoreAt(mix, side, [roundedUp, 1n]), score) === 0) return [rational(roundedUp), ONE];
    const reduced = rational(large, small);
    return [rational(reduced.n), rational(reduced.d)];
  }

  return { ideal, rate, sizes };
}
