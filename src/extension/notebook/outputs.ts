// Results and problems as notebook outputs, and back.
import * as vscode from 'vscode';
import type { Problem } from '../../core/errors';
import type { LiveMetadata } from '../../results/messages';
import { RESULT_MIME } from '../../results/parts';
import { readResult } from '../../results/read';
import type { Result } from '../../results/types';
import { mimeBundle } from '../../views/bundle';
import { tracebackOf } from '../../views/words/problem';

/** An output may be saved at any moment. Its picture and its text outlast the run, so they never say that it goes on. */
export function resultOutput(result: Result, runId: string): vscode.NotebookCellOutput {
  const atRest: Result = result.status === 'running' ? { ...result, status: 'stopped' } : result;
  const forms = { ...mimeBundle(atRest), [RESULT_MIME]: JSON.stringify(result) };
  const items = Object.entries(forms).map(([mime, form]) => vscode.NotebookCellOutputItem.text(String(form), mime));
  const live: LiveMetadata = { ordinalRun: runId };
  return new vscode.NotebookCellOutput(items, { outputType: 'display_data', ...live });
}

export function errorOutput({ code, message }: Problem, text: string): vscode.NotebookCellOutput {
  const traceback = tracebackOf(text);
  const item = vscode.NotebookCellOutputItem.error({ name: code, message, stack: traceback.join('\n') });
  // Left to split the text itself, the serializer would double each line break.
  const originalError = { output_type: 'error', ename: code, evalue: message, traceback };
  return new vscode.NotebookCellOutput([item], { outputType: 'error', originalError });
}

/** The results in a cell's outputs that came from these inputs, less any that are damaged. */
export function savedResults(cell: vscode.NotebookCell, inputs: string): Result[] {
  const items = cell.outputs.flatMap((output) => output.items.filter(({ mime }) => mime === RESULT_MIME));
  const texts = items.map(({ data }) => new TextDecoder().decode(data));
  // A slider asks this of every cell at each step, so most are ruled out unparsed.
  const results = texts
    .filter((text) => text.includes(inputs))
    .flatMap((text) => {
      try {
        return readResult(JSON.parse(text));
      } catch {
        return [];
      }
    });
  return results.filter((result) => result.inputs === inputs);
}
