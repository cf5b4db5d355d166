// An attack apart from its sizes. A ranked instance is a sum of layers, each of which adds one amount to all of the
// first k jobs. With the offline schedule fixed, the best amounts at any s solve a small linear programme.
import { rational, type Rational } from '../../numbers/rational';
import { lesserReal, type Real } from '../../numbers/real';
import { degreeOf, linearValueAt, plus, scaled, type Polynomial } from './polynomial';
import { solveProgramme, type LinearSolution } from './programme';
import { quotientAt, type Quotient } from './quotient';
import { lineThrough, overOneDivisor } from './speeds';
import type { FormulaQuestion, LinearAttack } from './types';

export interface Layer {
  /** How many of its jobs each machine has offline. */
  offline: number[];
  /** How many the attacked machine has under the rule: at least this, or for covering at most. */
  held: number;
  /** Its jobs are ever finer ones, which come after all others. */
  isDust: boolean;
}

/** Each layer of jobs includes the one before it. */
export interface Plan {
  machine: number;
  layers: Layer[];
}

export interface SolvedPlan {
  attack: LinearAttack;
  ratio: Quotient;
  /** The attack is an instance, and has this ratio, wherever none of these is negative. */
  conditions: Polynomial[];
}

type Contest = Pick<FormulaQuestion, 'objective' | 'speeds'>;

/** The layers that end where the groups of an instance do. `heldUpTo` counts among the first `rank` jobs. */
export function layersOf(groups: { offline: number[] }[], heldUpTo: (rank: number) => number): Layer[] {
  const layers: Layer[] = [];
  for (const group of groups) {
    const before = layers.at(-1)?.offline;
    const offline = group.offline.map((count, machine) => count + (before?.[machine] ?? 0));
    layers.push({ offline, held: heldUpTo(offline.reduce((sum, count) => sum + count)), isDust: false });
  }
  return layers;
}

/** Undefined under covering, where the offline schedule leaves a machine without work. */
function bestAmounts({ layers }: Plan, { objective, speeds }: Contest, s: Rational): LinearSolution | undefined {
  const sign = objective === 'cover' ? -1n : 1n;
  const gains = layers.map(({ held }) => sign * BigInt(held));
  const rows = speeds.lines.map((_, machine) => layers.map(({ offline }) => sign * BigInt(offline[machine])));
  return solveProgramme({ gains, rows, limits: speeds.lines.map((line) => scaled(line, sign)) }, s);
}

/** The most harmful sizes at `s`, as functions that stay so nearby. */
export function solvePlan(plan: Plan, contest: Contest, s: Rational): SolvedPlan | undefined {
  const solution = bestAmounts(plan, contest, s);
  if (!solution) return undefined;
  const { amounts, slacks, gain, divisor } = solution;
  const speed = scaled(contest.speeds.lines[plan.machine], divisor);
  return {
    attack: attackOf(plan, amounts, divisor * contest.speeds.divisor),
    ratio: contest.objective === 'cover' ? { top: speed, bottom: scaled(gain, -1n) } : { top: gain, bottom: speed },
    conditions: [...amounts, ...slacks],
  };
}

/**
 * Sizes that run in a straight line from the most harmful at one s to the most harmful at another. Every condition is
 * linear, so they hold all the way, and the ratio is least at an end.
 */
export function stretchPlan(
  plan: Plan,
  contest: Contest,
  from: Rational,
  to: Rational,
): { attack: LinearAttack; least: Real } | undefined {
  const [atFrom, atTo] = [from, to].map((s) => {
    const solution = bestAmounts(plan, contest, s);
    return solution?.amounts.map((amount) => linearValueAt(amount, s).div(rational(solution.divisor)));
  });
  if (!atFrom || !atTo) return undefined;
  const { lines, divisor } = overOneDivisor(atFrom.map((amount, at) => lineThrough(from, amount, to, atTo[at])));
  const ratios = [from, to].map((s) => quotientAt(solvePlan(plan, contest, s)!.ratio, s));
  return { attack: attackOf(plan, lines, divisor * contest.speeds.divisor), least: ratios.reduce(lesserReal) };
}

function attackOf({ machine, layers }: Plan, amounts: Polynomial[], divisor: bigint): LinearAttack {
  const groups: LinearAttack['groups'] = [];
  let dust: Polynomial[] | undefined;
  let placed: number[] | undefined;
  for (const [at, { offline, isDust }] of layers.entries()) {
    const amount = amounts[at];
    if (degreeOf(amount) < 0) continue;
    if (isDust) {
      dust = offline.map((count, other) => plus(dust?.[other] ?? [0n], scaled(amount, BigInt(count))));
      continue;
    }
    for (const group of groups) group.size = plus(group.size, amount);
    groups.push({ size: amount, offline: offline.map((count, other) => count - (placed?.[other] ?? 0)) });
    placed = offline;
  }
  return { machine, groups, dust, divisor };
}
