import { RESULT_MIME } from '../results/parts';
import type { Result } from '../results/types';
import { resultSvg } from './svg';
import { resultText } from './text/text';

/** The three forms that a notebook saves: for our renderer, for GitHub and Jupyter, and for everything else. */
export function mimeBundle(result: Result): Record<string, unknown> {
  return { [RESULT_MIME]: result, 'image/svg+xml': resultSvg(result), 'text/plain': resultText(result) };
}
