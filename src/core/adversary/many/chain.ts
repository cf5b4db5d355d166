// An instance with its offline schedule, in the form in which the linear programme finds it.
import { gcd } from '../../numbers/integers';
import { rational, type Rational } from '../../numbers/rational';
import type { Instance } from '../certificates';
import { slackColumn, type HarmColumn } from './basis';
import type { Contest } from './contest';
import { ExactBasis } from './exact-basis';

/** Columns of one schedule, with the amounts of them that make OPT = 1, or better for the adversary. */
export interface Chain {
  /** The machine under attack. */
  machine: number;
  /** Jobs by rising rank, and then any dust. Each amount is positive, and scaled by `scale`. */
  links: { column: HarmColumn; amount: bigint }[];
  scale: bigint;
  /** What it scores against the profile for which it was found. */
  score: Rational;
}

/** An instance that may end in dust. */
export interface DustyInstance {
  jobs: Instance;
  /** The work in ever finer jobs on each offline machine; absent if there is none. */
  dust?: Rational[];
}

const isReal = ({ kind }: HarmColumn): boolean => kind === 'jobs' || kind === 'dust';

/** Under covering, an optimum uses a filler only if its case leaves an offline machine without jobs. */
export function leavesMachineIdle({ sign }: Contest, basis: ExactBasis): boolean {
  return sign < 0 && basis.scaledAmounts().some((amount, row) => amount > 0n && basis.columns[row].kind === 'filler');
}

/** From a basis whose columns in use form a chain. */
export function chainOf({ speeds }: Contest, machine: number, basis: ExactBasis): Chain {
  const place = ({ kind, rank }: HarmColumn): number => (kind === 'dust' ? Number.MAX_SAFE_INTEGER : rank);
  const links = basis
    .scaledAmounts()
    .map((amount, row) => ({ column: basis.columns[row], amount }))
    .filter(({ column, amount }) => isReal(column) && amount > 0n)
    .sort((a, b) => place(a.column) - place(b.column));
  return { machine, links, scale: basis.scale, score: basis.score(speeds[machine]) };
}

/** The exact best amounts of columns that form a chain; undefined if they leave an offline machine idle under covering. */
export function solveChain(contest: Contest, machine: number, columns: HarmColumn[], n: number): Chain | undefined {
  const { sign, speeds } = contest;
  const basis = ExactBasis.start(contest, n);
  const choices = [...columns.filter(isReal), ...speeds.map((_, other) => slackColumn(speeds.length, other, sign))];
  for (;;) {
    const column = choices.find((choice) => basis.isImprovedBy(choice));
    if (!column) break;
    basis.enter(column);
  }
  return leavesMachineIdle(contest, basis) ? undefined : chainOf(contest, machine, basis);
}

/** The chain's instance, in the least whole sizes. */
export function instanceOfChain({ links }: Chain): DustyInstance {
  const unit = links.reduce((common, { amount }) => gcd(common, amount), 0n);
  const jobLinks = links.filter(({ column }) => column.kind === 'jobs');
  const dustLinks = links.filter(({ column }) => column.kind === 'dust');

  const jobs = jobLinks.map(({ column }, at) => {
    const before = jobLinks[at - 1]?.column;
    const size = jobLinks.slice(at).reduce((sum, { amount }) => sum + amount, 0n);
    return {
      size: rational(size / unit),
      count: column.rank - (before?.rank ?? 0),
      offline: column.counts.map((count, machine) => count - (before?.counts[machine] ?? 0)),
    };
  });
  if (dustLinks.length === 0) return { jobs };

  const dustOn = (machine: number): bigint =>
    dustLinks.reduce((sum, { column, amount }) => sum + amount * BigInt(column.counts[machine]), 0n);
  return { jobs, dust: links[0].column.counts.map((_, machine) => rational(dustOn(machine) / unit)) };
}
