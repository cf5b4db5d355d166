import type { Outcome, Submission } from '../../kernel/submission';
import { problemText } from '../../views/words/problem';
import type { Notebook } from './read';

export interface CellRun {
  /** Among all the notebook's cells, from 0. */
  index: number;
  outcome: Outcome;
  /** The outcome's problem in words, with the number of its cell. */
  failure: string | undefined;
}

type Run = (submission: Submission) => Promise<Outcome>;

/** Runs the ordinal cells in order, each under the declarations above it. A cell that fails does not stop the rest. */
export async function* runCells({ cells }: Notebook, run: Run): AsyncGenerator<CellRun> {
  const indices = cells.flatMap(({ ordinalSource }, index) => (ordinalSource === undefined ? [] : [index]));
  const all = cells.flatMap(({ ordinalSource }) => ordinalSource ?? []);
  for (const [place, index] of indices.entries()) {
    const sources = all.slice(0, place + 1);
    const outcome = await run({ sources });
    const failure = outcome.problem && problemText(outcome.problem, sources, (cell) => `Cell ${indices[cell] + 1}`);
    yield { index, outcome, failure };
  }
}
