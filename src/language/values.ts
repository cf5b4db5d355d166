// Single values of the language, for those who have no cell: the command line, the palette and the sliders.
import { InputError } from '../core/errors';
import type { Rational } from '../core/numbers/rational';
import type { Exponent } from '../core/model/objective';
import { formatPattern } from '../core/model/pattern-text';
import type { Rule } from '../core/rules/rule';
import type { Rounding } from './meaning/rounding';
import { scopeWithoutVariables } from './meaning/scope';
import type { Outside } from './request';
import { SETTINGS, type SettingValues } from './settings';
import { cursorOn } from './syntax/cursor';
import { parseDeclaredValue } from './syntax/parser';
import { scan } from './syntax/scanner';

export { quoteString } from './syntax/strings';

/** Throws an input error without a place. */
function parseSetting<Name extends 's' | 'p'>(
  name: Name,
  source: string,
): { value: SettingValues[Name]; rounding: Rounding } {
  const tokens = scan(source);
  if (tokens.length === 0) throw new InputError('missing-value', `${name} needs a value, such as 2 or 13/10.`);
  const scope = scopeWithoutVariables(source);
  const value = SETTINGS[name].read(parseDeclaredValue(cursorOn(source, tokens), false), scope);
  return { value, rounding: scope.rounding };
}

/** Formulas that win over every declaration. */
export function parseOverrides(formulas: { s?: string; p?: string }): Pick<Outside, 'overrides' | 'roundedOverrides'> {
  const s = formulas.s === undefined ? undefined : parseSetting('s', formulas.s);
  const p = formulas.p === undefined ? undefined : parseSetting('p', formulas.p);
  const roundedOverrides = new Map<string, Rounding>();
  if (s) roundedOverrides.set('s', s.rounding);
  if (p) roundedOverrides.set('p', p.rounding);
  return { overrides: { s: s?.value, p: p?.value }, roundedOverrides };
}

/** An irrational speed comes rounded. To mark the results that follow from it, use `parseOverrides`. */
export function parseSpeed(text: string): Rational {
  return parseSetting('s', text).value;
}

/** Undefined for `none`. */
export function parseExponent(text: string): Exponent | undefined {
  return parseSetting('p', text).value;
}

/** The rule as a cell would declare it. */
export function formatRule(rule: Rule): string {
  if (rule.name === 'procedure') return `procedure(${rule.k})`;
  return rule.name === 'pattern' ? `pattern("${formatPattern(rule.pattern)}")` : rule.name;
}
