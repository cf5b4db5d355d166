import { worstCase } from '../core/adversary/adversary';
import { InputError, placed } from '../core/errors';
import { generate } from '../core/generators/generate';
import { compareReals } from '../core/numbers/real';
import { rankJobs, type RankedJobs } from '../core/model/rank';
import { listedSizes, sizesOfGroups, type SizeGroup } from '../core/model/sizes';
import { isNumerical } from './judge';
import { ordinalRule } from './rules';
import type { Task } from './task';

export interface Jobs extends RankedJobs {
  /** By position. */
  names?: string[];
  notes: string[];
}

/** The jobs in force, with their sizes. */
export function jobsOf(task: Task): Jobs {
  try {
    return loadJobs(task);
  } catch (error) {
    throw placed(error, task.settings.origins.jobs.place);
  }
}

function loadJobs(task: Task): Jobs {
  const source = task.settings.jobs;
  switch (source?.kind) {
    case undefined:
      throw new InputError('no-jobs', `${task.action.name} needs jobs. Declare them first, as in jobs = 5, 4, 3.`);
    case 'names':
      throw new InputError('no-sizes', `${task.action.name} needs sizes, and these jobs have names alone.`);
    case 'list':
      return { ...rankJobs(listedSizes(source.groups)), names: namesOf(source.groups), notes: [] };
    case 'generator':
      return { ...rankJobs(generate(source.call)), notes: [] };
    case 'witness':
      return witnessOf(task, source.n);
    case 'file': {
      const file = task.session.file!;
      file.ranked ??= rankJobs(file.content.sizes);
      return { ...file.ranked, names: file.content.names, notes: file.content.notes };
    }
  }
}

function namesOf(groups: (SizeGroup & { name?: string })[]): string[] | undefined {
  if (groups.every(({ name }) => name === undefined)) return undefined;
  const names: string[] = [];
  for (const { name = '', count } of groups) for (let copy = 0; copy < count; copy++) names.push(name);
  return names;
}

function witnessOf(task: Task, n: number | undefined): Jobs {
  const { objective, settings } = task;
  const { pattern, summary } = ordinalRule(task, 'witness', n);
  const budget = task.budget();
  const worst = worstCase(pattern, { objective, machines: settings.machines, n, budget });
  const scope = n === undefined ? 'any number of jobs' : `up to ${n} jobs`;
  const reached = compareReals(worst.witnessRatio, worst.ratio.high) >= 0;
  const searched = isNumerical(objective) ? 'the worst instance found numerically' : undefined;
  const found = searched ?? (reached ? 'a worst instance' : 'the worst instance found');
  return {
    ...rankJobs(sizesOfGroups(worst.witness)),
    notes: [`These jobs are ${found} for ${summary.name} on ${scope}.`],
  };
}
