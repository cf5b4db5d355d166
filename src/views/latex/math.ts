// Numbers as `words/numbers` writes them, set as mathematics.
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
  const fraction = /^(\d+)\/(\d+)$/.exec(term);
  if (fraction && term.length <= LONGEST_UNBROKEN) return `\\frac{${fraction[1]}}{${fraction[2]}}`;
  const power = /^([\d.]+)e(-?\d+)$/.exec(term);
  if (power) return `${power[1] === '1' ? '' : `${power[1]} \\cdot `}10^{${power[2]}}`;
  const broken = term.length > LONGEST_UNBROKEN ? term.replace(/\d{6}(?=\d)|\//g, '$&\\allowbreak ') : term;
  return broken.replaceAll(',', '{,}');
}

/** A sentence of ours that may quote the user, with the model's own symbols set as the paper sets them. */
export function proseLatex(text: string): string {
  // Split with one group, so that the symbols are at the odd places.
  const pieces = text.split(/(ℓₚ|\bM[12]\b|(?<=^|[ (])[spn](?= [=≈≠]|$| jobs))/);
  const symbol = (piece: string): string => (piece === 'ℓₚ' ? '$\\ell_p$' : `$${piece.replace(/\d/, '_$&')}$`);
  return pieces.map((piece, index) => (index % 2 ? symbol(piece) : escapeText(piece))).join('');
}
