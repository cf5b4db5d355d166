// The l_p norm at a finite p above 1. Nothing here is a worst case: it tries instances of two sizes against greedy
// offline schedules, for a low end, and takes the high end from the makespan.
import type { Budget } from '../../budget';
import { layOut, type Pattern } from '../../model/pattern';
import type { Assignment } from '../../model/work';
import { rational, toNumber, type Rational } from '../../numbers/rational';
import { approximate } from '../../numbers/real';
import type { Instance } from '../certificates';
import type { Question, WorstCase } from '../types';
import { defenderOf } from './defender';
import { inWholeSizes, oneJob, witnessOf, worseWitness } from './witness';
import { worstRatioOnMany } from './worst';

/** The first `large` jobs have `size`, and the others `SMALL`. */
interface Shape {
  large: number;
  size: number;
}

interface Trial extends Shape {
  jobs: Instance;
  ratio: number;
}

interface Field {
  p: number;
  speeds: number[];
  /** The rule's machines for as many jobs as are tried. */
  assignment: Assignment;
}

const SMALL = 12;
const COARSE_SIZES = [15, 18, 24, 30, 36, 48, 72, 96, 144, 192, 288, 384, 768];
const MOST_LARGE_JOBS = 24;

/** One trial takes about jobs × machines steps, and may take this many. */
const STEPS_A_TRIAL = 200_000;

/** Scaled by the largest load, so that no power overflows. */
function normOf(loads: number[], p: number): number {
  const largest = loads.reduce((most, load) => Math.max(most, load));
  return largest * loads.reduce((sum, load) => sum + (load === largest ? 1 : (load / largest) ** p), 0) ** (1 / p);
}

/** The machine on which a job adds least to the sum of the powers. */
function greedyMachine({ p, speeds }: Field, loads: number[], size: number): number {
  const logCosts = loads.map((load, machine) => {
    const after = load + size / speeds[machine];
    return Math.log(after) + Math.log1p(-((load / after) ** p)) / p;
  });
  return logCosts.reduce((best, cost, machine) => (cost < logCosts[best] ? machine : best), 0);
}

/** The worst number of jobs for one shape. */
function trialOf(field: Field, shape: Shape): Trial {
  const { p, speeds, assignment } = field;
  const ruleLoads = speeds.map(() => 0);
  const offlineLoads = speeds.map(() => 0);
  const groups = [shape.size, SMALL].map((size) => ({ size, count: 0, offline: speeds.map(() => 0) }));
  let worst: Trial | undefined;
  for (let job = 0; job < assignment.length; job++) {
    const group = groups[job < shape.large ? 0 : 1];
    const machine = greedyMachine(field, offlineLoads, group.size);
    group.count++;
    group.offline[machine]++;
    offlineLoads[machine] += group.size / speeds[machine];
    ruleLoads[assignment[job]] += group.size / speeds[assignment[job]];
    const ratio = normOf(ruleLoads, p) / normOf(offlineLoads, p);
    if (worst && !(ratio > worst.ratio * (1 + 1e-12))) continue;
    const jobs = groups.map(({ size, count, offline }) => ({ size: rational(size), count, offline: [...offline] }));
    worst = { ...shape, jobs, ratio };
  }
  return worst!;
}

function worstTrial(field: Field, budget: Budget): Trial {
  let worst = trialOf(field, { large: 0, size: SMALL });
  const attempt = (large: number, size: number): void => {
    const trial = budget.expired() ? worst : trialOf(field, { large, size });
    if (trial.ratio > worst.ratio * (1 + 1e-12)) worst = trial;
  };
  for (let large = 1; large <= Math.min(MOST_LARGE_JOBS, 2 * field.speeds.length); large++) {
    for (const size of COARSE_SIZES) attempt(large, size);
  }
  const coarse = worst;
  const step = Math.ceil(coarse.size / 48);
  for (let size = Math.max(SMALL, Math.ceil(coarse.size / 1.5)); size < coarse.size * 1.5; size += step)
    attempt(coarse.large, size);
  return worst;
}

export function worstNormFound(pattern: Pattern, exponent: Rational, question: Question<never>): WorstCase {
  const defender = defenderOf(pattern, question);
  const { floatSpeeds: speeds } = defender.contest;
  const p = toNumber(exponent);
  const jobCount = Math.min(defender.profiles[0].n, 20 * speeds.length, Math.ceil(STEPS_A_TRIAL / speeds.length));
  const trial = worstTrial({ p, speeds, assignment: layOut(pattern, jobCount) }, question.budget);
  const first = oneJob(defender);
  const { jobs, ratio } = worseWitness(first, witnessOf(defender, { jobs: inWholeSizes(trial.jobs) }));

  // A norm lies between the largest load and m^(1/p) times it. The last factor covers the rounding.
  const makespanRatio = worstRatioOnMany(pattern, { ...question, objective: { name: 'makespan' } }).high;
  const high = speeds.length ** (1 / p) * approximate(makespanRatio) * (1 + 1e-12);
  return {
    ratio: { low: ratio, high },
    witness: jobs,
    witnessRatio: ratio,
    growth: [{ n: 1, ratio: first.ratio }],
    searchedTo: 1,
  };
}
