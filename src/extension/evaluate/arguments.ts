// The command's argument, as other extensions and keybindings pass it.
import * as vscode from 'vscode';
import { excerpt, InputError } from '../../core/errors';
import type { ReadOptions } from '../../jobs/types';

/** Numbers may be given for any of the strings but `uri`, and a list for `jobs` and `speeds`. */
export interface EvaluateArguments extends ReadOptions {
  jobs?: string;
  /** A URI, a full path, or a path from the first workspace folder. */
  uri?: string;
  s?: string;
  /** A number of machines, or `file`. */
  m?: string;
  speeds?: string;
  p?: string;
  objective?: string;
  rule?: string;
  /** False: ask nothing. A missing s or p takes its default, and an ambiguous file is refused. */
  ask?: boolean;
}

const FORMULAS = ['jobs', 's', 'm', 'speeds', 'p', 'objective', 'rule', 'column', 'format', 'decimal', 'instance'];

export function checkArguments(argument: unknown): EvaluateArguments {
  if (typeof argument !== 'object' || argument === null || Array.isArray(argument)) {
    throw refusal('The argument must be a Uri, or an object such as { "jobs": "5, 4, 3", "s": 1.3, "p": "none" }.');
  }
  const given = Object.entries(argument).filter(([, value]) => value !== undefined);
  const checked: EvaluateArguments = Object.fromEntries(given.map(([name, value]) => [name, checkValue(name, value)]));
  if (checked.jobs !== undefined && checked.uri !== undefined) throw refusal('Give "jobs" or "uri", not both.');
  if (checked.m !== undefined && checked.speeds !== undefined) throw refusal('Give "m" or "speeds", not both.');
  return checked;
}

function checkValue(name: string, value: unknown): string | boolean {
  if (name === 'ask') {
    if (typeof value === 'boolean') return value;
    throw refusal('"ask" must be true or false.');
  }
  if (name === 'uri') {
    if (value instanceof vscode.Uri || (typeof value === 'string' && value !== '')) return value.toString();
    throw refusal('"uri" must be a Uri or a path.');
  }
  if (!FORMULAS.includes(name)) {
    throw refusal(`"${excerpt(name)}" is not an argument. They are ${[...FORMULAS, 'uri', 'ask'].join(', ')}.`);
  }
  if (name === 'p' && value === null) return 'none';
  if (name === 'jobs' && Array.isArray(value)) return `[${value.map((size) => formulaOf(name, size)).join(', ')}]`;
  if (name === 'speeds' && Array.isArray(value)) return value.map((speed) => formulaOf(name, speed)).join(', ');
  return formulaOf(name, value);
}

function formulaOf(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))) {
    return value === Infinity ? 'inf' : String(value);
  }
  const orList = name === 'jobs' || name === 'speeds' ? ', or a list of them' : '';
  throw refusal(`"${name}" must be a string or a number${orList}.`);
}

function refusal(message: string): InputError {
  return new InputError('bad-argument', message);
}
