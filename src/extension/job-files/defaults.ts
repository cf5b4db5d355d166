// The user's settings for previews, which fill in what a job file does not declare.
import * as vscode from 'vscode';
import { InputError } from '../../core/errors';
import type { JobScan } from '../../jobs/types';
import { parseExponent, parseSpeed } from '../../language/values';
import { checkFormula } from '../evaluate/draft';
import { SETTINGS_SECTION } from './selector';

/** Formulas. */
export type Defaults = Partial<Record<'s' | 'p' | 'm', string>>;

/** Throws where a setting that the file needs is bad. */
export function defaultsFor(uri: vscode.Uri, own: JobScan['settings']): Defaults {
  const configuration = vscode.workspace.getConfiguration(SETTINGS_SECTION, uri);
  const read = (name: keyof Defaults, check: (formula: string) => unknown): string => {
    const formula = String(configuration.get(name)).replace(/\s+/g, ' ').trim();
    try {
      check(formula);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.code, `In the setting ${SETTINGS_SECTION}.${name}: ${error.message}`);
    }
    return formula;
  };
  const defaults: Defaults = {};
  if (!own.s) defaults.s = read('s', parseSpeed);
  if (!own.p) defaults.p = read('p', parseExponent);
  if (!own.m && !own.speeds) {
    const m = read('m', (formula) => checkFormula('m', formula));
    // Two machines need no declaration, and then nothing in the result speaks of m.
    if (m !== '2') defaults.m = m;
  }
  return defaults;
}
