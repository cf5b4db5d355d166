// Where one statement ends and the next begins. This is decided before parsing, so that a half-typed line or an
// unclosed bracket never swallows the statements below it.
import { bracketStep, isSymbol, startsLine, type Token } from './scanner';

/** The words that may start a statement. */
interface Keywords {
  isAction(name: string): boolean;
  isSetting(name: string): boolean;
}

/** The outermost bracket that is open at a token: whether some later token closes it. */
type OpenBracket = 'none' | 'closed' | 'unclosed';

/** The tokens of each statement, without a closing comma or semicolon. */
export function splitStatements(tokens: Token[], keywords: Keywords): Token[][] {
  const closed = closedBrackets(tokens);
  const statements: Token[][] = [];
  let open: Token[] = [];
  const openBracket = (): OpenBracket => {
    if (open.length === 0) return 'none';
    return closed.has(open[0]) ? 'closed' : 'unclosed';
  };
  tokens.forEach((token, at) => {
    if (at === 0 || beginsStatement(tokens, at, statements.at(-1)!, openBracket(), keywords)) {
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

/** `soFar` is the statement that the token would otherwise continue. */
function beginsStatement(
  tokens: Token[],
  at: number,
  soFar: Token[],
  bracket: OpenBracket,
  keywords: Keywords,
): boolean {
  const token = tokens[at];
  const isName = token.kind === 'name';
  if (!isName && !startsLine(token.gap)) return false;

  const previous = tokens[at - 1];
  const next = tokens.at(at + 1);
  const head = soFar[0].text;
  const declares = isName && isSymbol(next, '=');
  const acts = isName && keywords.isAction(token.text) && (!next || startsLine(next.gap) || isSymbol(next, '(', ';'));
  if (!startsLine(token.gap)) {
    if (bracket !== 'none') return false;
    if (isSymbol(previous, ',')) return declares;
    return isSymbol(previous, ';') && (declares || acts);
  }

  const setting = isName && keywords.isSetting(token.text) && isSymbol(next, '=', ':');
  const mayBeAxis = head === 'sweep' && token.text.length === 1;
  if (bracket === 'closed') return setting && declares && !mayBeAxis;
  // An unclosed call keeps the lines that can only be its arguments, so that completion works in them.
  if (bracket === 'unclosed' && declares && !setting && isSymbol(previous, '(', ',')) return false;
  if (bracket === 'unclosed' && mayBeAxis && isSymbol(previous, '(')) return false;
  if (setting || declares || acts) return true;
  if (bracket === 'unclosed' || isSymbol(previous, '=', '+', '-', '*', '/', '^', 'x', '×', ':')) return false;

  const operator = isSymbol(token, '+', '-', '*', '^') || (isSymbol(token, '/') && !isSymbol(next, '/'));
  // Under a variable, `- 2` goes on with its formula, and `-k` is a formula of its own.
  const isSign = isSymbol(token, '-') && next?.gap === 'none';
  const inDeclaration = keywords.isSetting(head) || (declaresVariable(soFar, keywords) && !isSign);
  if (operator && token.gap !== 'blank-line' && inDeclaration) return false;
  if (head === 'speeds') return !isSymbol(previous, ',');
  if (head !== 'jobs' || isSymbol(token, '%', '/')) return true;
  return endsJobs(previous, token, next);
}

function declaresVariable([head, sign]: Token[], keywords: Keywords): boolean {
  return isSymbol(sign, '=') && !keywords.isSetting(head.text) && !keywords.isAction(head.text);
}

/** A list goes on after a comma. A pasted column of sizes, or of named sizes, goes on to the first blank line. */
function endsJobs(previous: Token, token: Token, next: Token | undefined): boolean {
  const afterComma = isSymbol(previous, ',', ';');
  const afterBlankLine = token.gap === 'blank-line';
  const startsFormulaInS = token.text === 's' && isSymbol(next, ',', '+', '-', '*', '/', 'x');
  const isItem = token.kind !== 'name' || isSymbol(next, ':') || startsFormulaInS;
  if (isItem) return afterBlankLine && !afterComma;
  return !afterComma || (afterBlankLine && !isSymbol(next, ','));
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
