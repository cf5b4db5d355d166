// One cell's text → its statements. Nothing here looks at another cell.
import { isAction } from './actions';
import { missingBrackets, misnamedSetting, unknownStatement, unquotedPath } from './broken';
import { formulaOnLine, isFormula, splitOffFormulas, type Neighbours } from './formula-line';
import type { SettingName } from './request';
import { isSetting, SETTING_NAMES } from './settings';
import { suspectsOf, type Suspects } from './suspects';
import { Mistake, spanning, type TextSpan } from './syntax/mistake';
import { holdsOnlyWords, itemsOf, namesIn } from './syntax/nodes';
import { parseAction, parseDeclaredValue } from './syntax/parser';
import { cellTextOf, type CellText } from './syntax/places';
import { parseReadings, type Readings } from './syntax/readings';
import { isSymbol, scan, type Token } from './syntax/scanner';
import { splitStatements } from './syntax/statements';
import { canNameVariable } from './variable-names';

interface Extent extends TextSpan {
  tokens: Token[];
}

interface Parsed extends Extent, Readings {
  /** The names that stand for values in it. */
  names: Set<string>;
}

interface Declared extends Parsed {
  /** The value as written, on one line and without comments. */
  text: string;
  /** The value, once read, of a declaration that mentions no variable: a sweep asks again at every point. */
  known?: unknown;
}

export type Declaration =
  (Declared & { kind: 'declaration'; name: SettingName }) | (Declared & { kind: 'variable'; name: string });

export type Statement =
  | Declaration
  /** `isFormula`: a formula alone on a line. */
  | (Parsed & { kind: 'action'; isFormula?: boolean })
  | (Extent & Suspects & { kind: 'broken'; mistake: Mistake });

export interface ParsedCell extends CellText {
  statements: Statement[];
}

const LONGEST_CELL = 8_000_000;
const MOST_TOKENS = 2_500_000;
const MOST_STATEMENTS = 500;

/** Never throws: a statement that cannot be parsed is kept as `broken`. */
export function parseCell(source: string): ParsedCell {
  const all = source.length > LONGEST_CELL ? undefined : scan(source, MOST_TOKENS + 1);
  if (!all || all.length > MOST_TOKENS) {
    const message =
      'The cell is too long: the limit is 8 million characters, or 2.5 million numbers and signs. Keep the jobs in a file, as in jobs = file("times.csv").';
    const start: Token = { kind: 'end', text: '', gap: 'line', start: 0, end: 1 };
    return { ...cellTextOf(''), statements: [unread([start], message)] };
  }
  const split = splitStatements(all, { isAction, isSetting })
    .slice(0, MOST_STATEMENTS + 1)
    .flatMap((tokens) => splitOffFormulas(source, tokens));
  const statements = split
    .slice(0, MOST_STATEMENTS)
    .map((tokens, index) => parseStatement(source, tokens, { above: split[index - 1], below: split[index + 1] }));
  if (split.length > MOST_STATEMENTS) {
    const message = `The cell has too many statements: the limit is ${MOST_STATEMENTS}. Split it here.`;
    statements.push(unread(split[MOST_STATEMENTS], message));
  }
  return { ...cellTextOf(source), statements };
}

function extentOf(tokens: Token[]): Extent {
  return { tokens, ...spanning(tokens[0], tokens.at(-1)!) };
}

/** Stands for all the text past a limit, which may declare anything. */
function unread(tokens: Token[], message: string): Statement {
  const extent = extentOf(tokens);
  const mistake = new Mistake('cell-too-long', message, extent);
  return { kind: 'broken', mistake, suspects: SETTING_NAMES, doubts: [], ...extent };
}

function parseStatement(source: string, tokens: Token[], neighbours: Neighbours): Statement {
  try {
    return parseSound(source, tokens, neighbours);
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const mistake = unquotedPath(source, tokens) ?? error;
    return { kind: 'broken', mistake, ...suspectsOf(tokens, neighbours.above, mistake), ...extentOf(tokens) };
  }
}

function parseSound(source: string, tokens: Token[], neighbours: Neighbours): Statement {
  const parsed = (readings: Readings): Parsed => ({ ...extentOf(tokens), ...readings, names: namesIn(readings.value) });
  const [head, second] = tokens;
  const name = head.kind === 'name' ? head.text : '';
  const declares = name !== '' && isSymbol(second, '=');

  if (isAction(name)) {
    if (second && second.kind !== 'symbol') throw missingBrackets(source, tokens);
    return { kind: 'action', ...parsed(parseReadings(source, tokens, 0, parseAction)) };
  }
  if (declares && (isSetting(name) || canNameVariable(name))) {
    const isList = name === 'jobs' || name === 'speeds';
    const readings = parseReadings(source, tokens, 2, (cursor) => parseDeclaredValue(cursor, isList));
    const declared = { ...parsed(readings), text: oneLine(source, tokens, readings) };
    if (isSetting(name)) return { kind: 'declaration', name, ...declared };
    if (!isFormula(readings.value)) throw misnamedSetting(source, tokens, readings.value);
    return { kind: 'variable', name, ...declared };
  }
  const value = declares ? undefined : formulaOnLine(source, tokens, neighbours);
  if (!value) throw unknownStatement(source, tokens);
  return { kind: 'action', isFormula: true, ...parsed({ value }) };
}

/** It reads back as the same value, so it can be declared elsewhere: a line break between items becomes a comma. */
function oneLine(source: string, tokens: Token[], readings: Readings): string {
  const { end } = tokens.at(-1)!;
  const written = source.slice(tokens[1].end, end);
  if (!/[\r\n]/.test(written)) {
    const closingDollars = /^\$*/.exec(source.slice(end, end + 2))![0];
    return `${written}${closingDollars}`.trim();
  }
  const value = readings.asWords && holdsOnlyWords(readings.asWords) ? readings.asWords : readings.value;
  const parts = value.kind === 'call' ? value.args.map(({ name, value }) => name ?? value) : itemsOf(value);
  const starts = new Set(parts.slice(1).map(({ start }) => start));
  const words = tokens.slice(2).map((token, at) => {
    if (isSymbol(token, ',', ';') && starts.has(tokens[at + 3]?.start)) return '';
    const text = source.slice(token.start, token.end);
    if (starts.has(token.start)) return `, ${text}`;
    return token.gap === 'none' ? text : ` ${text}`;
  });
  return words.join('').trim();
}
