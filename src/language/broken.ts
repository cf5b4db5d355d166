// What to say of a line that is no statement.
import { excerpt } from '../core/errors';
import { ACTIONS } from './actions';
import { FUNCTIONS } from './meaning/functions';
import { notANumber } from './meaning/no-value';
import { scopeWithoutVariables } from './meaning/scope';
import { isListOfValues } from './meaning/several';
import { exampleOf, listOfNames, nearestTerm, termNamed, unknownWord } from './meaning/vocabulary';
import { isSetting, SETTINGS } from './settings';
import { startsList } from './suspects';
import { cursorOn, unexpected, written } from './syntax/cursor';
import { Mistake, orMistake, replacing, spanning } from './syntax/mistake';
import { asCall, type Node } from './syntax/nodes';
import { parseDeclaredValue } from './syntax/parser';
import { parseReadings } from './syntax/readings';
import { bracketStep, isSymbol, type Token } from './syntax/scanner';
import { quoteString } from './syntax/strings';
import { reservedBecause, settingMeantBy } from './variable-names';

const SETTING_TERMS = Object.values(SETTINGS);

/** `jobs = times.csv` or `jobs = file(times.csv)`, of which the parser could say only that the dot is unexpected. */
export function unquotedPath(source: string, tokens: Token[]): Mistake | undefined {
  if (tokens[0].text !== 'jobs' || tokens.length < 3) return undefined;
  const { start, end } = spanning(tokens[2], tokens.at(-1)!);
  const value = source.slice(start, Math.min(end, start + 300));
  const match = /^(file\( *)?([^"'“‘(),\r\n]{1,250}(?<!\.)\.[a-z]{2,5})(?= *[,)]|$)/i.exec(value);
  if (!match) return undefined;
  const [whole, call, path] = match;
  const span = { start, end: start + whole.length };
  const file = `file(${quoteString(path)}`;
  const message = `A file is named in quotes: write ${excerpt(file, 80)}).`;
  return new Mistake('needs-quotes', message, span, replacing(span, call ? file : `${file})`));
}

/** `worst 20` or `compare lpt qom`. */
export function missingBrackets(source: string, tokens: Token[]): Mistake {
  const [head, ...rest] = tokens;
  const whole = spanning(head, tokens.at(-1)!);
  const { name, parameters } = termNamed(ACTIONS, head.text)!;
  const options = splitOptions(rest);
  const textOf = (option: Token[]): string => source.slice(option[0].start, option.at(-1)!.end);
  const isDeclaration = ([word, sign]: Token[]): boolean =>
    isSetting(word.text) && isSymbol(sign, '=') && !termNamed(parameters ?? [], word.text);
  const declarations = options.filter(isDeclaration).map(textOf);
  const given = options.filter((option) => !isDeclaration(option)).map(textOf);
  if (given.length > 0 && !parameters) {
    const message = `${name} takes no options: it works on the settings in force. Put it on a line of its own.`;
    return new Mistake('missing-brackets', message, whole);
  }
  const mend = [...declarations, given.length > 0 ? `${name}(${given.join(', ')})` : name].join('; ');
  const reason = declarations.length > 0 ? 'A setting is declared before the action' : 'Options go in brackets';
  const message = `${reason}: write ${excerpt(mend.replace(/\s+/g, ' '), 80)}.`;
  return new Mistake('missing-brackets', message, whole, replacing(whole, mend));
}

/** Parted by commas, by `and` or `vs`, or by a space between two values. */
function splitOptions(tokens: Token[]): Token[][] {
  const options: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    const last = options.at(-1)!.at(-1);
    const isSeparator = isSymbol(token, ',') || (token.kind === 'name' && /^(and|vs|with)$/.test(token.text));
    const followsValue = last !== undefined && (last.kind !== 'symbol' || bracketStep(last) < 0);
    const startsValue = token.kind !== 'symbol' && token.gap !== 'none';
    if (depth === 0 && (isSeparator || (followsValue && startsValue))) options.push([]);
    if (depth > 0 || !isSeparator) options.at(-1)!.push(token);
    depth += bracketStep(token);
  }
  return options.filter((option) => option.length > 0);
}

/** `items = 5, 4, 3` or `r = lpt`: a variable holds one number, so a setting or a sweep was meant. */
export function misnamedSetting(source: string, tokens: Token[], value: Node): Mistake {
  const [head] = tokens;
  const name = excerpt(head.text);
  const text = written({ source }, value);
  const scope = scopeWithoutVariables(source);
  if (value.kind === 'range') {
    const message = `A variable holds one number. For a curve over a range, write sweep(${name} = ${text}).`;
    return new Mistake('not-a-number', message, value);
  }
  if (value.kind === 'list' && value.items.length === 2 && !isListOfValues(value, scope))
    return notANumber(value, scope);
  const word = asCall(value)?.name.text.toLowerCase() ?? '';
  const owner =
    value.kind === 'list' ? SETTINGS.jobs : SETTING_TERMS.find(({ values }) => termNamed(values ?? [], word));
  const fault = `"${name}" is not a setting, and a variable holds one number.`;
  if (!owner)
    return new Mistake('unknown-setting', `${fault} The settings are ${listOfNames(SETTING_TERMS, 'and')}.`, head);
  return new Mistake('unknown-setting', `${fault} Did you mean ${owner.name}?`, head, replacing(head, owner.name));
}

export function unknownStatement(source: string, tokens: Token[]): Mistake {
  const [first, second] = tokens;
  const whole = spanning(first, tokens.at(-1)!);
  if (startsList(first)) {
    const asJobs = syntaxMistake(source, tokens, true);
    if (asJobs) return asJobs;
    const message = `A line declares a setting or names an action. For sizes, write jobs = ${written({ source }, whole)}.`;
    return new Mistake(
      'missing-setting',
      message,
      whole,
      replacing({ start: first.start, end: first.start }, 'jobs = '),
    );
  }
  if (first.kind !== 'name') return unexpected(cursorOn(source, tokens), 'a setting or an action');
  if (isSetting(first.text)) {
    const value = isSymbol(second, ':') ? tokens[2] : second;
    const message = `A setting is declared with "=", as in ${first.text} = ${SETTINGS[first.text].example}.`;
    return new Mistake(
      'missing-equals',
      message,
      first,
      value && replacing({ start: first.end, end: value.start }, ' = '),
    );
  }
  if (isSymbol(second, '=')) return undeclarable(first);
  const callsFunction = isSymbol(second, '(') && termNamed(FUNCTIONS, first.text) !== undefined;
  const isFormula = callsFunction || isSymbol(second, '+', '-', '*', '/', '^');
  return (isFormula ? syntaxMistake(source, tokens, false) : undefined) ?? unknownAction(first, second);
}

/** Why the line is no formula, or no list. */
function syntaxMistake(source: string, tokens: Token[], asList: boolean): Mistake | undefined {
  const parsed = orMistake(() => parseReadings(source, tokens, 0, (cursor) => parseDeclaredValue(cursor, asList)));
  return parsed instanceof Mistake ? parsed : undefined;
}

function undeclarable(word: Token): Mistake {
  const meant = settingMeantBy(word.text);
  if (meant) return unknownWord('unknown-setting', word, 'a setting', [SETTINGS[meant]]);
  const message = `"${excerpt(word.text)}" is not a setting, and cannot name a variable: ${reservedBecause(word.text)}. Choose another name.`;
  return new Mistake('unknown-setting', message, word);
}

export function unknownAction(word: Token, next: Token | undefined): Mistake {
  const fault = `"${excerpt(word.text)}" is not an action.`;
  if (word.text === 'P' && isSymbol(next, '(')) {
    return new Mistake(
      'unknown-action',
      `${fault} Declare a rule, as in rule = P(2).`,
      word,
      replacing(word, 'rule = P'),
    );
  }
  for (const owner of [SETTINGS.objective, SETTINGS.rule]) {
    const value = termNamed(owner.values ?? [], word.text);
    if (!value || (next && !isSymbol(next, '('))) continue;
    const fix = `${owner.name} = ${next ? value.name : exampleOf(value)}`;
    return new Mistake(
      'unknown-action',
      `${fault} Write ${owner.name} = ${exampleOf(value)}.`,
      word,
      replacing(word, fix),
    );
  }
  const terms = [...ACTIONS, ...SETTING_TERMS];
  if (nearestTerm(terms, word.text)) return unknownWord('unknown-action', word, 'an action or a setting', terms);
  const message = `${fault} Choose from ${listOfNames(ACTIONS, 'and')}, or declare a setting, as in s = 1.3.`;
  return new Mistake('unknown-action', message, word);
}
