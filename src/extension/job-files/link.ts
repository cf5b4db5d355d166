import type * as vscode from 'vscode';
import type { EvaluationResult } from '../../results/types';
import type { EvaluateArguments } from '../evaluate/arguments';
import { EVALUATE_COMMAND, EVALUATE_TITLE } from '../evaluate/command-id';
import type { FileCall } from './scan';

/** What makes the command show this very evaluation, unasked. What the file declares is left to the file. */
export function fullResultArguments(
  uri: vscode.Uri,
  { options }: FileCall,
  result?: EvaluationResult,
): EvaluateArguments {
  const target = { uri: uri.toString(), ...options };
  if (!result) return target;
  const exact: Record<string, string | null | undefined> = {
    s: result.speeds[1].exact,
    p: result.p?.exact,
    rule: result.rule.name,
  };
  const settings = result.settings.flatMap(({ name, text, origin }) => {
    const asked = name === 's' || name === 'p';
    if (name === 'jobs' || name === 'budget' || origin === 'file' || (origin === 'default' && !asked)) return [];
    // A result shortens a long formula, and a formula for p may mention s.
    return [[name, name === 's' && !text.endsWith('…') ? text : (exact[name] ?? text)]];
  });
  return { ...target, ...Object.fromEntries(settings) };
}

export function commandLink(label: string, args: EvaluateArguments): string {
  // VS Code decodes the query twice, so a percent sign goes as a JSON escape.
  const json = JSON.stringify([args]).replaceAll('%', '\\u0025');
  const query = encodeURIComponent(json).replaceAll('(', '%28').replaceAll(')', '%29');
  return `[${label}](command:${EVALUATE_COMMAND}?${query} "${EVALUATE_TITLE}")`;
}
