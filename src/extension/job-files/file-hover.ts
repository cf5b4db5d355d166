import * as vscode from 'vscode';
import type { FileSettingName, Span } from '../../jobs/types';
import { rangeOf } from '../editing/documents';
import { NO_ROWS, PREVIEW_BUDGET, type JobDocument } from './job-document';
import { evaluationsOf, previewOf, type Focus } from './preview';
import { exponentWords, jobWords, machineWords } from './words';

export async function fileHover(
  file: JobDocument,
  position: vscode.Position,
  token: vscode.CancellationToken,
): Promise<vscode.Hover | undefined> {
  const { document } = file;
  const offset = document.offsetAt(position);
  const covers = (span: Span | undefined): boolean => span !== undefined && span.start <= offset && offset <= span.end;
  const setting = (['s', 'p', 'm', 'speeds'] as const).find((name) => covers(file.settings[name]));
  const job = file.jobAt(offset);
  const onJob = job !== undefined || (!file.scan && !setting);

  const outcome = await file.evaluate(token, onJob ? offset : undefined);
  if (!outcome) return undefined;
  const [result] = evaluationsOf(outcome);
  const row = onJob ? result?.jobs.find(({ position }) => !job || position === job.position) : undefined;
  const focus = setting
    ? await settingFocus(file, setting, token)
    : row && { words: jobWords(row, result), rank: row.rank };
  if (token.isCancellationRequested) return undefined;

  // On a bad line, its diagnostic says it all.
  const problems = file.scan?.problems ?? [];
  if (!focus && problems.some(({ place, choice }) => !choice && place?.line === position.line + 1)) return undefined;
  const span = setting ? file.settings[setting] : job;
  const line = document.lineAt(position.line).range;
  // The editor keeps a hover while the pointer is in its range, so one that speaks of a job must not cover others.
  const range = span ? rangeOf(document, span) : (document.getWordRangeAtPosition(position) ?? line);
  return new vscode.Hover(previewOf(outcome, document.uri, file.call, focus), range);
}

/** A bound needs no jobs, so it shows even while the file has none, or has mistakes. */
async function settingFocus(
  file: JobDocument,
  name: FileSettingName,
  token: vscode.CancellationToken,
): Promise<Focus | undefined> {
  const formula = file.settings[name]?.formula;
  if (formula === undefined) return undefined;
  if (formula === 'none') return { words: '**p = none**: no norm is evaluated.' };
  const objective = name === 'p' ? 'norm' : 'cover';
  const declarations = name === 'p' ? `p = ${formula}` : file.machineDeclarations();
  const source = `${declarations}\nobjective = ${objective}\n${PREVIEW_BUDGET}\nbound`;
  const outcome = await file.runs.get({ sources: [source], rows: NO_ROWS }, token);
  const bound = outcome?.results.find((result) => result.kind === 'bound');
  return bound && { words: name === 'p' ? exponentWords(bound) : machineWords(bound), objective };
}
