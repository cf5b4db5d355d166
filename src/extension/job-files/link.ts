import type * as vscode from 'vscode';
import { InputError } from '../../core/errors';
import { compile } from '../../language/program';
import type { SettingInForce } from '../../results/common';
import { machineCountOf, variableSpeedOf } from '../../results/machines';
import type { Quantity } from '../../results/quantity';
import type { EvaluationResult } from '../../results/types';
import { speedList } from '../../views/words/machines';
import type { EvaluateArguments } from '../evaluate/arguments';
import { EVALUATE_COMMAND, EVALUATE_TITLE } from '../evaluate/command-id';
import type { FileCall } from './scan';

const PASSED_ON = ['s', 'm', 'speeds', 'p', 'objective', 'rule'];

/** What makes the command show this very evaluation, unasked. What the file declares is left to the file. */
export function fullResultArguments(
  uri: vscode.Uri,
  { options }: FileCall,
  result?: EvaluationResult,
): EvaluateArguments {
  const target = { uri: uri.toString(), ...options };
  if (!result) return target;
  const settings = result.settings.filter((setting) => isPassedOn(setting, result));
  return { ...target, ...Object.fromEntries(settings.map((setting) => [setting.name, formulaFor(setting, result)])) };
}

/** The same jobs on the identical machines that their file states. The rule may not fit them, so it is left out. */
export function statedMachinesArguments(uri: vscode.Uri, call: FileCall, result: EvaluationResult): EvaluateArguments {
  const shown = fullResultArguments(uri, call, result);
  return { ...shown, m: 'file', speeds: undefined, s: undefined, rule: undefined };
}

function isPassedOn({ name, origin }: SettingInForce, result: EvaluationResult): boolean {
  if (!PASSED_ON.includes(name) || origin === 'file') return false;
  if (name === 's' && variableSpeedOf(result) === null) return false;
  // The command would ask for these two.
  return origin !== 'default' || name === 's' || name === 'p';
}

/** The user's own formula where it can stand in a new cell, and else its value. A formula for p may mention s. */
function formulaFor({ name, text }: SettingInForce, result: EvaluationResult): string {
  const written = (quantity: Quantity | null): string => quantity?.exact ?? String(quantity?.approx);
  const ownOr = (value: string): string => (standsAlone(name, text) ? text : value);
  switch (name) {
    case 's':
      return ownOr(written(variableSpeedOf(result)));
    case 'm':
      return ownOr(`${machineCountOf(result)}`);
    case 'speeds':
      return ownOr(speedList(result.speeds, written, 'x'));
    case 'p':
      return result.p?.exact ?? text;
    case 'rule':
      return result.rule.name;
    default:
      return text;
  }
}

/** A result shortens a long formula, and one that is whole may need other lines of its notebook. */
function standsAlone(name: string, formula: string): boolean {
  if (formula.endsWith('…')) return false;
  try {
    compile([`${name} = ${formula}`]);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function commandLink(label: string, args: EvaluateArguments): string {
  // VS Code decodes the query twice, so a percent sign goes as a JSON escape.
  const json = JSON.stringify([args]).replaceAll('%', '\\u0025');
  const query = encodeURIComponent(json).replaceAll('(', '%28').replaceAll(')', '%29');
  return `[${label}](command:${EVALUATE_COMMAND}?${query} "${EVALUATE_TITLE}")`;
}
