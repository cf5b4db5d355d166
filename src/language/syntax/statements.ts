// Where one statement ends and the next begins. This is decided before parsing, so that a half-typed line or an
// unclosed bracket never swallows the statements below it.
import { bracketStep, isSymbol, startsLine, type Token } from './scanner';

/** The words that may start a statement. */
interface Keywords {
  isAction(name: string): boolean;
  isSetting(name: string): boolean;
}

/** The tokens of each statement, without a closing comma or semicolon. */
export function splitStatements(tokens: Token[], keywords: Keywords): Token[][] {
  const closed = closedBrackets(tokens);
  const statements: Token[][] = [];
  let open: Token[] = [];
  tokens.forEach((token, at) => {
    const bracket = open.length === 0 ? 'none' : closed.has(open[0]) ? 'closed' : 'unclosed';
    if (at === 0 || beginsStatement(tokens, at, statements.at(-1)![0].text, bracket, keywords)) {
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

/** `head` is the first word of the statement so far, and `bracket` tells of the outermost one that is open in it. */
function beginsStatement(
  tokens: Token[],
  at: number,
  head: string,
  bracket: 'none' | 'closed' | 'unclosed',
  keywords: Keywords,
): boolean {
  const [previous, token, next] = [tokens[at - 1], tokens[at], tokens.at(at + 1)];
  const isName = token.kind === 'name';
  if (!isName && !startsLine(token.gap)) return false;
  const declares = isName && isSymbol(next, '=');
  const acts = isName && keywords.isAction(token.text) && (!next || startsLine(next.gap) || isSymbol(next, '(', ';'));
  const afterComma = isSymbol(previous, ',', ';');
  if (!startsLine(token.gap)) return bracket === 'none' && afterComma && (declares || (acts && previous.text === ';'));

  const setting = isName && keywords.isSetting(token.text) && isSymbol(next, '=', ':');
  if (bracket === 'closed') return setting && declares && !(head === 'sweep' && token.text.length === 1);
  // An unclosed call keeps the lines that can only be its arguments, so that completion works in them.
  if (bracket === 'unclosed' && declares && !setting && isSymbol(previous, '(', ',')) return false;
  if (bracket === 'unclosed' && head === 'sweep' && token.text.length === 1 && isSymbol(previous, '(')) return false;
  if (setting || declares || acts) return true;
  if (bracket === 'unclosed' || isSymbol(previous, '=', '+', '-', '*', '/', '^', 'x', '×', ':')) return false;
  const blank = token.gap === 'blank-line';
  const operator = isSymbol(token, '+', '-', '*', '^') || (isSymbol(token, '/') && !isSymbol(next, '/'));
  if (operator && !blank && keywords.isSetting(head)) return false;
  if (head !== 'jobs' || isSymbol(token, '%', '/')) return true;
  // A list goes on after a comma. A pasted column of sizes, or of named sizes, goes on to the first blank line.
  const item = !isName || isSymbol(next, ':') || (token.text === 's' && isSymbol(next, ',', '+', '-', '*', '/', 'x'));
  return item ? blank && !afterComma : !afterComma || (blank && !isSymbol(next, ','));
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
