// The counts that benchmark files put before their sizes.
import { checkJobCount } from '../../core/limits';
import { amount } from '../notes';
import { mistake, quote, type FileReading } from '../reading';
import { spanAt } from '../spans';
import type { Spans } from '../types';
import { wordAt } from '../words';

/** The whole number that is word `index`; NaN if there is none. */
export function countAt(text: string, words: Spans, index: number): number {
  const word = wordAt(text, words, index);
  return /^\d+$/.test(word) ? Number(word) : NaN;
}

export function headerCount(reading: FileReading, words: Spans, index: number, what: string): number {
  const count = countAt(reading.text, words, index);
  if (!Number.isNaN(count)) return count;
  const { length } = reading.text;
  if (index >= words.count) {
    throw mistake(reading, { start: length, end: length }, 'bad-header', `The file ends before the ${what}.`);
  }
  const word = spanAt(words, index);
  const message = `Expected the ${what}, a whole number, but found ${quote(reading, word)}.`;
  throw mistake(reading, word, 'bad-header', message);
}

/** Refuses a file that holds another number of sizes than word `index` promises. */
export function checkPromise(reading: FileReading, words: Spans, index: number, found: number): void {
  const promised = headerCount(reading, words, index, 'number of jobs');
  checkJobCount(promised);
  reading.declaresNone = promised === 0;
  if (promised === found) return;
  const cause = found < promised ? 'The file may be cut short' : 'Correct the count';
  const message = `The header promises ${amount(promised, 'size')}, but the file has ${found}. ${cause}; if it has no header, set format = "plain".`;
  throw mistake(reading, spanAt(words, index), 'wrong-count', message);
}
