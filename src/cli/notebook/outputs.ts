import { mimeBundle } from '../../views/bundle';
import { tracebackOf } from '../../views/words/problem';
import { withCellFields, type CellFields } from './edit';
import type { CellRun } from './execute';
import { notebookLines, type Notebook } from './read';

/** The notebook's text with the outputs of these runs in place of the old ones. */
export function withOutputs({ text }: Notebook, runs: CellRun[]): string {
  const fieldsOf = (run: CellRun, count: number): CellFields => ({ execution_count: count, outputs: outputsOf(run) });
  return withCellFields(text, new Map(runs.map((run, order) => [run.index, fieldsOf(run, order + 1)])));
}

function outputsOf({ outcome: { results, problem }, failure }: CellRun): unknown[] {
  const shown = results.map((result) => {
    const forms = Object.entries(mimeBundle(result));
    const data = forms.map(([mime, form]) => [mime, typeof form === 'string' ? notebookLines(form) : form]);
    return { output_type: 'display_data', data: Object.fromEntries(data), metadata: {} };
  });
  if (!problem) return shown;
  const traceback = tracebackOf(failure ?? problem.message);
  return [...shown, { output_type: 'error', ename: problem.code, evalue: problem.message, traceback }];
}
