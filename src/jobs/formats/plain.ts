import { remarkHeader } from '../counts/doubts';
import { listLines, skipMissing } from '../list-lines';
import { amount } from '../notes';
import type { Format, FileReading } from '../reading';
import { isSizeHeader } from '../tables/headers';
import { textAt } from '../text';
import type { Words } from '../types';
import { isValue } from '../values/value';
import { listWords, takeWords, wordAt, wordsOf } from '../words';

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

    const { count } = words;
    const rows = words.lines.count;
    if (rows > 1 && count > rows)
      reading.notes.push(`Every number on the ${amount(rows, 'line')} is a job of its own.`);
    const { titles } = listWords(reading).asides;
    const isPrinted = reading.printed === 'list';
    const isColumn = count === rows && titles.some((title) => isSizeHeader(textAt(text, title)));
    if (reading.options.format === undefined && !isColumn && !isPrinted) remarkHeader(reading, words);
    if (titles.length > 0 || isPrinted) skipMissing(reading);
  },
};

export function hasInnerComma(text: string): boolean {
  return text.includes(',') && /\d,\d/.test(text);
}

/** In `5,4,3` commas part the jobs. In `1,5 2,5` and `1,234; 850` something else does, so they belong to the numbers. */
function commasSeparate({ text, options }: FileReading, words: Words): boolean {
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
