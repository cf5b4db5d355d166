// The settings that hold one number: s, p and budget.
import { excerpt } from '../../core/errors';
import { formatRational, ONE, toNumber, ZERO, type Rational } from '../../core/numbers/rational';
import type { Exponent } from '../../core/model/objective';
import { written } from '../syntax/cursor';
import { Mistake, replacing } from '../syntax/mistake';
import type { Node } from '../syntax/nodes';
import { readNumber } from './formula';
import { isRounded } from './rounding';
import { describeValue, type Scope } from './scope';
import { isListOfValues, redeclaring, refuseRange, refuseSpeeds } from './several';
import { nearestTerm, unknownWord, type Term } from './vocabulary';

export const EXPONENT_WORDS: Term[] = [
  { name: 'inf', doc: 'p = ∞, where the norm is the larger load.', guesses: ['oo', 'infty', 'infinite'] },
  { name: 'none', doc: 'No p: `auto` then means `cover` alone.', guesses: ['null', 'off', 'no'] },
];

export function readSpeed(node: Node, scope: Scope): Rational {
  const s = readNumber(node, scope);
  if (s.gte(ONE)) return s;
  const message = `s must be at least 1, not ${describeValue(scope, node, s)}: M2 is the faster machine.`;
  if (s.lte(ZERO)) throw new Mistake('speed-below-one', message, node);
  const formula = scope.source.slice(node.start, node.end);
  const inverse = isRounded(scope.rounding, s) ? `1/(${formula})` : formatRational(s.inverse());
  const mend = `For the same two machines the other way round, write ${excerpt(inverse)}.`;
  throw new Mistake('speed-below-one', `${message} ${mend}`, node, replacing(node, inverse));
}

export function readSpeedSetting(node: Node, scope: Scope): Rational {
  refuseRange('s', node, scope);
  refuseSpeeds('s is one number', node, scope);
  return readSpeed(node, scope);
}

export function readFiniteExponent(node: Node, scope: Scope): Rational {
  const p = readNumber(node, scope);
  if (p.gte(ONE)) return p;
  throw new Mistake(
    'exponent-below-one',
    `p must be at least 1, not ${describeValue(scope, node, p)}: it is the exponent of the l_p norm.`,
    node,
  );
}

/** `inf` or `infinity`, in any letter case. */
export function isInfinity(node: Node): boolean {
  return node.kind === 'name' && /^inf(inity)?$/i.test(node.text);
}

export function readExponent(node: Node, scope: Scope): Exponent | undefined {
  if (isInfinity(node)) return 'inf';
  if (node.kind === 'name' && node.text.toLowerCase() === 'none') return undefined;
  const isUnknownWord = node.kind === 'name' && !scope.variableNames().includes(node.text);
  if (isUnknownWord && nearestTerm(EXPONENT_WORDS, node.text)) {
    throw unknownWord('unknown-name', node, 'a value of p', EXPONENT_WORDS);
  }
  refuseRange('p', node, scope);
  if (isListOfValues(node, scope)) {
    const message = `p is the exponent of the l_p norm, one number. Sizes go in jobs: write jobs = ${written(scope, node)}.`;
    throw new Mistake(
      'sizes-in-p',
      message,
      node,
      redeclaring(node, scope, (sizes) => `jobs = ${sizes}`),
    );
  }
  return readFiniteExponent(node, scope);
}

/** Timers overflow past 2^31 milliseconds, and no one waits that long. */
const LONGEST_BUDGET = 2_000_000;

export function readBudget(node: Node, scope: Scope): number {
  // `budget = 10 s` would otherwise be ten times the speed.
  const unit = /^([\d.]+) ?\p{L}+$/u.exec(written(scope, node));
  if (unit || ['s', 'p', 'm'].some((name) => scope.follows(node, name))) {
    const message = `budget is a plain number of seconds, with no unit and no s, p or m, not "${written(scope, node)}".`;
    throw new Mistake(
      'bad-budget',
      message,
      node,
      unit && /[\d ]s(ec(ond)?s?)?$/.test(unit[0]) ? replacing(node, unit[1]) : [],
    );
  }
  const seconds = readNumber(node, scope);
  if (seconds.s < 0n)
    throw new Mistake(
      'bad-budget',
      `budget is a number of seconds, at least 0, not ${describeValue(scope, node, seconds)}.`,
      node,
    );
  return Math.min(toNumber(seconds), LONGEST_BUDGET);
}
