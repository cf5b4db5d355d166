// Where one statement ends and the next begins. This is decided before parsing, so that a half-typed line or an
// unclosed bracket never swallows the statements below it.
import { bracketStep, isSymbol, startsLine, type Token } from './scanner';

/** The tokens of each statement. `isAction` and `isSetting` know the words that may start one. */
export function splitStatements(
  tokens: Token[],
  words: { isAction(name: string): boolean; isSetting(name: string): boolean },
): Token[][] {
  const closed = closedBrackets(tokens);
  const statements: Token[][] = [];
  let open: Token[] = [];

  const declares = (at: number): boolean => tokens[at].kind === 'name' && isSymbol(tokens[at + 1], '=');
  const acts = (at: number): boolean => {
    const next = tokens[at + 1];
    return (
      tokens[at].kind === 'name' &&
      words.isAction(tokens[at].text) &&
      (!next || startsLine(next.gap) || isSymbol(next, '(', ';'))
    );
  };
  const begins = (at: number, current: Token[]): boolean => {
    const [token, previous] = [tokens[at], tokens[at - 1]];
    if (!startsLine(token.gap)) {
      return (
        open.length === 0 &&
        token.kind === 'name' &&
        ((isSymbol(previous, ';', ',') && declares(at)) || (isSymbol(previous, ';') && acts(at)))
      );
    }
    const setting = token.kind === 'name' && words.isSetting(token.text) && isSymbol(tokens[at + 1], '=', ':');
    if (open.length > 0 && closed.has(open[0])) return setting && declares(at) && !isSymbol(previous, ',', '(');
    if (setting || declares(at) || acts(at)) return true;
    if (open.length > 0 || isSymbol(previous, '=', '+', '-', '*', '/', '^', 'x', '×', ':')) return false;
    if (current[0].text !== 'jobs') return true;
    // A pasted column of sizes, or of named sizes, goes on to the first blank line.
    if (token.kind === 'name' && !isSymbol(tokens[at + 1], ':'))
      return !isSymbol(previous, ',', ';') || (token.gap === 'blank-line' && !isSymbol(tokens[at + 1], ',', '/'));
    return token.gap === 'blank-line' && !isSymbol(previous, ',', ';');
  };

  tokens.forEach((token, at) => {
    if (at === 0 || begins(at, statements.at(-1)!)) {
      statements.push([]);
      open = [];
    }
    statements.at(-1)!.push(token);
    const step = bracketStep(token);
    if (step > 0) open.push(token);
    else if (step < 0) open.pop();
  });
  for (const statement of statements) if (statement.length > 1 && isSymbol(statement.at(-1), ';', ',')) statement.pop();
  return statements;
}

function closedBrackets(tokens: Token[]): Set<Token> {
  const closed = new Set<Token>();
  const open: Token[] = [];
  for (const token of tokens) {
    const step = bracketStep(token);
    if (step > 0) open.push(token);
    else if (step < 0 && open.length > 0) closed.add(open.pop()!);
  }
  return closed;
}
