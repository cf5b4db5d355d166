// The parts of a hover that a job file and a path to one share.
import * as vscode from 'vscode';
import { excerpt } from '../../core/errors';
import type { EvaluationResult } from '../../kernel/results/types';
import type { Outcome } from '../../kernel/submission';
import type { Theme } from '../../views/chart/ink';
import { previewSvg } from '../../views/preview';
import { commandLink, fullResultArguments } from './link';
import type { FileCall } from './scan';
import { instanceWords, literal, problemWords, resultWords } from './words';

export interface Focus {
  /** Markdown about what is under the pointer. */
  words: string;
  rank?: number;
  /** The objective to draw, if not the first. */
  objective?: EvaluationResult['objective'];
}

const LONGEST_NOTES = 600;

export function evaluationsOf(outcome: Outcome | undefined): EvaluationResult[] {
  return outcome?.results.filter((result) => result.kind === 'evaluation') ?? [];
}

/** What is under the pointer, then the picture with its ratio and bound, then the link. */
export function previewOf(outcome: Outcome, uri: vscode.Uri, call: FileCall, focus?: Focus): vscode.MarkdownString[] {
  const { problem } = outcome;
  const results = evaluationsOf(outcome);
  const shown = results.find(({ objective }) => objective === focus?.objective) ?? results.at(0);
  const parts = focus ? [focus.words] : [];
  if (!shown) {
    const contents = [...parts, ...(problem ? [problemWords(problem)] : [])].map(markdown);
    const choice = problem?.choice && commandLink('Choose and evaluate…', fullResultArguments(uri, call));
    return choice ? [...contents, choice] : contents;
  }
  const others = results.filter((result) => result !== shown).map(resultWords);
  const notes = focus ? [] : [literal(excerpt(shown.notes.join(' '), LONGEST_NOTES))];
  parts.push([resultWords(shown), picture(shown, focus?.rank), instanceWords(shown), ...others, ...notes].join('\n\n'));
  return [...parts.map(markdown), commandLink('Open the full result', fullResultArguments(uri, call, shown))];
}

function markdown(text: string): vscode.MarkdownString {
  return new vscode.MarkdownString(text);
}

function picture(result: EvaluationResult, highlightRank: number | undefined): string {
  const bytes = new TextEncoder().encode(previewSvg(result, { theme: currentTheme(), highlightRank }));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `![The rule's schedule, above the offline schedule](data:image/svg+xml;base64,${base64})`;
}

function currentTheme(): Theme {
  const { Light, Dark, HighContrast, HighContrastLight } = vscode.ColorThemeKind;
  const themes: Record<vscode.ColorThemeKind, Theme> = {
    [Light]: 'light',
    [Dark]: 'dark',
    [HighContrast]: 'high-contrast',
    [HighContrastLight]: 'high-contrast-light',
  };
  return themes[vscode.window.activeColorTheme.kind];
}
