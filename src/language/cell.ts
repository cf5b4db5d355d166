// One cell's text → its statements. Nothing here looks at another cell.
import { ACTIONS } from './actions';
import { listed, nearest, termNamed, unknownWord } from './meaning/vocabulary';
import type { SettingName } from './request';
import { isSetting, SETTING_NAMES, SETTINGS } from './settings';
import { cursorOn, unexpected, written } from './syntax/cursor';
import { Mistake, replacing, spanning, type Span } from './syntax/mistake';
import { mentions, type Node } from './syntax/nodes';
import { parseAction, parseValue } from './syntax/parser';
import { textOf, type Text } from './syntax/places';
import { bracketStep, isSymbol, scan, startsLine, type Token } from './syntax/scanner';
import { splitStatements } from './syntax/statements';

interface Tokens extends Span {
  tokens: Token[];
}

export interface Declaration extends Tokens {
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
  | (Tokens & { kind: 'action'; name: string; value: Node })
  /** `suspects` are the settings that it may have been meant to declare. */
  | (Tokens & { kind: 'broken'; mistake: Mistake; suspects: SettingName[] });

export interface Cell extends Text {
  statements: Statement[];
}

const SETTING_TERMS = Object.values(SETTINGS);
const isAction = (name: string): boolean => termNamed(ACTIONS, name) !== undefined;

/** Never throws: a statement that cannot be parsed is kept as `broken`. */
export function parseCell(source: string): Cell {
  const statements = splitStatements(scan(source), { isAction, isSetting }).map((tokens): Statement => {
    const extent = { tokens, ...spanning(tokens[0], tokens.at(-1)!) };
    const [{ kind, text: name }, sign] = tokens;
    try {
      if (kind === 'name' && isSetting(name) && isSymbol(sign, '=')) {
        const value = parseValue(cursorOn(source, tokens, 2), name === 'jobs');
        return {
          kind: 'declaration',
          name,
          value,
          text: oneLine(source, tokens),
          constant: !mentions(value, 's', 'p'),
          ...extent,
        };
      }
      if (kind === 'name' && isAction(name))
        return { kind: 'action', name, value: parseAction(cursorOn(source, tokens)), ...extent };
      return { kind: 'broken', mistake: unknownStatement(source, tokens), suspects: suspectsOf(tokens), ...extent };
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      return { kind: 'broken', mistake: error, suspects: suspectsOf(tokens), ...extent };
    }
  });
  return { ...textOf(source), statements };
}

function oneLine(source: string, tokens: Token[]): string {
  let [text, start] = ['', tokens[1].end];
  for (let at = 2; at < tokens.length; at++) {
    if (!startsLine(tokens[at].gap)) continue;
    text += `${source.slice(start, tokens[at - 1].end)} `;
    start = tokens[at].start;
  }
  const closing = /^\$*/.exec(source.slice(tokens.at(-1)!.end, tokens.at(-1)!.end + 2))![0];
  return (text + source.slice(start, tokens.at(-1)!.end) + closing).trim();
}

function unknownStatement(source: string, tokens: Token[]): Mistake {
  const [first, second] = tokens;
  const whole = spanning(first, tokens.at(-1)!);
  if (startsList(first)) {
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
    const gap = { start: first.end, end: (isSymbol(second, ':') ? tokens[2] : second)?.start ?? whole.end };
    return new Mistake(
      'missing-equals',
      `A setting is declared with "=", as in ${first.text} = ….`,
      first,
      replacing(gap, ' = '),
    );
  }
  if (isSymbol(second, '=')) return unknownWord('unknown-setting', first, 'a setting', SETTING_TERMS);
  const terms = [...ACTIONS, ...SETTING_TERMS];
  if (nearest(terms, first.text)) return unknownWord('unknown-action', first, 'an action or a setting', terms);
  const message = `"${written({ source }, first)}" is not an action. Use ${listed(ACTIONS)}, or declare a setting, as in s = 1.3.`;
  return new Mistake('unknown-action', message, first);
}

function startsList(token: Token): boolean {
  return token.kind === 'number' || token.kind === 'string' || isSymbol(token, '[', '{', '\\frac');
}

/** Later cells must not fall back, in silence, to the value that a broken line was meant to replace. */
function suspectsOf(tokens: Token[]): SettingName[] {
  const [first, second] = tokens;
  if (isSymbol(first, '%', '/')) return [];
  const suspects = new Set<SettingName>(startsList(first) ? ['jobs'] : []);
  const isCall = isAction(first.text) || (nearest(ACTIONS, first.text) && !isSymbol(second, '='));
  const leading = first.kind === 'name' && !isCall && nearest(SETTING_TERMS, first.text);
  if (leading) suspects.add(leading.name);
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    depth += bracketStep(token);
    if (at === 0 || !isSymbol(token, '=')) continue;
    const target = tokens[at - 1].text;
    if (depth > 0) {
      if (!isCall && isSetting(target)) suspects.add(target);
    } else if (!isAction(target) && !isSymbol(tokens[at - 1], '=')) {
      const meant = nearest(SETTING_TERMS, target);
      if (!meant && at === 1) return SETTING_NAMES;
      if (meant) suspects.add(meant.name);
    }
  }
  return [...suspects];
}
