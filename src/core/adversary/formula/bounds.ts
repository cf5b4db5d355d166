// What the certificates found at one s say about every other s.
import { lcm } from '../../numbers/integers';
import type { Rational } from '../../numbers/rational';
import { compareReals } from '../../numbers/real';
import type { OfflineCase, UpperProof } from '../certificates';
import { solvePlan, type Plan, type SolvedPlan } from './plans';
import { plus, scaled } from './polynomial';
import { quotientAt, type Quotient } from './quotient';
import type { AgainstAllRules, FormulaQuestion } from './types';

/** The weights of a case fit whatever the speeds are. So at every s, the ratio is at most the largest of these. */
export function ceilingsOf({ objective, speeds }: FormulaQuestion, upperProof: UpperProof): Quotient[] {
  return upperProof.flatMap((tree, machine) =>
    weightsIn(tree).map((weights) => {
      const divisor = weights.reduce((common, weight) => lcm(common, weight.d), 1n);
      const terms = weights.map((weight, other) => scaled(speeds.lines[other], weight.n * (divisor / weight.d)));
      const work = terms.reduce(plus);
      const speed = scaled(speeds.lines[machine], divisor);
      return objective === 'cover' ? { top: speed, bottom: work } : { top: work, bottom: speed };
    }),
  );
}

/** An empty case has only zeros, and bounds nothing. */
function weightsIn(tree: OfflineCase): Rational[][] {
  if ('weights' in tree) return tree.weights.some((weight) => weight.n > 0n) ? [tree.weights] : [];
  return [...weightsIn(tree.atMost), ...weightsIn(tree.more)];
}

/** The plan that gives the highest ratio at `s`. Its instance must have an optimum above 0. */
export function mostHarmful(plans: Plan[], question: FormulaQuestion, s: Rational): SolvedPlan {
  const solved = plans.map((plan) => solvePlan(plan, question, s)!);
  return solved.reduce((worst, next) =>
    compareReals(quotientAt(next.ratio, s), quotientAt(worst.ratio, s)) > 0 ? next : worst,
  );
}

export function mapAttacks<From, To>(proof: AgainstAllRules<From>, change: (attack: From) => To): AgainstAllRules<To> {
  if ('rows' in proof) return { rows: proof.rows.map(({ prefix, attack }) => ({ prefix, attack: change(attack) })) };
  return { steps: proof.steps.map((step) => ('attack' in step ? { ...step, attack: change(step.attack) } : step)) };
}
