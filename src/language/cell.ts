// One cell's text → its statements. Nothing here looks at another cell.
import { isAction } from './actions';
import { suspectsOf, unknownStatement, unquotedPath } from './broken';
import type { SettingName } from './request';
import { isSetting, SETTING_NAMES, SETTINGS } from './settings';
import { cursorOn } from './syntax/cursor';
import { Mistake, spanning, type TextSpan } from './syntax/mistake';
import { itemsOf, mentions, type Node } from './syntax/nodes';
import { parseAction, parseDeclaredValue } from './syntax/parser';
import { cellTextOf, type CellText } from './syntax/places';
import { isSymbol, scan, type Token } from './syntax/scanner';
import { splitStatements } from './syntax/statements';

interface Tokens extends TextSpan {
  tokens: Token[];
}

interface Declaration extends Tokens {
  kind: 'declaration';
  name: SettingName;
  value: Node;
  /** The value as written, on one line and without comments. */
  text: string;
  /** Whether it mentions neither s nor p. */
  constant: boolean;
  /** A constant's value or mistake, once read: a sweep asks again at every point. */
  known?: { value: unknown } | { error: unknown };
}

export type Statement =
  | Declaration
  | (Tokens & { kind: 'action'; value: Node })
  /** `suspects` are the settings that it may have been meant to declare. */
  | (Tokens & { kind: 'broken'; mistake: Mistake; suspects: SettingName[] });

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
      'The cell is too long: the limit is 8 million characters, or 2.5 million numbers and signs. Keep the jobs in a file, and write jobs = file("…").';
    return {
      ...cellTextOf(''),
      statements: [unread([{ kind: 'end', text: '', gap: 'line', start: 0, end: 1 }], message)],
    };
  }
  const split = splitStatements(all, { isAction, isSetting });
  const statements = split
    .slice(0, MOST_STATEMENTS)
    .map((tokens, index) => parseStatement(source, tokens, split[index - 1]));
  if (split.length > MOST_STATEMENTS) {
    statements.push(
      unread(
        split[MOST_STATEMENTS],
        `The cell has too many statements: the limit is ${MOST_STATEMENTS}. Split it here.`,
      ),
    );
  }
  return { ...cellTextOf(source), statements };
}

/** Stands for all the text past a limit, which may declare anything. */
function unread(tokens: Token[], message: string): Statement {
  const span = spanning(tokens[0], tokens.at(-1)!);
  return {
    kind: 'broken',
    mistake: new Mistake('cell-too-long', message, span),
    suspects: SETTING_NAMES,
    tokens,
    ...span,
  };
}

function parseStatement(source: string, tokens: Token[], above: Token[] | undefined): Statement {
  const extent = { tokens, ...spanning(tokens[0], tokens.at(-1)!) };
  const [{ kind, text: name }, sign] = tokens;
  try {
    if (kind === 'name' && isAction(name))
      return { kind: 'action', value: parseAction(cursorOn(source, tokens)), ...extent };
    if (kind !== 'name' || !isSetting(name) || !isSymbol(sign, '=')) throw unknownStatement(source, tokens);
    const value = parseDeclaredValue(cursorOn(source, tokens, 2), name === 'jobs' || name === 'speeds');
    const constant = SETTINGS[name].fixed ?? !mentions(value, 's', 'p');
    return { kind: 'declaration', name, value, text: oneLine(source, tokens, value), constant, ...extent };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return {
      kind: 'broken',
      mistake: unquotedPath(source, tokens) ?? error,
      suspects: suspectsOf(tokens, above),
      ...extent,
    };
  }
}

/** It reads back as the same value, so it can be declared elsewhere: a line break between items becomes a comma. */
function oneLine(source: string, tokens: Token[], value: Node): string {
  const { end } = tokens.at(-1)!;
  if (!/[\r\n]/.test(source.slice(tokens[1].end, end))) {
    const closing = /^\$*/.exec(source.slice(end, end + 2))![0];
    return `${source.slice(tokens[1].end, end)}${closing}`.trim();
  }
  const parts = value.kind === 'call' ? value.args.map(({ name, value }) => name ?? value) : itemsOf(value);
  const starts = new Set(parts.slice(1).map(({ start }) => start));
  const words = tokens.slice(2).map((token, at) => {
    if (isSymbol(token, ',', ';') && starts.has(tokens[at + 3]?.start)) return '';
    return `${starts.has(token.start) ? ', ' : token.gap === 'none' ? '' : ' '}${source.slice(token.start, token.end)}`;
  });
  return words.join('').trim();
}
