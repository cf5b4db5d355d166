// Reads the draft's file in the kernel, to learn what is wrong with it, and which of s and p it declares.
import * as vscode from 'vscode';

import { readRelative } from '../files';
import { formulaOf, HEAD_LENGTH, headSettings, type FileCall } from '../job-files/scan';
import type { Services } from '../services';
import { EVALUATE_TITLE } from './command-id';
import { refusalOf } from './from-text';

export async function declaredBy(call: FileCall, base: vscode.Uri, services: Services): Promise<('s' | 'p')[]> {
  const bytes = await readRelative(base, call.path);
  const progress = { location: vscode.ProgressLocation.Window, title: `${EVALUATE_TITLE}: reading the file` };
  const { results, problem } = await vscode.window.withProgress(progress, () =>
    services.run({ sources: [`jobs = ${formulaOf(call)}\nbound`] }, { readFile: async () => bytes.slice() }),
  );
  if (problem) throw refusalOf(problem);
  // `p = none` leaves no trace in a result.
  const head = headSettings(new TextDecoder().decode(bytes.subarray(0, 2 * HEAD_LENGTH)), call);
  const isFromFile = (name: string): boolean =>
    results[0].settings.some((setting) => setting.name === name && setting.origin === 'file');
  return (['s', 'p'] as const).filter((name) => isFromFile(name) || head[name] !== undefined);
}
