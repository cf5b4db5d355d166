// The searches at one rational s. Their certificates are kept in a form that does not depend on s.
import { budgetOf, type Budget } from '../../budget';
import { machineAt, periodLength, type Pattern } from '../../model/pattern';
import { ONE, type Rational } from '../../numbers/rational';
import { compareReals, type Real, type RealRange } from '../../numbers/real';
import { extremeShare } from '../../proof/counts';
import { bestRule, worstCase } from '../adversary';
import type { UpperProof } from '../certificates';
import { listSteps } from '../list-steps';
import type { DustyInstance } from '../many/chain';
import { countUpTo, profilesOf } from '../many/profile';
import { jobCountOf } from '../many/witness';
import { certifiedWorst } from '../many/worst';
import type { BestRule, Question } from '../types';
import { withIdleWeights } from './idle-weights';
import { layersOf, type Layer, type Plan } from './plans';
import { classesAt, machinesAt } from './speeds';
import type { AgainstAllRules, FormulaQuestion } from './types';

/** A rule's ratio at one s. */
export interface RuleSample {
  s: Rational;
  rule: Pattern;
  ratio: RealRange;
  witness: DustyInstance;
  upperProof: UpperProof | undefined;
}

/** What no rule beats at one s. Each attack is a list of plans, of which the most harmful one counts. */
export interface BestSample {
  s: Rational;
  rule: Pattern;
  ratio: RealRange;
  /** It is costly for a long proof that did not close, and is then seldom needed. */
  lowerProof(): AgainstAllRules<Plan[]>;
  upperProof: UpperProof | undefined;
}

/** Far fewer than a second has room for, so that a point deep in a pile is given up quickly. */
const STEPS_PER_SECOND = 400;

/** A rule that the walk cannot lay out in a moment belongs to a piece far too thin to matter. */
const LONGEST_CHOSEN_PERIOD = 100_000n;

function questionAt(question: FormulaQuestion, s: Rational): Question<unknown> {
  const { objective, speeds, n } = question;
  return { objective: { name: objective }, machines: machinesAt(speeds, s), n, budget: budgetFor(question) };
}

export function isOpen({ low, high }: RealRange): boolean {
  return compareReals(low, high) < 0;
}

export function hasLongPeriod(rule: Pattern): boolean {
  return periodLength(rule) > LONGEST_CHOSEN_PERIOD;
}

/** On two machines the budget is counted in steps, so the formula does not depend on how busy the computer is. */
function budgetFor({ speeds, seconds }: FormulaQuestion): Budget {
  if (speeds.lines.length > 2) return budgetOf(seconds);
  let stepsLeft = seconds * STEPS_PER_SECOND;
  const expired = (): boolean => {
    stepsLeft--;
    return stepsLeft < 0;
  };
  return { expired, remaining: () => (1000 * Math.max(0, stepsLeft)) / STEPS_PER_SECOND };
}

export function sampleRule(question: FormulaQuestion, rule: Pattern, s: Rational): RuleSample {
  const found = certifiedWorst(rule, questionAt(question, s));
  const ratio = { low: found.low.ratio, high: found.high };
  const upperProof = found.upperProof && withIdleWeights(question, found.upperProof);
  const plain = found.low.dust && !isOpen(ratio) ? plainWitness(question, rule, s, ratio.low) : undefined;
  return { s, rule, ratio, witness: plain ?? found.low, upperProof };
}

/** A longer instance may owe its ratio to the denominator of this very s. */
const MOST_PLAIN_JOBS = 1000;

/** An instance with this ratio that is no limit, and so is easier to read; undefined if none is found. */
function plainWitness(question: FormulaQuestion, rule: Pattern, s: Rational, ratio: Real): DustyInstance | undefined {
  const { witness, witnessRatio } = worstCase(rule, questionAt(question, s));
  return compareReals(witnessRatio, ratio) === 0 && jobCountOf(witness) <= MOST_PLAIN_JOBS
    ? { jobs: witness }
    : undefined;
}

export function sampleBest(question: FormulaQuestion, s: Rational): BestSample {
  const best = bestRule(questionAt(question, s));
  const { rule, ratio, upperProof } = best;
  return { s, rule, ratio, lowerProof: () => plansOfProof(question, best, s), upperProof };
}

function plansOfProof(question: FormulaQuestion, best: BestRule, s: Rational): AgainstAllRules<Plan[]> {
  if (best.lowerProof) {
    const side = question.objective === 'cover' ? 'most' : 'least';
    const steps = listSteps(best.lowerProof, classesAt(question.speeds, s), ({ machine, instance }, table) => [
      { machine, layers: layersOf(instance, (rank) => extremeShare(table, machine, side, [rank])[0]) },
    ]);
    return { steps };
  }
  const rows = best.proof.map(({ prefix, instance }) => {
    const onFirst = layersOf(instance, (rank) => jobsOnFirst(prefix, rank));
    const onSecond = onFirst.map((layer) => ({ ...layer, held: layer.offline[0] + layer.offline[1] - layer.held }));
    return { prefix, attack: [onFirst, onSecond].map((layers, machine) => ({ machine, layers })) };
  });
  return { rows };
}

function jobsOnFirst(prefix: string, rank: number): number {
  let count = 0;
  for (let at = 0; at < rank; at++) if (machineAt(prefix, at) === 0) count++;
  return count;
}

/** For each machine, the plan of an instance against whichever of `rules` suffers least from each layer. */
export function plansAgainst(question: FormulaQuestion, rules: Pattern[], { jobs, dust }: DustyInstance): Plan[] {
  const { lines } = question.speeds;
  const mildest = question.objective === 'cover' ? Math.max : Math.min;
  const profilesOfRules = rules.map((rule) => profilesOf(rule, lines.length, question.n ?? Infinity));
  return lines.map((_, machine) => {
    const profiles = profilesOfRules.map((ofRule) => ofRule[machine]);
    const layers = layersOf(jobs, (rank) => mildest(...profiles.map((profile) => countUpTo(profile, rank))));
    if (!dust) return { machine, layers };

    const grains = profiles.reduce((common, { period }) => common * period, 1);
    const held = mildest(...profiles.map(({ period, perPeriod }) => (grains / period) * perPeriod));
    const dustOn = (target: number): Layer => {
      const offline = lines.map((__, other) => (other === target ? grains : 0));
      return { offline, held, isDust: true };
    };
    return { machine, layers: [...layers, ...lines.map((__, target) => dustOn(target))] };
  });
}

export function isOne(ratio: Real): boolean {
  return compareReals(ratio, ONE) === 0;
}
