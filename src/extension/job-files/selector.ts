import * as vscode from 'vscode';

/** The languages that start the extension. The first is the format of `.jobs` files; the others name no format. */
export const JOBS_LANGUAGE = 'ordinal-jobs';
export const DATA_LANGUAGE = 'ordinal-data';
export const JSON_LANGUAGE = 'ordinal-json';
export const SETTINGS_SECTION = 'ordinal.jobFiles';

/** Previewed by name too, since another extension or the user may give them some other language. */
const ALWAYS = ['*.jobs', '*.jobs.csv', '*.jobs.json', '*.swf'];

/** The documents that are previewed. */
export function jobFileSelector(): vscode.DocumentFilter[] {
  const languages = [JOBS_LANGUAGE, DATA_LANGUAGE, JSON_LANGUAGE];
  const patterns = [...ALWAYS.map(inAnyCase).map(atAnyDepth), ...userPatterns()];
  return [...languages.map((language) => ({ language })), ...patterns.map((pattern) => ({ pattern }))];
}

export function isJobFile(document: vscode.TextDocument): boolean {
  return document.uri.scheme !== 'vscode-notebook-cell' && vscode.languages.match(jobFileSelector(), document) > 0;
}

export function userPatterns(): string[] {
  const setting: unknown = vscode.workspace.getConfiguration(SETTINGS_SECTION).get('patterns');
  const patterns = [setting]
    .flat()
    .filter((pattern): pattern is string => typeof pattern === 'string' && pattern !== '');
  return patterns.map(atAnyDepth);
}

function inAnyCase(pattern: string): string {
  return pattern.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** A full path stays as it is. */
function atAnyDepth(pattern: string): string {
  return /^(?:\*\*|\/|[a-z]:)/i.test(pattern) ? pattern : `**/${pattern.replace(/^\.\//, '')}`;
}
