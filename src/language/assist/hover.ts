import { ACTIONS } from '../actions';
import type { ParsedCell } from '../cell';
import { declarationOf, inForceFor, inherited, statementsOf, stepsOf, type Located } from '../in-force';
import { machineSetting } from '../job-file';
import { isPi, PI } from '../meaning/functions';
import { meterFor } from '../meaning/meter';
import { termNamed, type Term } from '../meaning/vocabulary';
import { listsNames, namesReachedFrom, namesUsedBy } from '../mentions';
import { readerOf, type Reader } from '../reader';
import { isSetting, PAPER_SETTINGS, SETTING_NAMES, SETTINGS } from '../settings';
import { spanning, type TextSpan } from '../syntax/mistake';
import { childrenOf, namesIn, type Node } from '../syntax/nodes';
import { isSymbol, type Token } from '../syntax/scanner';
import { isNumericSetting } from '../variable-names';
import { contextAt, signatureOf, termIn } from './context';
import { declarationFact, formulaFact, type HoverFact } from './facts';

interface Explanation {
  span: TextSpan;
  /** The word under the pointer. `doc` is Markdown, and never holds the user's text. */
  word?: { signature: string; doc: string; parameters: Term[] };
  facts: HoverFact[];
  /** The inherited declaration that this one takes the place of. */
  replaces?: HoverFact;
}

const MOST_VARIABLES = 12;

/** What to say about the last cell at `offset`. */
export function explain(cells: ParsedCell[], offset: number): Explanation | undefined {
  const covers = ({ start, end }: TextSpan): boolean => start <= offset && offset < end;
  const located = statementsOf(cells, cells.length - 1).find(({ statement }) => covers(statement));
  if (!located) return undefined;
  const { statement } = located;
  const { tokens } = statement;
  const token = tokens.find(covers);
  // A string is a name, a pattern or a path. The path has a hover of its own, with the file's schedule.
  if (token?.kind === 'string' || token?.kind === 'open-string') return undefined;
  const reader = readerOf(inForceFor(stepsOf(cells), located), {}, meterFor(cells));
  const isFormulaLine = statement.kind === 'action' && statement.isFormula;
  if (token === tokens[0] && !isFormulaLine) return explainHead(cells, located, reader);

  const value = statement.kind === 'broken' || listsNames(reader.inForce, located) ? undefined : statement.value;
  const mention = value && mentionAt(value, covers);
  const explained = mention && explainMention(mention, reader, located.text.source);
  if (explained) return explained;

  const term = token?.kind === 'name' ? termAt(tokens, tokens.indexOf(token)) : undefined;
  const word = term && wordOf(term);
  const formula = value && formulaAt(value, covers, term !== undefined);
  const fact = formula && formulaFact(reader, located.text.source, formula);
  if (!fact) return token && word && { span: token, word, facts: [] };
  return { span: spanning(formula, formula), word, facts: [fact, ...factsOfValues(reader, namesIn(formula))] };
}

/** The name under the pointer, unless it is the index of a series. */
function mentionAt(node: Node, covers: (span: TextSpan) => boolean): (Node & { kind: 'name' }) | undefined {
  if (node.kind === 'name') return covers(node) ? node : undefined;
  const child = childrenOf(node).find(covers);
  const found = child && mentionAt(child, covers);
  return node.kind === 'series' && child === node.item && found?.text === node.name.text ? undefined : found;
}

function explainMention(node: Node & { kind: 'name' }, reader: Reader, source: string): Explanation | undefined {
  const name = node.text;
  const span = spanning(node, node);
  if (isPi(name)) return { span, word: wordOf(PI), facts: [formulaFact(reader, source, node)!] };
  if (isNumericSetting(name)) return { span, word: wordOf(SETTINGS[name]), facts: [declarationFact(reader, name)] };
  if (!reader.inForce.variables?.has(name)) return undefined;
  return { span, facts: factsOfValues(reader, namesReachedFrom(reader.inForce, [name])) };
}

function factsOfValues(reader: Reader, names: Iterable<string>): HoverFact[] {
  const known = [...names].filter((name) => isNumericSetting(name) || reader.inForce.variables?.has(name));
  return known.slice(0, MOST_VARIABLES).map((name) => declarationFact(reader, name));
}

function explainHead(cells: ParsedCell[], located: Located, reader: Reader): Explanation | undefined {
  const [token] = located.statement.tokens;
  const name = token.text;
  const action = termNamed(ACTIONS, name);
  if (action) return { span: token, word: wordOf(action), facts: factsOfAction(reader, located) };
  if (!isSetting(name) && located.statement.kind !== 'variable') return undefined;
  const above = inherited(cells);
  const replaces = declarationOf(above, name) && declarationFact(readerOf(above, {}, reader.meter), name);
  const word = isSetting(name) ? wordOf(SETTINGS[name]) : undefined;
  return { span: token, word, facts: [declarationFact(reader, name)], replaces };
}

/** The settings in force, and the variables that they or the action use. */
function factsOfAction(reader: Reader, action: Located): HoverFact[] {
  const { inForce } = reader;
  const settings = SETTING_NAMES.filter((name) => PAPER_SETTINGS.includes(name) || name === machineSetting(inForce));
  const users = [action, ...settings.map((name) => inForce[name])];
  const reached = namesReachedFrom(
    inForce,
    users.flatMap((located) => [...namesUsedBy(inForce, located)]),
  );
  const variables = [...reached].filter((name) => !isSetting(name));
  return [...settings.map((name) => declarationFact(reader, name)), ...factsOfValues(reader, variables)];
}

function termAt(tokens: Token[], index: number): Term | undefined {
  const { call, parameter } = contextAt(tokens, index);
  const name = tokens[index].text;
  if (isSymbol(tokens[index + 1], '=', ':')) return termNamed(call?.parameters ?? [], name);
  const term = termIn(parameter, name);
  // In a list of names, `a` and `normal` are jobs.
  const isJobName = parameter === SETTINGS.jobs && !isSymbol(tokens[index + 1], '(') && tokens.length > 3;
  return isJobName ? undefined : term;
}

function wordOf(term: Term): Explanation['word'] {
  return { signature: signatureOf(term), doc: term.doc, parameters: term.parameters ?? [] };
}

/** The whole formula under the pointer; on a function's name, just that call. */
function formulaAt(node: Node, covers: (span: TextSpan) => boolean, onName: boolean): Node | undefined {
  if (!covers(node)) return undefined;
  const isFunction = node.kind === 'call' && termIn(SETTINGS.s, node.name.text) !== undefined;
  if (onName && node.kind === 'call' && covers(node.name)) return isFunction ? node : undefined;
  if (!onName && (isFunction || ['number', 'chain', 'power', 'negation'].includes(node.kind))) return node;
  const child = childrenOf(node).find(covers);
  return child && formulaAt(child, covers, onName);
}
