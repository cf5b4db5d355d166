import { excerpt } from '../../core/errors';
import { formatRational, type Rational } from '../../core/numbers/rational';
import { written } from '../syntax/cursor';
import type { TextSpan } from '../syntax/mistake';
import type { Node, Word } from '../syntax/nodes';
import { meterFor, type Meter } from './meter';
import { isRounded, noRounding, roundedDecimal, type Rounding } from './rounding';

/** What a formula is read against. */
export interface Scope {
  source: string;
  /** The value of s, p, m or a variable; undefined for any other name. Throws a mistake if it is no finite number. */
  variable(word: Word): Rational | undefined;
  /** The names that have a value. */
  variableNames(): string[];
  /** Whether a variable may have this name. */
  canDeclare(name: string): boolean;
  /** Whether a formula, or the setting of that name, mentions `name`: itself, or through variables. */
  follows(formula: Node | string, name: string): boolean;
  /** In `jobs`: whether its words are the names of jobs, and not variables. */
  wordsAreNames?: boolean;
  /** The declaration that is being read, for a fix that rewrites all of it. */
  declaration?: TextSpan & { name: string };
  meter: Meter;
  rounding: Rounding;
}

/** For text that stands in no cell. */
export function scopeWithoutVariables(source: string): Scope {
  return {
    source,
    variable: () => undefined,
    variableNames: () => [],
    canDeclare: () => false,
    follows: () => false,
    meter: meterFor([{ source }]),
    rounding: noRounding(),
  };
}

/** For a message: `0.5`, or `s - 2, which is -1 here`. */
export function describeValue(scope: Scope, node: Node, value: Rational): string {
  const text = written(scope, node);
  if (isRounded(scope.rounding, value)) return `${text}, which is about ${roundedDecimal(value)} here`;
  const exact = excerpt(formatRational(value));
  const literal = node.kind === 'number' || (node.kind === 'negation' && node.operand.kind === 'number');
  return literal || text === exact ? text : `${text}, which is ${exact} here`;
}
