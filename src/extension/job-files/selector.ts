import * as vscode from 'vscode';

export const JOBS_LANGUAGE = 'ordinal-jobs';
export const SETTINGS_SECTION = 'ordinal.jobFiles';

const ALWAYS = ['*.jobs', '*.jobs.csv', '*.jobs.json', '*.swf'];

/** The documents that are previewed. A pattern may match at any depth, unless it is a full path. */
export function jobFileSelector(): vscode.DocumentFilter[] {
  const setting: unknown = vscode.workspace.getConfiguration(SETTINGS_SECTION).get('patterns');
  const more = [setting].flat().filter((pattern): pattern is string => typeof pattern === 'string' && pattern !== '');
  const anyCase = ALWAYS.map((pattern) => pattern.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`));
  const patterns = [...anyCase, ...more].map((pattern) =>
    /^(?:\*\*|\/|[a-z]:)/i.test(pattern) ? pattern : `**/${pattern.replace(/^\.\//, '')}`,
  );
  return [{ language: JOBS_LANGUAGE }, ...patterns.map((pattern) => ({ pattern }))];
}

export function isJobFile(document: vscode.TextDocument): boolean {
  return document.uri.scheme !== 'vscode-notebook-cell' && vscode.languages.match(jobFileSelector(), document) > 0;
}
