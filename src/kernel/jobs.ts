import { worstCase } from '../core/adversary/adversary';
import { InputError, placed } from '../core/errors';
import { generate } from '../core/generators/generate';
import { compareReals } from '../core/numbers/real';
import { rankJobs, type RankedJobs } from '../core/model/rank';
import { listedSizes, sizesOfGroups, type Sizes } from '../core/model/sizes';
import type { JobGroup } from '../language/request';
import { isNumerical } from './judge';
import { readableWitness } from './rounded-inputs';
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
      return { ...rankJobs(sizesOfList(source.groups)), names: namesOf(source.groups), notes: [] };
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

/** A range first gets room for its largest size, and is then filled in. */
function sizesOfList(groups: JobGroup[]): Sizes {
  const sizes = listedSizes(groups);
  const { scaled, denominator } = sizes;
  let start = 0;
  for (const { count, range } of groups) {
    if (range) {
      const first = range.first * denominator;
      const step = range.step * denominator;
      if (Array.isArray(scaled)) {
        for (let at = 0; at < count; at++) scaled[start + at] = first + BigInt(Math.floor(at / range.copies)) * step;
      } else {
        fillWithFloats(scaled.subarray(start, start + count), Number(first), Number(step), range.copies);
      }
    }
    start += count;
  }
  return sizes;
}

/** Every size is a safe integer, so the floats are exact. */
function fillWithFloats(scaled: Float64Array, first: number, step: number, copies: number): void {
  for (let at = 0; at < scaled.length; at++) scaled[at] = first + Math.floor(at / copies) * step;
}

function namesOf(groups: JobGroup[]): string[] | undefined {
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
    ...rankJobs(sizesOfGroups(readableWitness(worst.witness, settings))),
    notes: [`These jobs are ${found} for ${summary.name} on ${scope}.`],
  };
}
