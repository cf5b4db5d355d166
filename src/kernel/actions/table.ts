import type { Action } from '../../language/request';
import type { Result } from '../../results/types';
import type { Task, TaskFor } from '../task';
import { best } from './best';
import { bound } from './bound';
import { compare } from './compare';
import { evaluate } from './evaluate';
import { formula } from './formula';
import { sample } from './sample';
import { sweepFrame } from './sweep/frame';
import { value } from './value';
import { worst } from './worst';

interface Handler<T> {
  run(task: T): Result;
  /** A run on a tiny budget gives a sound first picture. */
  glance: boolean;
}

const HANDLERS: { [Name in Action['name']]: Handler<TaskFor<Name>> } = {
  evaluate: { run: evaluate, glance: true },
  bound: { run: bound, glance: true },
  compare: { run: compare, glance: true },
  worst: { run: worst, glance: false },
  best: { run: best, glance: true },
  sweep: { run: sweepFrame, glance: false },
  formula: { run: formula, glance: false },
  sample: { run: sample, glance: false },
  value: { run: value, glance: false },
};

export function handlerOf(action: Action): Handler<Task> {
  return HANDLERS[action.name];
}
