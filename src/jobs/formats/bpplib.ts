// BPPLIB's two layouts: bin packing, with one size a line, and cutting stock, with a size and its demand a line.
import { checkJobCount } from '../../core/limits';
import { checkPromise, countAt, headerCount } from '../counts/header';
import { mistake, quote, type Format } from '../reading';
import { findFit } from '../counts/shapes';
import { addSpan, sliceSpans, spanAt } from '../spans';
import type { Words } from '../types';
import { isValue } from '../values/value';
import { takeWords, wordsOnLine, wordAt } from '../words';
import { readFit } from './counted';

export const bpplib: Format = {
  name: 'bpplib',
  title: "BPPLIB's format",
  doc: 'The number of items, the capacity of a bin, then the sizes; or a size and its demand on each line.',
  read(reading) {
    const words = takeWords(reading);
    const isOneInstance = countAt(reading.text, words, 0) === words.count - 2 || hasDemands(words);
    const fit = isOneInstance ? undefined : findFit(reading.text, words);
    if (fit) return readFit(reading, words, fit);
    const items = headerCount(reading, words, 0, 'number of items');
    if (!isValue(wordAt(reading.text, words, 1))) headerCount(reading, words, 1, 'capacity');
    const capacity = quote(reading, spanAt(words, 1));
    reading.notes.push(
      `The first two numbers are the count, ${items}, and a bin's capacity, ${capacity}, which is unused.`,
    );
    if (!hasDemands(words) || items === words.count - 2) {
      checkPromise(reading, words, 0, words.count - 2);
      reading.sizes = sliceSpans(words, 2);
      return;
    }
    checkPromise(reading, words, 0, words.lines.count - 2);
    for (let size = 2; size < words.count; size += 2) {
      const demand = headerCount(reading, words, size + 1, 'demand');
      checkJobCount(reading.sizes.count + demand);
      if (demand === 0) throw mistake(reading, spanAt(words, size + 1), 'bad-header', 'A demand is at least 1.');
      for (let copy = 0; copy < demand; copy++) addSpan(reading.sizes, words.starts[size], words.ends[size]);
    }
    reading.notes.push('The second number of each line is a demand: the size is repeated that often.');
  },
};

/** Two lines of one number, then lines of two. */
export function hasDemands(words: Words): boolean {
  for (let line = 0; line < words.lines.count; line++)
    if (wordsOnLine(words, line) !== (line < 2 ? 1 : 2)) return false;
  return words.lines.count > 2;
}
