import type * as vscode from 'vscode';
import { scanJobs } from '../../jobs/read';
import type { JobScan, ReadOptions } from '../../jobs/types';
import { quoteString } from '../../language/values';
import { JOBS_LANGUAGE } from './selector';

/** A job file as `file(...)` names it. */
export interface FileCall {
  path: string;
  options: ReadOptions;
}

/** Reading shares a thread with every other extension. A longer text is left to the kernel's worker. */
export const LONGEST_SCAN = 1_000_000;
/** Of a longer one, this much is searched for `s` and `p`. */
export const HEAD_LENGTH = 10_000;

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

/** By its name, and by the language that the user chose for it. */
export function callOf({ uri, languageId }: vscode.TextDocument): FileCall {
  const path = nameOf(uri);
  return { path, options: languageId === JOBS_LANGUAGE && !/\.jobs$/i.test(path) ? { format: 'jobs' } : {} };
}

export function formulaOf({ path, options }: FileCall): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return `file(${[quoteString(path), ...given.map(([name, value]) => `${name} = ${quoteString(value)}`)].join(', ')})`;
}

/** The settings in the first lines of a text. */
export function headSettings(text: string, { path, options }: FileCall): JobScan['settings'] {
  const head = text.length <= HEAD_LENGTH ? text : text.slice(0, text.lastIndexOf('\n', HEAD_LENGTH) + 1);
  return scanJobs(head, path, options).settings;
}
