// What to say of a line that is no statement, and which settings it leaves in doubt.
import { excerpt } from '../core/errors';
import { ACTIONS, isAction } from './actions';
import { listOfNames, nearestTerm, termNamed, unknownWord } from './meaning/vocabulary';
import type { SettingName } from './request';
import { isSetting, PAPER_SETTINGS, SETTINGS } from './settings';
import { cursorOn, unexpected, written } from './syntax/cursor';
import { Mistake, replacing, spanning } from './syntax/mistake';
import { bracketStep, isSymbol, type Token } from './syntax/scanner';
import { quoteString } from './syntax/strings';

const SETTING_TERMS = Object.values(SETTINGS);

/** `jobs = times.csv` or `jobs = file(times.csv)`, of which the parser could say only that the dot is unexpected. */
export function unquotedPath(source: string, tokens: Token[]): Mistake | undefined {
  if (tokens[0].text !== 'jobs' || tokens.length < 3) return undefined;
  const { start, end } = spanning(tokens[2], tokens.at(-1)!);
  const match = /^(file\( *)?([^"'“‘(),\r\n]{1,250}\.[a-z]{2,5})(?= *[,)]|$)/i.exec(
    source.slice(start, Math.min(end, start + 300)),
  );
  if (!match) return undefined;
  const [whole, call, path] = match;
  const [span, file] = [{ start, end: start + whole.length }, `file(${quoteString(path)}`];
  const message = `A file is named in quotes: ${excerpt(file, 80)}).`;
  return new Mistake('needs-quotes', message, span, replacing(span, call ? file : `${file})`));
}

export function unknownStatement(source: string, tokens: Token[]): Mistake {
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
  const owner = [SETTINGS.objective, SETTINGS.rule].find(({ values }) => termNamed(values ?? [], first.text));
  if (owner && !second) {
    const mend = `${owner.name} = ${first.text}`;
    return new Mistake(
      'unknown-action',
      `"${first.text}" is not an action. Write ${mend}.`,
      first,
      replacing(first, mend),
    );
  }
  const terms = [...ACTIONS, ...SETTING_TERMS];
  if (nearestTerm(terms, first.text)) return unknownWord('unknown-action', first, 'an action or a setting', terms);
  const message = `"${written({ source }, first)}" is not an action. Use ${listOfNames(ACTIONS)}, or declare a setting, as in s = 1.3.`;
  return new Mistake('unknown-action', message, first);
}

function startsList(token: Token): boolean {
  return token.kind === 'number' || token.kind === 'string' || isSymbol(token, '[', '{', '\\frac');
}

/** Later cells must not fall back, in silence, to the value that a broken line was meant to replace. */
export function suspectsOf(tokens: Token[], above: Token[] | undefined): SettingName[] {
  const [first, second] = tokens;
  if (isSymbol(first, '%', '/')) return [];
  const suspects = new Set<SettingName>(startsList(first) ? ['jobs'] : []);
  const isCall = isAction(first.text) || (nearestTerm(ACTIONS, first.text) && !isSymbol(second, '='));
  const leading = first.kind === 'name' && !isCall && nearestTerm(SETTING_TERMS, first.text);
  if (leading) suspects.add(leading.name);
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    depth += bracketStep(token);
    if (at === 0 || !isSymbol(token, '=')) continue;
    const target = tokens[at - 1].text;
    if (depth > 0) {
      if (!isCall && isSetting(target)) suspects.add(target);
    } else if (!isAction(target) && !isSymbol(tokens[at - 1], '=')) {
      const meant = nearestTerm(SETTING_TERMS, target);
      if (!meant && at === 1) return PAPER_SETTINGS;
      if (meant) suspects.add(meant.name);
    }
  }
  // It may be the rest of a list that lacks its commas.
  if (suspects.size === 0 && !isCall && first.gap === 'line' && above?.[0].text === 'jobs') return ['jobs'];
  return [...suspects];
}
