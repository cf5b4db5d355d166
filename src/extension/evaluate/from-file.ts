// Reads the draft's file in the kernel, to learn what is wrong with it, and what it says of s, p and the machines.
import * as vscode from 'vscode';
import type { FileFacts, Submission } from '../../kernel/submission';
import { readRelative } from '../files';
import { formulaOf, HEAD_LENGTH, headSettings, type FileCall } from '../job-files/scan';
import type { Services } from '../services';
import { EVALUATE_TITLE } from './command-id';
import { refusalOf } from './from-text';

/** No action has this number, so the file is read and nothing is computed. */
const NO_ACTION: Submission['only'] = { action: -1, objective: 'cover' };

export async function factsOf(call: FileCall, base: vscode.Uri, services: Services): Promise<FileFacts> {
  const bytes = await readRelative(base, call.path);
  const progress = { location: vscode.ProgressLocation.Window, title: `${EVALUATE_TITLE}: reading the file` };
  const submission = { sources: [`jobs = ${formulaOf(call)}`], only: NO_ACTION };
  const { fileFacts, problem } = await vscode.window.withProgress(progress, () =>
    services.run(submission, { readFile: async () => bytes.slice() }),
  );
  if (problem) throw refusalOf(problem);
  const facts = fileFacts!;
  // `p = none` leaves no trace in what the kernel reads.
  const head = headSettings(new TextDecoder().decode(bytes.subarray(0, 2 * HEAD_LENGTH)), call);
  return head.p ? { ...facts, declared: [...facts.declared, 'p'] } : facts;
}
