// Single values of the language, for those who have no cell: the command line, the palette and the sliders.
import { InputError } from '../core/errors';
import type { Rational } from '../core/numbers/rational';
import type { Exponent } from '../core/model/objective';
import { formatPattern } from '../core/model/pattern-text';
import type { Rule } from '../core/rules/rule';
import { meterFor } from './meaning/meter';
import type { Scope } from './meaning/scope';
import { SETTINGS, type SettingValues } from './settings';
import { cursorOn } from './syntax/cursor';
import { Mistake } from './syntax/mistake';
import { parseDeclaredValue } from './syntax/parser';
import { scan } from './syntax/scanner';

export { quoteString } from './syntax/strings';

/** Throws an input error without a place. */
function parseSetting<Name extends 's' | 'p'>(name: Name, source: string): SettingValues[Name] {
  const tokens = scan(source);
  if (tokens.length === 0) throw new InputError('missing-value', `${name} needs a value, such as 2 or 13/10.`);
  const scope: Scope = {
    source,
    meter: meterFor([{ source }]),
    variable(word) {
      throw new Mistake('unknown-name', `"${word.text}" has no value here. Write a number, such as 2 or 13/10.`, word);
    },
  };
  return SETTINGS[name].read(parseDeclaredValue(cursorOn(source, tokens), false), scope);
}

export function parseSpeed(text: string): Rational {
  return parseSetting('s', text);
}

/** Undefined for `none`. */
export function parseExponent(text: string): Exponent | undefined {
  return parseSetting('p', text);
}

/** The rule as a cell would declare it. */
export function formatRule(rule: Rule): string {
  if (rule.name === 'procedure') return `procedure(${rule.k})`;
  return rule.name === 'pattern' ? `pattern("${formatPattern(rule.pattern)}")` : rule.name;
}
