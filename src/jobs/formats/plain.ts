import { countAt } from '../header';
import { listLines } from '../list-lines';
import { amount } from '../notes';
import { lineOf, quote, type Format, type Reading } from '../reading';
import { spanAt } from '../spans';
import { countsUp } from '../tables/columns';
import { SAMPLE_ROWS } from '../tables/table';
import type { Words } from '../types';
import { isValue } from '../values/value';
import { takeWords, widthOf, wordAt, wordsOf } from '../words';
import { hasMachines } from './counted';

const LONGEST_HEADER = 5;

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
    if (reading.options.format !== undefined) return;
    remarkCount(reading, words);
    remarkIds(reading, words);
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

/** Where the layout speaks against a header, a number that happens to count the rest is still worth a word. */
function remarkCount(reading: Reading, words: Words): void {
  const headers: [format: string, word: number, length: number][] = [
    ['counted', 0, 1],
    ['frangioni', 1, 2],
    [hasMachines(reading.text, words) ? 'counted' : 'bpplib', 0, 2],
  ];
  const found = headers.find(
    ([, word, length]) => words.count > 3 * length && countAt(reading.text, words, word) === words.count - length,
  );
  if (!found) return remarkFirstLine(reading, words);
  const count = spanAt(words, found[1]);
  reading.notes.push(
    `${quote(reading, count)} on line ${lineOf(reading, count)} is taken for a job. If it is the number of jobs, set format = "${found[0]}".`,
  );
}

/** A header in no format that we know, such as `n m optimum`, or `n m` above a line of speeds. */
function remarkFirstLine(reading: Reading, words: Words): void {
  const [top, second, lineCount] = [widthOf(words, 0), widthOf(words, 1), words.lines.count];
  if (lineCount < 2 || top < 2 || top > LONGEST_HEADER) return;
  const rests = [words.count - top, words.count - top - second].filter((rest) => rest > top);
  const isWrapped = top === second && widthOf(words, 2) <= top;
  for (let word = 0; word < top && !isWrapped; word++) {
    if (!rests.includes(countAt(reading.text, words, word))) continue;
    const count = spanAt(words, word);
    reading.notes.push(
      `${quote(reading, count)} on line ${lineOf(reading, count)} is taken for a job, but could be the number of jobs. Put # before any line of a header.`,
    );
    return;
  }
}

/** `1 2 3 4` above one more line of four. */
function remarkIds(reading: Reading, words: Words): void {
  const width = widthOf(words, 0);
  if (words.lines.count !== 2 || width < 3 || widthOf(words, 1) !== width) return;
  const first = Array.from({ length: Math.min(width, SAMPLE_ROWS) }, (_, word) => wordAt(reading.text, words, word));
  if (!countsUp(first)) return;
  reading.notes.push('The first line counts up, as ids do. If it is no line of jobs, put # before it.');
}
