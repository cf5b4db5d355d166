import type * as StringWidth from 'string-width';

/** ASCII and the signs that our own text has, each one column wide. */
const NARROW = /^[ -~×·…₀-₉ₚℓ∀-⋿]*$/;

/**
 * The columns that text takes in a terminal. The library is loaded only for text that needs it: it takes some 50 ms to
 * start, which every run of the command line would pay.
 */
export function terminalWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { default: stringWidth } = require('string-width') as typeof StringWidth;
  return stringWidth(text);
}
