// Polynomials as a cell would have them: `7s + 6`, `4 - s`, `(3s + 2)/7`.

/** One power's part. `factor` is a whole number without a sign, or any text in brackets. */
export interface SignedTerm {
  isNegative: boolean;
  factor: string;
  /** `s`, `k^2`; '' for the constant. */
  power: string;
}

/** The highest power comes first. `coefficients` have the constant first. */
export function termsOfPolynomial(coefficients: (bigint | string)[], variable: string): SignedTerm[] {
  const terms = coefficients.map(String).map((text, exponent) => ({
    isNegative: text.startsWith('-'),
    factor: text.replace('-', ''),
    power: ['', variable][exponent] ?? `${variable}^${exponent}`,
  }));
  return terms.filter(({ factor }) => factor !== '0').reverse();
}

/** A term that is added leads, if there is one. */
export function sumText(terms: SignedTerm[]): string {
  const lead = Math.max(
    0,
    terms.findIndex(({ isNegative }) => !isNegative),
  );
  const ordered = [...terms.slice(lead, lead + 1), ...terms.toSpliced(lead, 1)];
  const parts = ordered.map(({ isNegative, factor, power }, at) => {
    const signs = at === 0 ? ['', '-'] : [' + ', ' - '];
    return signs[Number(isNegative)] + (factor === '1' && power !== '' ? '' : factor) + power;
  });
  return parts.join('') || '0';
}

export function polynomialText(coefficients: (bigint | string)[], variable: string): string {
  return sumText(termsOfPolynomial(coefficients, variable));
}

/** With just the brackets that it needs. */
export function quotientText(top: string, bottom: string): string {
  if (bottom === '1' || top === '0') return top;
  const isSum = top.replace(/\(.*?\)/g, '').includes(' ');
  return `${isSum ? `(${top})` : top}/${/^(\d+|[a-z])$/.test(bottom) ? bottom : `(${bottom})`}`;
}
