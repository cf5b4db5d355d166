import { excerpt } from '../../core/errors';
import { ACTIONS } from '../actions';
import { parseCell, type ParsedCell } from '../cell';
import { stepsOf } from '../in-force';
import { FUNCTIONS, PI } from '../meaning/functions';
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

/** `above` are the cells above this one, whose variables it sees. */
export function complete(source: string, offset: number, above: ParsedCell[] = []): Completion {
  // With a letter at the cursor there is always a token to ask about, except in a comment.
  const cell = parseCell(`${source.slice(0, offset)}w${source.slice(offset)}`);
  const covers = ({ start, end }: TextSpan): boolean => start <= offset && offset < end;
  const tokens = cell.statements.find(covers)?.tokens ?? [];
  const index = tokens.findIndex(covers);
  if (index < 0) return { span: { start: offset, end: offset }, suggestions: [], closed: false };
  const token = tokens[index];
  const context = contextAt(tokens, index);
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
  const suggestions = suggestionsAt(tokens, index, context, variablesSeen([...above, cell], tokens, offset)).map(
    (one) => (followed ? { ...one, insert: one.label, reopens: false } : one),
  );
  return { span, suggestions, closed: index > 0 && isChoice(context.parameter) };
}

/** The variables that the statement at `offset` sees, and the indices of its own series. */
function variablesSeen(cells: ParsedCell[], tokens: Token[], offset: number): Suggestion[] {
  const steps = stepsOf(cells);
  const { inForce } = steps.find(({ action }) => action && action.statement.end > offset) ?? steps.at(-1)!;
  const details = new Map<string, string>();
  for (const [name, { statement }] of inForce.variables ?? []) {
    if (statement.kind === 'variable' && statement.tokens !== tokens) details.set(name, `= ${excerpt(statement.text)}`);
  }
  if (inForce.swept && inForce.swept !== 'm') details.set(inForce.swept, 'swept');
  for (const [at, { kind, text }] of tokens.entries()) {
    if (kind === 'name' && tokens[at - 1]?.text === 'for') details.set(text, 'index');
  }
  return [...details].map(([label, detail]) => ({
    label,
    kind: 'variable',
    detail,
    doc: '',
    insert: label,
    reopens: false,
  }));
}

function suggestionsAt(tokens: Token[], index: number, context: Context, variables: Suggestion[]): Suggestion[] {
  const token = tokens[index];
  const previous = tokens[index - 1];
  if (index === 0 || (!context.enclosed && (startsLine(token.gap) || isSymbol(previous, ';')))) {
    const settings = Object.values(SETTINGS).map((setting) => ({
      ...ofParameter(setting, 'setting'),
      detail: `default: ${setting.fallback.text}`,
    }));
    return [...settings, ...ACTIONS.map((action) => ofTerm(action, 'action')), ...variables];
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
    const axes = call.name === 'sweep' ? variables.map((one) => ({ ...one, insert: `${one.label} = ` })) : [];
    if (!FUNCTIONS.some((term) => term === call)) return [...open.map((one) => ofParameter(one, 'argument')), ...axes];
  }
  if (!parameter) return [];
  const wholeValue = isSymbol(previous, '=', ':') && (context.enclosed || index === 2);
  const words = wholeValue || !parameter.numeric ? (parameter.values ?? []) : [];
  const values = words.map((word) => ({
    ...ofTerm(word, 'value'),
    ...(parameter.quoted && { insert: `"${word.name}"` }),
  }));
  if (!parameter.numeric) return values;
  const settings = [SETTINGS.s, SETTINGS.p, SETTINGS.m].filter(
    ({ name }) => name !== tokens[0].text && parameter !== SETTINGS.budget,
  );
  return [
    ...values,
    ...variables,
    ...settings.map((setting) => ofTerm(setting, 'variable')),
    ...FUNCTIONS.map((term) => ofTerm(term, 'function')),
    ofTerm(PI, 'value'),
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
  const required = parameters?.find((parameter) => parameter.example);
  const insert = required ? `${name}(${blankFor(required, term)})` : name;
  return {
    label: name,
    kind,
    detail: parameters ? signatureOf(term) : '',
    doc,
    insert,
    reopens: required?.name === 'path',
  };
}

function blankFor(required: Parameter, { parameters }: Term): string {
  if (required.quoted) return '"$1"';
  return parameters?.length === 1 ? '$1' : `${required.name} = $1`;
}
