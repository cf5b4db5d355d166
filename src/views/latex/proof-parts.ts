// The numbers, sets of jobs and sentences of a proof, as LaTeX.
import type { Quantity } from '../../results/quantity';
import { formatQuantity } from '../words/numbers';
import { numberLatex, proseLatex, termLatex } from './math';

/** Up to so many ranks at equal steps, or equal jobs, are written out. */
export const LONGEST_RUN = 4;

/** A fraction stays one, however long. */
export function ratioLatex(ratio: Quantity | string): string {
  const exact = typeof ratio === 'string' ? ratio : ratio.exact;
  return numberLatex(exact?.includes('/') ? exact : formatQuantity(ratio));
}

/** One of our sentences, with its fractions set as mathematics. */
export function fractionProseLatex(sentence: string): string {
  const pieces = sentence.split(/(\d+\/\d+(?: [=≈] \d+(?:\.\d+)?(?![\de]| [+-]))?)/);
  return pieces.map((piece, at) => (at % 2 ? numberLatex(piece) : proseLatex(piece))).join('');
}

export function setLatex(terms: string[]): string {
  if (terms.length === 0) return '$\\emptyset$';
  return `$\\{${terms.join(terms.join().length > 40 ? ',\\allowbreak ' : ', ')}\\}$`;
}

/** From `15 x 3, 8`. Text of any other form comes from a damaged result, and is set as text. */
export function jobsLatex(jobs: string): string {
  if (!/^[\d/.e, x≈+-]*$/.test(jobs)) return proseLatex(jobs);
  const terms = (jobs ? jobs.split(', ') : []).flatMap((group) => {
    const [size, count = '1'] = group.split(' x ');
    const term = size.split(' ').map(termLatex).join(' ');
    const isFew = /^[1-9]$/.test(count) && Number(count) <= LONGEST_RUN;
    if (isFew && size.length <= 6) return new Array<string>(Number(count)).fill(term);
    if (count === '1') return term;
    return `${/^[\d.]+$/.test(size) ? term : `(${term})`}^{(${count})}`;
  });
  return setLatex(terms);
}
