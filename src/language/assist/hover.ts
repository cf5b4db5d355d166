import { ACTIONS } from '../actions';
import type { ParsedCell, Statement } from '../cell';
import { inherited, stepsOf } from '../in-force';
import { termNamed, type Term } from '../meaning/vocabulary';
import { meterFor } from '../meaning/meter';
import { machineSetting } from '../machines';
import type { SettingName } from '../request';
import { readerOf, type Reader } from '../reader';
import { isSetting, PAPER_SETTINGS, SETTING_NAMES, SETTINGS } from '../settings';
import { spanning, type TextSpan } from '../syntax/mistake';
import { childrenOf, isSpeedOrExponent, mentions, type Node } from '../syntax/nodes';
import { isSymbol, type Token } from '../syntax/scanner';
import { contextAt, signatureOf, termIn } from './context';
import { formulaFact, settingFact, type HoverFact } from './facts';

interface Explanation {
  span: TextSpan;
  /** The word under the pointer. `doc` is Markdown, and never holds the user's text. */
  word?: { signature: string; doc: string; parameters: Term[] };
  facts: HoverFact[];
  /** The inherited declaration that this one takes the place of. */
  replaces?: HoverFact;
}

/** What to say about the last cell at `offset`. */
export function explain(cells: ParsedCell[], offset: number): Explanation | undefined {
  const covers = ({ start, end }: TextSpan): boolean => start <= offset && offset < end;
  const { source, statements } = cells.at(-1)!;
  const statement = statements.find(covers);
  if (!statement) return undefined;
  const { tokens } = statement;
  const token = tokens.find(covers);
  // A string is a name, a pattern or a path. The path has a hover of its own, with the file's schedule.
  if (token?.kind === 'string' || token?.kind === 'open-string') return undefined;
  const reader = readerFor(cells, statement);
  if (token === tokens[0]) return explainHead(cells, token, reader);

  const term = token?.kind === 'name' ? termAt(tokens, tokens.indexOf(token)) : undefined;
  const word = term && wordOf(term);
  if (token && term && Object.values(SETTINGS).some((setting) => setting === term)) {
    return { span: token, word, facts: [settingFact(reader, term.name as 's' | 'p')] };
  }
  const formula = statement.kind === 'broken' ? undefined : formulaAt(statement.value, covers, term !== undefined);
  const fact = formula && formulaFact(reader, source, formula);
  if (!fact) return token && word && { span: token, word, facts: [] };
  const variables = (['s', 'p'] as const).filter((name) => mentions(formula, name));
  return {
    span: spanning(formula, formula),
    word,
    facts: [fact, ...variables.map((name) => settingFact(reader, name))],
  };
}

/** A statement is read as the first action that sees it reads it. */
function readerFor(cells: ParsedCell[], statement: Statement): Reader {
  const steps = stepsOf(cells);
  const { inForce } = steps.find(({ action }) => action && action.statement.start >= statement.start) ?? steps.at(-1)!;
  const own = statement.kind === 'declaration' && {
    [statement.name]: { statement, text: cells.at(-1), cell: cells.length - 1 },
  };
  return readerOf({ ...inForce, ...own }, {}, meterFor(cells));
}

function explainHead(cells: ParsedCell[], token: Token, reader: Reader): Explanation | undefined {
  const name = token.text;
  if (!isSetting(name)) {
    const action = termNamed(ACTIONS, name);
    return (
      action && {
        span: token,
        word: wordOf(action),
        facts: settingsToShow(reader).map((setting) => settingFact(reader, setting)),
      }
    );
  }
  const above = inherited(cells);
  const replaces = above[name] && settingFact(readerOf(above, {}, reader.meter), name);
  return { span: token, word: wordOf(SETTINGS[name]), facts: [settingFact(reader, name)], replaces };
}

function settingsToShow({ inForce }: Reader): SettingName[] {
  const shown = [...PAPER_SETTINGS, machineSetting(inForce)];
  return SETTING_NAMES.filter((name) => shown.includes(name));
}

function termAt(tokens: Token[], index: number): Term | undefined {
  const { call, parameter } = contextAt(tokens, index);
  const name = tokens[index].text;
  if (isSymbol(tokens[index + 1], '=', ':')) return termNamed(call?.parameters ?? [], name);
  if (isSpeedOrExponent(name)) return SETTINGS[name];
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
