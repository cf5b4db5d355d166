// A formula alone on a line, which shows its value. A slip, or a stray piece of a list, must not pass for one.
import { FUNCTIONS, isPi } from './meaning/functions';
import { termNamed } from './meaning/vocabulary';
import { Mistake, orMistake } from './syntax/mistake';
import { holdsOnlyWords, type Node } from './syntax/nodes';
import { parseDeclaredValue } from './syntax/parser';
import { parseReadings } from './syntax/readings';
import { bracketStep, isSymbol, type Token } from './syntax/scanner';
import { canNameVariable, isNumericSetting } from './variable-names';

/** The tokens of the statements on either side. */
export interface Neighbours {
  above?: Token[];
  below?: Token[];
}

/** Undefined for a line that is anything else. */
export function formulaOnLine(source: string, tokens: Token[], neighbours: Neighbours): Node | undefined {
  if (!startsFormula(tokens) || mayBelongToList(tokens, neighbours)) return undefined;
  const parsed = orMistake(() => parseReadings(source, tokens, 0, (cursor) => parseDeclaredValue(cursor, false)));
  return parsed instanceof Mistake || !isFormula(parsed.value) ? undefined : parsed.value;
}

/** Whether a value could be one number: no list, range or text, and no call but to a function. */
export function isFormula(node: Node): boolean {
  if (node.kind === 'call') return termNamed(FUNCTIONS, node.name.text) !== undefined;
  if (node.kind === 'name') return isValueName(node.text);
  return !holdsOnlyWords(node) && node.kind !== 'list' && node.kind !== 'range';
}

function isValueName(word: string): boolean {
  return isNumericSetting(word) || isPi(word) || canNameVariable(word);
}

function startsFormula([first, second]: Token[]): boolean {
  if (first.kind !== 'name') return true;
  // Two words in a row are prose.
  if (second?.kind === 'name') return false;
  return (
    isValueName(first.text.split('-')[0]) || (isSymbol(second, '(') && termNamed(FUNCTIONS, first.text) !== undefined)
  );
}

/** A column of sizes that lacks its `jobs =`, or the rest of a list that a blank line or a lost comma has cut off. */
function mayBelongToList(tokens: Token[], { above, below }: Neighbours): boolean {
  const followsList = above !== undefined && ['jobs', 'speeds'].includes(above[0].text);
  if (isPlainSize(tokens)) return followsList || isPlainSize(above) || isPlainSize(below);
  const followsNames = followsList && above.every(({ kind }) => kind !== 'number');
  return followsNames && tokens.length === 1 && tokens[0].gap === 'line';
}

/** `5`, `12.5` or `1/3`. */
function isPlainSize(tokens: Token[] | undefined): boolean {
  if (tokens?.[0]?.kind !== 'number') return false;
  return tokens.length === 1 || (tokens.length === 3 && isSymbol(tokens[1], '/') && tokens[2].kind === 'number');
}

/** `s = 2; c(s)` is two statements. Where anything but a formula follows a semicolon, it stays one. */
export function splitOffFormulas(source: string, tokens: Token[]): Token[][] {
  if (['jobs', 'speeds'].includes(tokens[0].text)) return [tokens];
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += bracketStep(token);
    if (depth === 0 && isSymbol(token, ';')) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  const isSound = (part: Token[], index: number): boolean =>
    part.length > 0 && (index === 0 || formulaOnLine(source, part, {}) !== undefined);
  const isList = parts.slice(1).every(isPlainSize);
  return !isList && parts.every(isSound) ? parts : [tokens];
}
