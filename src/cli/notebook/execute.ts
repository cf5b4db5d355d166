import type { Outcome, Submission } from '../../kernel/submission';
import { mimeBundle } from '../../views/bundle';
import { problemText, tracebackOf } from '../../views/words/problem';
import { withCellFields, type CellFields } from './edit';
import { linesOf, type Notebook } from './read';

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

/** The notebook's text with the outputs of these runs in place of the old ones. */
export function withOutputs({ text }: Notebook, runs: CellRun[]): string {
  const fieldsOf = (run: CellRun, count: number): CellFields => ({ execution_count: count, outputs: outputsOf(run) });
  return withCellFields(text, new Map(runs.map((run, order) => [run.index, fieldsOf(run, order + 1)])));
}

function outputsOf({ outcome: { results, problem }, failure }: CellRun): unknown[] {
  const shown = results.map((result) => {
    const forms = Object.entries(mimeBundle(result));
    const data = forms.map(([mime, form]) => [mime, typeof form === 'string' ? linesOf(form) : form]);
    return { output_type: 'display_data', data: Object.fromEntries(data), metadata: {} };
  });
  if (!problem) return shown;
  const traceback = tracebackOf(failure ?? problem.message);
  return [...shown, { output_type: 'error', ename: problem.code, evalue: problem.message, traceback }];
}
