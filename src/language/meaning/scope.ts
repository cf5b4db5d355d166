import { excerpt } from '../../core/errors';
import { formatRational, type Rational } from '../../core/numbers/rational';
import { written } from '../syntax/cursor';
import type { Node, Word } from '../syntax/nodes';
import type { Meter } from './meter';

/** What a formula is read against. */
export interface Scope {
  source: string;
  /** The s or p in force. Throws a mistake at `word` if it has no finite value. */
  variable(word: Word): Rational;
  meter: Meter;
}

/** For a message: `0.5`, or `s - 2, which is -1 here`. */
export function describeValue(scope: Scope, node: Node, value: Rational): string {
  const [text, exact] = [written(scope, node), excerpt(formatRational(value))];
  const literal = node.kind === 'number' || (node.kind === 'negation' && node.operand.kind === 'number');
  return literal || text === exact ? text : `${text}, which is ${exact} here`;
}
