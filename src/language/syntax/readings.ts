// A statement is parsed as a formula and, where that could differ, as words too. See `Reading`.
import { cursorOn, type Cursor } from './cursor';
import { Mistake, orMistake, spanning } from './mistake';
import { holdsOnlyWords, type Node } from './nodes';
import { isSymbol, scanSpan, type Token } from './scanner';

export interface Readings {
  value: Node;
  /** The same text with every word taken for a name. Undefined where that is `value`, or has no syntax. */
  asWords?: Node;
}

/** Parses the tokens from `at` on. */
export function parseReadings(source: string, tokens: Token[], at: number, parse: (cursor: Cursor) => Node): Readings {
  const parseWords = (): Node => parse(cursorOn(source, tokens, at));
  if (!tokens.some((token, index) => index >= at && readsTwoWays(token, tokens[index + 1]))) {
    return { value: parseWords() };
  }
  const rest = scanSpan(source, spanning(tokens[at], tokens.at(-1)!), 'formula');
  const asFormula = orMistake(() => parse(cursorOn(source, [...tokens.slice(0, at), ...rest], at, 'formula')));
  const asWords = orMistake(parseWords);
  if (!(asFormula instanceof Mistake)) {
    return asWords instanceof Mistake ? { value: asFormula } : { value: asFormula, asWords };
  }
  if (asWords instanceof Mistake || (asFormula.code === 'bad-series' && !holdsOnlyWords(asWords))) throw asFormula;
  return { value: asWords };
}

function readsTwoWays({ kind, text }: Token, next: Token | undefined): boolean {
  return kind === 'name' && (/-|^x|^for$/i.test(text) || (text.length === 1 && isSymbol(next, '(')));
}
