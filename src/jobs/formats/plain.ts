import { listLines } from '../list-lines';
import { amount } from '../notes';
import { lineOf, quote, type Format, type Reading } from '../reading';
import { spanAt } from '../spans';
import type { Span, Words } from '../types';
import { isValue } from '../values/value';
import { takeWords, wordAt, wordsOf } from '../words';

export const plain: Format = {
  name: 'plain',
  title: 'plain numbers',
  doc: 'Numbers between spaces, commas, semicolons or line ends. Each is a job.',
  read(reading) {
    const { text } = reading;
    const whole = takeWords(reading);
    const split = hasInnerComma(text) && commasSeparate(reading, whole);
    const words = split ? wordsOf(text, listLines(text), true) : whole;
    reading.sizes = words;

    const [count, rows] = [words.count, words.lines.count];
    if (rows > 1 && count > rows)
      reading.notes.push(`Every number on the ${amount(rows, 'line')} is a job of its own.`);
    if (rows === 1 && count > 3 && reading.options.format === undefined && wordAt(text, words, 0) === `${count - 1}`) {
      remarkCount(reading, spanAt(words, 0));
    }
  },
};

export function hasInnerComma(text: string): boolean {
  return text.includes(',') && /\d,\d/.test(text);
}

/** In `5,4,3` commas part the jobs. In `1,5 2,5` and `1,234; 850` something else does, so they belong to the numbers. */
function commasSeparate({ text, options }: Reading, words: Words): boolean {
  if (words.count === words.lines.count) return true;
  let grouped = false;
  for (let index = 0; index < words.count; index++) {
    const word = wordAt(text, words, index);
    if (!word.includes(',')) continue;
    if (!isValue(word)) return !text.includes(';');
    grouped ||= /^\d{1,3},\d{3}(?!\d)/.test(word);
  }
  return !grouped && options.decimal !== 'comma' && /\d,\s/.test(text);
}

function remarkCount(reading: Reading, first: Span): void {
  reading.notes.push(
    `The first number, ${quote(reading, first)} on line ${lineOf(reading, first)}, counts as a job. If it is the number of jobs, set format = "counted".`,
  );
}
