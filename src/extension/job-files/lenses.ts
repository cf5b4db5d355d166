import * as vscode from 'vscode';
import { onPaperMachines } from '../../results/machines';
import { machinesTitle } from '../../views/words/machines';
import { objectiveTitle } from '../../views/words/phrases';
import { EVALUATE_COMMAND } from '../evaluate/command-id';
import type { JobDocument } from './job-document';
import { fullResultArguments } from './link';
import { evaluationsOf } from './preview';
import { ratioWords } from './words';

/** One lens for each objective. None while the file has mistakes, which the diagnostics show. */
export async function lensesOf(file: JobDocument, token: vscode.CancellationToken): Promise<vscode.CodeLens[]> {
  const results = evaluationsOf(await file.evaluate(token));
  return results.map((result) => {
    const machines = onPaperMachines(result) ? '' : `, ${machinesTitle(result)}`;
    return new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), {
      title: `${objectiveTitle(result)}${machines}: ${ratioWords(result)}`,
      tooltip: 'Open the full result',
      command: EVALUATE_COMMAND,
      arguments: [fullResultArguments(file.document.uri, file.call, result)],
    });
  });
}
