// Any text as ASCII that pdfLaTeX sets as text. What its standard fonts lack appears as a code point, never as an error.
import { harmless } from '../words/plain';

/** Pairs `x\name` up to a space, for tables that are easier to read than an object. */
function commands(list: string, wrap: (command: string) => string): [string, string][] {
  return list.split(' ').map((pair) => [pair[0], wrap(pair.slice(1))]);
}

const TEXT = String.raw`\\textbackslash ~\textasciitilde ^\textasciicircum <\textless >\textgreater |\textbar "\textquotedbl '\textquotesingle …\dots –\textendash —\textemdash ‘\textquoteleft ’\textquoteright “\textquotedblleft ”\textquotedblright ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ł\l Ł\L ı\i đ\dj Đ\DJ ð\dh Ð\DH þ\th Þ\TH €\texteuro £\pounds °\textdegree §\S`;
const MATH = String.raw`≈\approx ≥\geq ≤\leq ≠\neq ∞\infty ×\times ·\cdot ±\pm −- →\to ℓ\ell µ\mu α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil`;

const SYMBOLS = new Map([
  ...commands(TEXT, (command) => `${command}{}`),
  ...commands(MATH, (command) => `\\ensuremath{${command}}`),
  ...[...'#$%&_{}'].map((char): [string, string] => [char, `\\${char}`]),
  // After the end of a row, [ and * would belong to it. The others form ligatures, such as a dash from two hyphens.
  ...[...'[]*'].map((char): [string, string] => [char, `{${char}}`]),
  ['`', '\\textasciigrave{}'],
  ['\u00a0', '~'],
]);

const ACCENTS = new Map(
  commands(
    '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0323d \u0327c \u0328k',
    (accent) => accent,
  ),
);

/** Longer words get places to break, so that they stay inside a column. */
const LONGEST_WORD = 13;

export function escapeText(text: string): string {
  const wordsAndSpaces = harmless(text)
    .normalize('NFC')
    .split(/([ \u00a0])/);
  return wordsAndSpaces
    .map(escapeWord)
    .join('')
    .replace(/([-,])(?=\1)/g, '$1{}');
}

function escapeWord(word: string): string {
  const pieces = [...word].map(escapeCharacter);
  if (pieces.length <= LONGEST_WORD) return pieces.join('');
  return pieces.map((piece, index) => (index % 6 === 5 ? `${piece}\\allowbreak{}` : piece)).join('');
}

function escapeCharacter(char: string): string {
  const symbol = SYMBOLS.get(char);
  if (symbol) return symbol;
  if (char <= '~') return char;
  const [base, ...marks] = char.normalize('NFKD');
  if (/^[a-z0-9+]$/i.test(base) || base === '−') {
    const plain = escapeCharacter(base);
    if (/[\u2080-\u209c\u1d62-\u1d65\u2c7c]/.test(char)) return `\\textsubscript{${plain}}`;
    if (/[²³¹\u2070-\u207f]/.test(char)) return `\\textsuperscript{${plain}}`;
    if (marks.length > 0 && marks.every((mark) => ACCENTS.has(mark))) {
      return marks.reduce((letter, mark) => `\\${ACCENTS.get(mark)}{${letter}}`, plain);
    }
  }
  const code = char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return `{\\scriptsize[U+${code}]}\\allowbreak{}`;
}

/** About how many letters wide the escaped text is set. Capitals and the broadest small letters count for more. */
export function printedLength(text: string): number {
  const printed = escapeText(text)
    .replace(/\\(scriptsize|allowbreak)|[{}]/g, '')
    .replace(/\\[a-z]+/gi, 'x');
  return (
    printed.length + 0.6 * (printed.match(/[A-Zmw_%&#@=+]/g)?.length ?? 0) + 0.5 * (printed.match(/[MW]/g)?.length ?? 0)
  );
}
