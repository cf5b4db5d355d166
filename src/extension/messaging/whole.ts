// What was cut from a saved result: from memory if it is still there, and else computed again from its cell.
import * as vscode from 'vscode';
import { canComplete, completeResult } from '../../kernel/complete';
import type { Submission } from '../../kernel/submission';
import { variableSpeedOf } from '../../results/machines';
import type { Result } from '../../results/types';
import type { Services } from '../services';
import { findOrigin, runAgain, type Origin } from './origin';

/** Throws at once if the result's cell is needed, and has changed. The work starts when the answer is called. */
export function wholeSource(editor: vscode.NotebookEditor, result: Result, services: Services): () => Promise<Result> {
  const atHand = canComplete(result) ? services.uncut.wholeOf(result) : result;
  if (atHand) return async () => atHand;
  const origin = findOrigin(editor, result);
  return async () => computeWhole(result, origin, services);
}

function computeWhole(result: Result, origin: Origin, services: Services): Thenable<Result> {
  const progress = {
    location: vscode.ProgressLocation.Notification,
    title: 'Computing the whole result',
    cancellable: true,
  };
  return vscode.window.withProgress(progress, (_, token) => {
    const abort = new AbortController();
    token.onCancellationRequested(() => abort.abort());
    const submission = { sources: origin.sources, overrides: overridesOf(result) };
    return completeResult(result, submission, (more) => runAgain(origin, more, services, abort.signal));
  });
}

/** The result on show may be a slider's. */
function overridesOf(result: Result): Submission['overrides'] {
  const slid = (name: string): boolean =>
    result.settings.some((setting) => setting.name === name && setting.origin === 'override');
  return {
    s: (slid('s') && variableSpeedOf(result)?.exact) || undefined,
    p: (slid('p') && result.p?.exact) || undefined,
  };
}
