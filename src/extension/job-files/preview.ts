// The parts of a hover that a job file and a path to one share.
import * as vscode from 'vscode';
import { excerpt } from '../../core/errors';
import { machineCountOf } from '../../results/machines';
import type { EvaluationResult } from '../../results/types';
import type { Outcome } from '../../kernel/submission';
import type { Theme } from '../../views/chart/ink';
import { previewSvg } from '../../views/preview';
import { formatCount } from '../../views/words/numbers';
import { EVALUATE_COMMAND } from '../evaluate/command-id';
import { commandLink, fullResultArguments, statedMachinesArguments } from './link';
import type { FileCall } from './scan';
import { machinesToOffer } from './stated-machines';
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

/** A hover shows about four lines and the picture before it scrolls, so the ratio and the link stand above it. */
export function previewOf(outcome: Outcome, uri: vscode.Uri, call: FileCall, focus?: Focus): vscode.MarkdownString[] {
  const { problem } = outcome;
  const results = evaluationsOf(outcome);
  const shown = results.find(({ objective }) => objective === focus?.objective) ?? results.at(0);
  if (!shown) {
    const contents = [focus?.words, problem && problemWords(problem)].flatMap((text) =>
      text ? [untrusted(text)] : [],
    );
    if (!problem?.choice) return contents;
    return [...contents, trusted(commandLink('Choose and evaluate…', fullResultArguments(uri, call)))];
  }
  const link = commandLink('Open the full result', fullResultArguments(uri, call, shown));
  const offer = statedMachinesLink(outcome, uri, call, shown);
  const links = offer ? `${link} · ${offer}` : link;
  const others = results.filter((result) => result !== shown).map((result) => resultWords(result));
  const notes = literal(excerpt(shown.notes.join(' '), LONGEST_NOTES));
  return [
    untrusted(focus?.words ?? instanceWords(shown)),
    trusted(`${resultWords(shown, links)}\n\n${picture(shown, focus?.rank)}`),
    untrusted((focus ? [instanceWords(shown), ...others] : [...others, notes]).join('\n\n')),
  ];
}

/** Undefined unless the file states machines that the preview does not use. */
function statedMachinesLink(
  { fileFacts }: Outcome,
  uri: vscode.Uri,
  call: FileCall,
  shown: EvaluationResult,
): string | undefined {
  const count = machinesToOffer(fileFacts?.statedMachines);
  if (!count || count === machineCountOf(shown) || fileFacts?.declared.includes('speeds')) return undefined;
  return commandLink(`Use its ${formatCount(count)} machines`, statedMachinesArguments(uri, call, shown));
}

function untrusted(markdown: string): vscode.MarkdownString {
  return new vscode.MarkdownString(markdown);
}

/** It may run our command, so the user's text stands in it only where that is encoded: in the picture and the link. */
function trusted(markdown: string): vscode.MarkdownString {
  return Object.assign(untrusted(markdown), { isTrusted: { enabledCommands: [EVALUATE_COMMAND] } });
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
