// BPPLIB's two layouts: bin packing, with one size a line, and cutting stock, with a size and its demand a line.
import { checkJobCount } from '../../core/limits';
import { checkPromise, headerCount } from '../header';
import { addSpan, mistake, quote, spanAt, type Format } from '../reading';
import { isValue } from '../values/value';
import { listLines, sliceSpans, wordAt, wordsOf, type Words } from '../words';

export const bpplib: Format = {
  name: 'bpplib',
  title: "BPPLIB's format",
  doc: 'The number of items, the capacity of a bin, then the sizes; or a size and its demand on each line.',
  read(reading) {
    const words = wordsOf(reading.text, listLines(reading));
    const items = headerCount(reading, words, 0, 'number of items');
    if (!isValue(wordAt(reading.text, words, 1))) headerCount(reading, words, 1, 'capacity');
    const capacity = quote(reading, spanAt(words, 1));
    reading.notes.push(
      `The first two numbers are the count, ${items}, and a bin's capacity, ${capacity}, which is unused.`,
    );
    if (!hasDemands(words) || items === words.starts.length - 2) {
      checkPromise(reading, words, 0, words.starts.length - 2);
      reading.sizes = sliceSpans(words, 2);
      return;
    }
    checkPromise(reading, words, 0, words.lineFirsts.length - 2);
    for (let size = 2; size < words.starts.length; size += 2) {
      const demand = headerCount(reading, words, size + 1, 'demand');
      checkJobCount(reading.sizes.starts.length + demand);
      if (demand === 0) throw mistake(reading, spanAt(words, size + 1), 'bad-header', 'A demand is at least 1.');
      for (let copy = 0; copy < demand; copy++) addSpan(reading.sizes, words.starts[size], words.ends[size]);
    }
    reading.notes.push('The second number of each line is a demand: the size is repeated that often.');
  },
};

/** Two lines of one number, then lines of two. */
export function hasDemands({ starts, lineFirsts }: Words): boolean {
  const pairs = lineFirsts.length - 2;
  return (
    pairs > 0 &&
    starts.length === 2 + 2 * pairs &&
    lineFirsts.every((first, line) => first === Math.max(line, 2 * line - 2))
  );
}
