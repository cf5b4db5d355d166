import { tightBound } from '../../core/bounds/tight';
import { InputError } from '../../core/errors';
import { generate } from '../../core/generators/generate';
import { perturb } from '../../core/generators/noise';
import { derivedSeed } from '../../core/generators/random';
import { GENERATORS } from '../../core/generators/table';
import { toNumber } from '../../core/numbers/rational';
import { findOptimum } from '../../core/optimum/optimum';
import type { Optimum } from '../../core/optimum/types';
import { rankJobs, type RankedJobs } from '../../core/model/rank';
import { loadsUnder, type Assignment } from '../../core/model/work';
import { commonOf, settingsBut } from '../common';
import { jobsOf, type Jobs } from '../jobs';
import { improved, ratioRange } from '../judge';
import { toQuantity } from '../../results/quantity';
import type { SampleResult } from '../../results/types';
import { applyRule, chooseRule, type ChosenRule } from '../rules';
import type { TaskFor } from '../task';
import { defaultRules } from './compare';
import { emptyTally, record, summarise } from './tally';

type SampleTask = TaskFor<'sample'>;

export function sample(task: SampleTask): SampleResult {
  const { settings, objective, action } = task;
  const source = settings.jobs;
  const call = source?.kind === 'generator' && GENERATORS[source.call.name].seeded ? source.call : undefined;
  const fixed = call ? undefined : fixedJobs(task);
  const noise = toNumber(action.noise);
  const bound = tightBound(objective, settings.machines)?.value;
  const jobCount = call?.n ?? fixed!.order.length;
  const rules = (action.rules ?? defaultRules(task)).map((rule) => chooseRule(task, rule, jobCount));
  const tallies = rules.map(({ summary }) => emptyTally(summary, action.trials));
  let trialsDone = 0;
  let unproven = 0;

  const common = commonOf(task, settingsBut('rule'), [...(fixed?.notes ?? []), ...rules.flatMap(({ notes }) => notes)]);
  const soFar = (): SampleResult => ({
    kind: 'sample',
    ...common,
    jobCount,
    trials: action.trials,
    trialsDone,
    unproven,
    noise: toQuantity(action.noise),
    keepOrder: action.keepOrder,
    ...summarise(tallies, bound),
  });

  task.report(soFar);
  const solve = (jobs: RankedJobs): Optimum =>
    findOptimum(jobs.sizes, settings.machines, objective, { budget: task.budget() });
  const fixedOptimum = fixed && solve(fixed);
  while (trialsDone < action.trials) {
    const seed = derivedSeed(call?.seed ?? 1, trialsDone);
    trialsDone++;
    const jobs = fixed ?? rankJobs(generate({ ...call!, seed }));
    const optimum = fixedOptimum ?? solve(jobs);
    if (!optimum.proven) unproven++;
    const seen = noise > 0 ? asSeen(jobs, noise, derivedSeed(seed, 0), action.keepOrder) : undefined;
    rules.forEach((rule, index) => {
      const assignment = seen ? misled(task, rule, seen) : applyRule(task, rule, jobs).assignment;
      const loads = loadsUnder(jobs.sizes, assignment, settings.machines);
      const ratio = ratioRange(objective, loads, improved(objective, optimum, assignment, loads));
      record(tallies[index], { trial: trialsDone, seed, ratio }, bound);
    });
    task.report(soFar);
  }
  return soFar();
}

function fixedJobs(task: SampleTask): Jobs {
  if (task.action.noise.n !== 0n) return jobsOf(task);
  throw new InputError(
    'nothing-to-sample',
    'Every trial would be the same. Draw the jobs, as in jobs = uniform(n = 20), or add noise, as in sample(noise = 0.1).',
  );
}

/** The jobs as the rules see them, and the true rank of each seen rank. */
interface Seen extends RankedJobs {
  trueRanks?: Uint32Array;
}

/** To keep the order, the wrong estimates are sorted and dealt out again by true rank. */
function asSeen({ sizes, order }: RankedJobs, noise: number, seed: number, keepOrder: boolean): Seen {
  const seen = rankJobs({ scaled: perturb(sizes.scaled, noise, seed), denominator: 1n });
  if (keepOrder) return { sizes: seen.sizes, order };
  return { sizes: seen.sizes, order: seen.order.map((rank) => order[rank]), trueRanks: seen.order };
}

/** The machines, by true rank, that a rule picks from wrong estimates. */
function misled(task: SampleTask, rule: ChosenRule, seen: Seen): Assignment {
  const { assignment } = applyRule(task, rule, seen);
  if (!seen.trueRanks) return assignment;
  const byTrueRank = assignment.slice();
  seen.trueRanks.forEach((trueRank, seenRank) => (byTrueRank[trueRank] = assignment[seenRank]));
  return byTrueRank;
}
