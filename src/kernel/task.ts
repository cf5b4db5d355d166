import type { Budget } from '../core/budget';
import type { Objective } from '../core/model/objective';
import type { Action, Settings } from '../language/request';
import type { Result } from '../results/types';
import type { Session } from './session';

/** One action for one objective: the work behind one result. */
export interface Task<A extends Action = Action> {
  session: Session;
  action: A;
  /** Which of the cell's actions this is, from 0. */
  index: number;
  objective: Objective;
  settings: Settings;
  /** Starts the clock for one search. */
  budget(): Budget;
  /** Shows what is known so far. `draft` is not called when the last report was a moment ago. */
  report(draft: () => Result): void;
  /** Shows a rare step that must not be skipped, as a report may be: a first picture, say, before a long search. */
  show(result: Result): void;
}

type Named<A, Name> = A extends { name: infer Names } ? (Name extends Names ? A : never) : never;

export type TaskFor<Name extends Action['name']> = Task<Named<Action, Name>>;
