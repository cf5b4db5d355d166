import { ACTIONS } from '../actions';
import { parseCell } from '../cell';
import { FUNCTIONS } from '../meaning/functions';
import type { Parameter, Term } from '../meaning/vocabulary';
import { SETTINGS } from '../settings';
import type { TextSpan } from '../syntax/mistake';
import { bracketStep, isSymbol, startsLine, type Token } from '../syntax/scanner';
import { contextAt, signatureOf, type Context } from './context';

export interface Suggestion {
  label: string;
  kind: 'setting' | 'action' | 'argument' | 'value' | 'function' | 'variable';
  detail: string;
  /** Markdown. */
  doc: string;
  /** In VS Code's snippet syntax. */
  insert: string;
  /** Whether a choice of words follows, so that the list should open again. */
  reopens: boolean;
}

export interface Completion {
  /** The word that a suggestion replaces. */
  span: TextSpan;
  suggestions: Suggestion[];
  /** Whether nothing but a suggested word can stand here. */
  closed: boolean;
  /** Inside the path of `file("…")`: what is typed of it. The editor knows the files. */
  path?: string;
}

export function complete(source: string, offset: number): Completion {
  // With a letter at the cursor there is always a token to ask about, except in a comment.
  const { statements } = parseCell(`${source.slice(0, offset)}w${source.slice(offset)}`);
  const covers = ({ start, end }: TextSpan): boolean => start <= offset && offset < end;
  const tokens = statements.find(covers)?.tokens ?? [];
  const index = tokens.findIndex(covers);
  if (index < 0) return { span: { start: offset, end: offset }, suggestions: [], closed: false };
  const [token, context] = [tokens[index], contextAt(tokens, index)];
  const span = { start: token.start, end: token.end - 1 };
  if (token.kind === 'string' || token.kind === 'open-string') {
    const inside = { start: token.start + 1, end: token.kind === 'string' ? span.end - 1 : offset };
    const path = context.parameter?.name === 'path' ? source.slice(inside.start, offset) : undefined;
    const words = context.parameter?.quoted ? (context.parameter.values ?? []) : [];
    return { span: inside, suggestions: words.map((word) => ofTerm(word, 'value')), closed: words.length > 0, path };
  }
  if (token.kind !== 'name') return { span, suggestions: [], closed: false };
  // A word that already has its `=` or its brackets needs only its name.
  const followed = isSymbol(tokens[index + 1], '=', '(');
  const suggestions = suggestionsAt(tokens, index, context).map((one) =>
    followed ? { ...one, insert: one.label, reopens: false } : one,
  );
  return { span, suggestions, closed: index > 0 && isChoice(context.parameter) };
}

function suggestionsAt(tokens: Token[], index: number, context: Context): Suggestion[] {
  const [token, previous] = [tokens[index], tokens[index - 1]];
  if (index === 0 || (!context.enclosed && (startsLine(token.gap) || isSymbol(previous, ';')))) {
    const settings = Object.values(SETTINGS).map((setting) => ({
      ...ofParameter(setting, 'setting'),
      detail: `default: ${setting.fallback.text}`,
    }));
    return [...settings, ...ACTIONS.map((action) => ofTerm(action, 'action'))];
  }
  // After a value comes a sign, such as the x of a repeat. A list there would only catch the next Enter.
  if (previous.kind !== 'symbol' || bracketStep(previous) < 0) return [];
  const { call, parameter, given, startsArgument } = context;
  if (call && startsArgument && !parameter?.many) {
    const laterNames = tokens
      .slice(index + 1)
      .filter((_, at) => isSymbol(tokens[index + at + 2], '='))
      .map(({ text }) => text);
    const open = (call.parameters ?? []).filter(({ name }) => !given.includes(name) && !laterNames.includes(name));
    if (!FUNCTIONS.some((term) => term === call)) return open.map((one) => ofParameter(one, 'argument'));
  }
  if (!parameter) return [];
  const wholeValue = isSymbol(previous, '=', ':') && (context.enclosed || index === 2);
  const words = wholeValue || !parameter.numeric ? (parameter.values ?? []) : [];
  const values = words.map((word) => ({
    ...ofTerm(word, 'value'),
    ...(parameter.quoted && { insert: `"${word.name}"` }),
  }));
  if (!parameter.numeric) return values;
  const variables = [SETTINGS.s, SETTINGS.p].filter(
    ({ name }) => name !== tokens[0].text && parameter !== SETTINGS.budget,
  );
  return [
    ...values,
    ...variables.map((variable) => ofTerm(variable, 'variable')),
    ...FUNCTIONS.map((term) => ofTerm(term, 'function')),
  ];
}

function isChoice(parameter: Parameter | undefined): boolean {
  return parameter?.values !== undefined && !parameter.numeric;
}

function ofParameter(parameter: Parameter, kind: Suggestion['kind']): Suggestion {
  const { name, doc, quoted } = parameter;
  return {
    label: name,
    kind,
    detail: '',
    doc,
    insert: quoted ? `${name} = "$1"` : `${name} = `,
    reopens: isChoice(parameter),
  };
}

function ofTerm(term: Term, kind: Suggestion['kind']): Suggestion {
  const { name, doc, parameters } = term;
  const required = parameters?.find((parameter) => parameter.required);
  const blank = required?.quoted ? '"$1"' : parameters?.length === 1 ? '$1' : `${required?.name} = $1`;
  const insert = required ? `${name}(${blank})` : name;
  return {
    label: name,
    kind,
    detail: parameters ? signatureOf(term) : '',
    doc,
    insert,
    reopens: required?.name === 'path',
  };
}
