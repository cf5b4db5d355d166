// Finds the sentences that the source can say, and the code that a sentence suggests.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

/** Stands for `${…}` in a template. */
export const HOLE = '§';

const FOLDERS = ['src/language', 'src/kernel', 'src/runner', 'src/core', 'src/results', 'src/views'];

function sourceFiles() {
  const paths = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  );
  return paths
    .filter((path) => /\.tsx?$/.test(path) && !path.includes('/latex/'))
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
}

/** Every string and template, and the code of every mistake that the language can raise. */
export function readSource() {
  const sentences = new Set<string>();
  const codes = new Set<string>();
  const visit = (node: ts.Node) => {
    if (ts.isStringLiteralLike(node)) sentences.add(node.text);
    if (ts.isTemplateExpression(node)) {
      sentences.add(node.head.text + node.templateSpans.map(({ literal }) => HOLE + literal.text).join(''));
    }
    const raises = (ts.isNewExpression(node) || ts.isCallExpression(node)) && ts.isIdentifier(node.expression);
    if (raises && ['Mistake', 'mistakeAt', 'unknownWord'].includes((node.expression as ts.Identifier).text)) {
      const code = node.arguments?.slice(0, 2).find(ts.isStringLiteral);
      if (code) codes.add(code.text);
    }
    ts.forEachChild(node, visit);
  };
  sourceFiles().forEach(visit);
  return { sentences: [...sentences], codes: [...codes] };
}

const CUE = /\b(write|as in|try|use|declare|did you mean|sweep with|(?<=, )such as) /gi;
const ENDS = /^(?:[.?](?: |$)|[,;:] (?![\d"s\\[(-])| (?:or|if|for|with|to|and|at) |$)/;
const ALTERNATIVE = /^(?: (?:if|for|with|to) [^,.]*)?,? or /;

export interface Suggested {
  code: string;
  /** An example shows a form. Any other suggestion must mend the very cell. */
  isExample: boolean;
}

/** Markdown, which is in hovers, marks its own code. */
export function suggestionsIn(sentence: string): Suggested[] {
  if (sentence.includes('`')) return [];
  return [...sentence.matchAll(CUE)].flatMap((cue) => {
    const isExample = /as in|such as|use/i.test(cue[1]);
    const found: Suggested[] = [];
    let rest: string | undefined = sentence.slice(cue.index + cue[0].length);
    while (rest !== undefined) {
      const code = leadingCode(rest);
      if (!looksLikeCode(code, /mean/i.test(cue[1]))) break;
      found.push({ code: code.replace(/^"(.*)"$/, '$1'), isExample });
      const alternative = ALTERNATIVE.exec(rest.slice(code.length));
      rest = alternative ? rest.slice(code.length + alternative[0].length) : undefined;
    }
    return found;
  });
}

/** Up to the end of the clause, outside brackets and quotes. */
function leadingCode(text: string): string {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const continuesLine = /^; (?:bound|worst|best|evaluate|compare|sweep|sample)\b/.test(text.slice(at));
    if (depth === 0 && !quoted && !continuesLine && ENDS.test(text.slice(at))) return text.slice(0, at);
    if (text[at] === '"') quoted = !quoted;
    if (!quoted && '([{'.includes(text[at])) depth++;
    if (!quoted && ')]}'.includes(text[at])) depth--;
  }
  return text;
}

function looksLikeCode(text: string, mayBeWord: boolean): boolean {
  if (/^[a-z]+ [a-z]{2}|^(a|an|the) /i.test(text)) return false;
  return mayBeWord || /[=([\d]/.test(text);
}
