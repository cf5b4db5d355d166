import { excerpt } from '../../core/errors';
import { Mistake, replacing } from '../syntax/mistake';
import type { Word } from '../syntax/nodes';

/** A word of the language, as the reader, completion and hover all know it. */
export interface Term {
  name: string;
  /** Markdown. */
  doc: string;
  /** What may stand in brackets after it. */
  parameters?: Parameter[];
  /** Other words that people try for it. They are never accepted, only answered with "did you mean". */
  guesses?: string[];
}

/** A setting, or an argument of a call. */
export interface Parameter extends Term {
  /** The words that may be its value, beside any formula. */
  values?: Term[];
  /** Whether its value is, or may be, a formula. */
  numeric?: boolean;
  /** Whether its value is text in quotes. */
  quoted?: boolean;
  /** For a parameter that must be given: an argument that would do, such as `n = 20`. */
  example?: string;
  /** Whether it takes all the arguments that have no name. */
  many?: boolean;
}

export function termNamed<T extends Term>(terms: readonly T[], name: string): T | undefined {
  return terms.find((term) => term.name === name);
}

/** The term that `name` is most likely a slip for, if any is near. */
export function nearestTerm<T extends Term>(terms: readonly T[], name: string): T | undefined {
  const typed = name.toLowerCase();
  const guessed = terms.find((term) => term.name === typed || term.guesses?.includes(typed));
  if (guessed) return guessed;
  let best: T | undefined;
  let least = Infinity;
  for (const term of terms) {
    const allowed = Math.min(2, Math.floor(Math.max(typed.length, term.name.length) / 3));
    if (allowed === 0 || Math.abs(typed.length - term.name.length) > allowed) continue;
    const distance = editDistance(typed, term.name);
    if (distance > allowed || distance >= least) continue;
    best = term;
    least = distance;
  }
  return best;
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

export function listOfNames(terms: readonly Term[], conjunction = 'or'): string {
  const names = terms.map(({ name }) => name);
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} ${conjunction} ${names.at(-1)}`;
}

/** The term with the arguments that it cannot do without: `qom`, `procedure(2)`. */
export function exampleOf({ name, parameters = [] }: Term): string {
  const needed = parameters.flatMap(({ example }) => example ?? []);
  return needed.length === 0 ? name : `${name}(${needed.join(', ')})`;
}

/** `what` completes the sentence "… is not": `a rule`. A word that `hasArguments` keeps them. */
export function unknownWord(
  code: string,
  word: Word,
  what: string,
  terms: readonly Term[],
  hasArguments = true,
): Mistake {
  const fault = `"${excerpt(word.text)}" is not ${what}.`;
  const near = nearestTerm(terms, word.text);
  if (!near) return new Mistake(code, `${fault} Choose from ${listOfNames(terms, 'and')}.`, word);
  const mend = hasArguments ? near.name : exampleOf(near);
  return new Mistake(code, `${fault} Did you mean ${mend}?`, word, replacing(word, mend));
}
