// The objectives that are linear on each side, and so have exact answers: all in whole numbers, with no floats.
import { rational, ZERO, type Rational } from '../numbers/rational';
import type { Case, Judge } from './judge';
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

  function rate(mix: Mix, side: Side): Case | undefined {
    const sizes = sizesOf(mix);
    if (!sizes) return undefined;
    const { head, tail, u, v } = mix;
    const [large, small] = sizes;
    const work = (largeJobs: bigint, jobs: bigint): bigint => large * largeJobs + small * (jobs - largeJobs);
    const total = work(head.rank, tail.rank);
    const loads = (slowWork: bigint): Loads => [slowWork * s.n, (total - slowWork) * s.d];
    const [top, bottom] = QUOTIENTS[name](loads(work(head.slow, tail.slow)), loads(work(u, v)), side);
    const score = top === 0n && bottom === 0n ? { top: 1n, bottom: 1n } : { top, bottom };
    return { mix, side, score, jobs: small === 0n ? head.rank : tail.rank };
  }

  function sizes({ mix }: Case): [Rational, Rational] {
    const [large, small] = sizesOf(mix)!;
    const reduced = rational(small, large);
    return [rational(reduced.d), rational(reduced.n)];
  }

  return { ideal, rate, sizes };
}
