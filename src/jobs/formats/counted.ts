import { checkPromise } from '../header';
import type { Format } from '../reading';
import { sliceSpans } from '../spans';
import { wordAt, takeWords } from '../words';

export const counted: Format = {
  name: 'counted',
  title: 'a count and then sizes',
  doc: 'The number of jobs, then the sizes.',
  read(reading) {
    const words = takeWords(reading);
    checkPromise(reading, words, 0, words.count - 1);
    reading.sizes = sliceSpans(words, 1);
    reading.notes.push(`The first number, ${Number(wordAt(reading.text, words, 0))}, is the count and not a job.`);
  },
};
