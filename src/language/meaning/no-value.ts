// What to say where a formula needs a number, and finds none.
import { excerpt } from '../../core/errors';
import { written } from '../syntax/cursor';
import { Mistake, replacing, spanning } from '../syntax/mistake';
import type { Node, Word } from '../syntax/nodes';
import { FUNCTIONS } from './functions';
import type { Scope } from './scope';
import { nearestTerm, termNamed, unknownWord } from './vocabulary';

const UNIT = /^(?:[nuµm]s|secs?|mins?|h|hrs?)$/;

export function unknownName(word: Word, scope: Scope): Mistake {
  const name = excerpt(word.text);
  if (UNIT.test(name) && /\d ?$/.test(scope.source.slice(Math.max(0, word.start - 2), word.start))) {
    return new Mistake(
      'unknown-name',
      `"${name}" has no value, and numbers take no unit. Convert them all to one unit, and leave it out.`,
      word,
    );
  }
  const others = scope.variableNames().filter((other) => other !== scope.declaration?.name);
  const meant = likelyFormula(word.text, others);
  if (meant) {
    return new Mistake('unknown-name', `"${name}" has no value. Did you mean ${meant}?`, word, replacing(word, meant));
  }
  if (termNamed(FUNCTIONS, name)) {
    return new Mistake('missing-argument', `${name} is a function: write ${name}(2).`, word);
  }
  if (name === 'inf') return new Mistake('not-finite', 'A finite number is needed here. Only p can be inf.', word);
  const mend = scope.canDeclare(word.text) ? `Declare it, as in ${name} = 2.` : 'Write a number in its place.';
  return new Mistake('unknown-name', `"${name}" has no value. ${mend}`, word);
}

/** `b2` for `b(2)`, `S` for `s`, `esp` for `eps`, or `ks` for `k*s`. */
function likelyFormula(name: string, known: string[]): string | undefined {
  const corner = /^([ab])_?([1-9]\d{0,5})$/.exec(name);
  if (corner) return `${corner[1]}(${corner[2]})`;
  const near = nearestTerm(
    known.map((one) => ({ name: one, doc: '' })),
    name,
  );
  if (near) return excerpt(near.name);
  const isProduct = name.length === 2 && [...name].every((letter) => known.includes(letter));
  return isProduct ? [...name].join('*') : undefined;
}

export function unknownFunction(word: Word, scope: Scope): Mistake {
  if (!scope.variableNames().includes(word.text)) return unknownWord('unknown-function', word, 'a function', FUNCTIONS);
  const message = `${excerpt(word.text)} is a variable, not a function. To multiply, put * before the bracket.`;
  return new Mistake('unknown-function', message, word, replacing(word, `${word.text}*`));
}

export function notANumber(node: Node, scope: Scope): Mistake {
  const text = written(scope, node);
  if (node.kind === 'list' && node.items.length === 2 && !/^[[{]/.test(text)) {
    const [left, right] = node.items;
    if (/^\d,\d$/.test(scope.source.slice(left.end - 1, right.start + 1)))
      return decimalComma(node, left, right, scope);
  }
  return new Mistake('not-a-number', `One number is needed here, not ${describeKind(node, text)}.`, node);
}

function decimalComma(list: Node, left: Node, right: Node, scope: Scope): Mistake {
  const pair = written(scope, spanning(left, right));
  const mayGroup = /^\d{3}$/.test(written(scope, right));
  const otherwise = mayGroup ? `, or ${pair.replace(',', '')} if it groups thousands` : '';
  const message = `"${written(scope, list)}" has a decimal comma. Write ${pair.replace(',', '.')}${otherwise}.`;
  const comma = { start: left.end, end: right.start };
  return new Mistake('decimal-comma', message, list, mayGroup ? replacing(comma, '.', '') : replacing(comma, '.'));
}

function describeKind({ kind }: Node, text: string): string {
  if (kind === 'string') return `the text ${text}`;
  return kind === 'range' ? `the range ${text}` : `the list ${text}`;
}
