// Numbers as `words/numbers` writes them, set as mathematics.
import { piecesOf } from '../words/code';
import { escapeText } from './escape';

const LONGEST_UNBROKEN = 24;
const NUMBER = /^(?:[\d.,/≈=∞+ -]|e(?=-?\d)|to)+$/;

/** `39/23 ≈ 1.6956522`, `1e-30 to 2` and their like. Any other text is escaped as text. */
export function numberLatex(text: string): string {
  if (text === '-') return '--';
  if (!NUMBER.test(text)) return escapeText(text);
  return text
    .split(' to ')
    .map((end) => `$${end.split(' ').map(termLatex).join(' ')}$`)
    .join(' to ');
}

/** One number or sign, in math mode. */
export function termLatex(term: string): string {
  if (term === '≈') return '\\approx';
  if (term === '∞') return '\\infty';
  if (/^-\d/.test(term)) return `-${termLatex(term.slice(1))}`;
  const fraction = /^(\d+)\/(\d+)$/.exec(term);
  if (fraction && term.length <= LONGEST_UNBROKEN) return `\\frac{${fraction[1]}}{${fraction[2]}}`;
  const power = /^([\d.]+)e(-?\d+)$/.exec(term);
  if (power) return `${power[1] === '1' ? '' : `${power[1]} \\cdot `}10^{${power[2]}}`;
  const broken = term.length > LONGEST_UNBROKEN ? term.replace(/\d{6}(?=\d)|\//g, '$&\\allowbreak ') : term;
  return broken.replaceAll(',', '{,}');
}

/** The model's own symbols, and powers of ten. One group, so that `split` leaves them at the odd places. */
const IN_PROSE =
  /(ℓₚ|\bM\d{1,5}\b|\bc\(s\)|(?<=^|[\s(])(?:[spnm](?=\s[=≈≠]|$| jobs)|(?:\d [+-] )?\d[\d.]{0,20}e-?\d+\b))/;

/** A sentence of ours, which may quote the user, with its symbols set as the paper sets them. */
export function proseLatex(text: string): string {
  const symbol = (piece: string): string => {
    if (/^\d/.test(piece)) return numberLatex(piece);
    return piece === 'ℓₚ'
      ? '$\\ell_p$'
      : `$${piece.replace(/\d+/, (digits) => (digits.length > 1 ? `_{${digits}}` : `_${digits}`))}$`;
  };
  const pieces = text.replace(/ ([=≈≠]) /g, '\u00a0$1\u00a0').split(IN_PROSE);
  return pieces.map((piece, index) => (index % 2 ? symbol(piece) : escapeText(piece))).join('');
}

/** Prose with its code set as code, on one line where it is short. */
export function proseWithCodeLatex(text: string): string {
  const code = (piece: string): string => {
    const set = `\\texttt{${escapeText(piece)}}`;
    return piece.length <= LONGEST_UNBROKEN ? `\\mbox{${set}}` : set;
  };
  return piecesOf(text)
    .map((piece) => (piece.isCode ? code(piece.text) : proseLatex(piece.text)))
    .join('');
}

/** A claim of a lemma, such as `OPT ≥ (p₂ + p₃)/s, as p₁ ≥ (p₂ + p₃)/s`. */
export function formulaLatex(text: string): string {
  if (!/^[a-z\d ()+/=,≥≤−₀-₉]+$/i.test(text)) return escapeText(text);
  const signs: Record<string, string> = {
    '≥': '\\geq ',
    '≤': '\\leq ',
    '−': '-',
    OPT: '\\mathrm{OPT}',
    ', as ': '$, as $',
  };
  const math = text.replace(/[₀-₉]+/g, (digits) => `_{${digits.normalize('NFKD')}}`);
  return `$${math.replace(/[≥≤−]|OPT|, as /g, (sign) => signs[sign])}$`;
}
