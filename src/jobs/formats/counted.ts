// Sizes below a header of counts, as benchmark sets have them.
import { checkPromise, countAt, headerCount } from '../counts/header';
import { chooseInstance } from '../instances';
import { declareSpeeds, stateMachines } from '../machines';
import { lineOf, type Format, type FileReading } from '../reading';
import { findFit, type Fit, type CountedInstance, type ShapePart } from '../counts/shapes';
import { sliceSpans, spanAt } from '../spans';
import type { Words } from '../types';
import { takeWords, wordsOnLine } from '../words';

export const counted: Format = {
  name: 'counted',
  title: 'a count and then sizes',
  doc: 'The number of jobs, perhaps the number of machines and their speeds, then the sizes; or several such instances.',
  read(reading) {
    const words = takeWords(reading);
    readCounted(reading, words, hasMachines(reading.text, words) ? ['n', 'm'] : ['n']);
  },
};

/** The layout of Frangioni, Necciari and Scutellà's instances of P||Cmax. */
export const frangioni: Format = {
  name: 'frangioni',
  title: "Frangioni's format",
  doc: 'The number of machines, the number of jobs, then the sizes.',
  read: (reading) => readCounted(reading, takeWords(reading), ['m', 'n']),
};

const MEANINGS: Record<ShapePart, string> = {
  n: 'the number of jobs',
  m: 'the number of machines',
  other: 'an unused number',
  speeds: 'the speeds',
  sizes: 'the sizes',
};

/** Reads one instance under `header` if its count is met, and else any shape that fits. */
function readCounted(reading: FileReading, words: Words, header: ('n' | 'm')[]): void {
  const count = words.count - header.length;
  const place = header.indexOf('n');
  const fit = countAt(reading.text, words, place) === count ? undefined : findFit(reading.text, words);
  if (fit) return readFit(reading, words, fit);

  const machines = header.includes('m') ? headerCount(reading, words, 1 - place, 'number of machines') : undefined;
  checkPromise(reading, words, place, count);
  reading.sizes = sliceSpans(words, header.length);
  if (machines === undefined) {
    reading.notes.push(`The first number, ${count}, is the count and not a job.`);
    return;
  }
  const numbers = header.map((part) => (part === 'n' ? count : machines)).join(' and ');
  const nouns = header.map((part) => (part === 'n' ? 'the jobs' : 'the machines')).join(' and ');
  reading.notes.push(`The first two numbers, ${numbers}, count ${nouns}.`);
  stateMachines(reading, machines);
}

export function readFit(reading: FileReading, words: Words, { shape, instances }: Fit): void {
  const names = instances.map((instance) => nameAbove(reading.text, words, instance));
  const { first, starts, n, m } = instances[chooseInstance(reading, names)];
  const { sizes = 0, speeds } = starts;
  reading.sizes = sliceSpans(words, sizes, sizes + n);
  const parts = shape.map((part) => MEANINGS[part]).join(', ');
  reading.notes.push(`From line ${lineOf(reading, spanAt(words, first))} on, it gives ${parts}.`);
  if (speeds !== undefined) {
    const list = { start: words.starts[speeds], end: words.ends[speeds + m - 1] };
    declareSpeeds(reading, list, list);
  } else if (shape.includes('m')) stateMachines(reading, m);
}

/** The line above an instance, if it is a name or a comment. */
function nameAbove(text: string, words: Words, { first }: CountedInstance): string {
  const start = words.starts[first];
  const above = text.slice(Math.max(0, start - 200), start).trimEnd();
  const line = above.slice(above.lastIndexOf('\n') + 1);
  return /^[\s#%'"]*\p{L}/u.test(line) ? line.replace(/^[\s#%'"]+|['":]+$/g, '') : '';
}

/** Whether the file starts `n m`, apart from its n sizes, with fewer machines than jobs. */
export function hasMachines(text: string, words: Words): boolean {
  const jobs = countAt(text, words, 0);
  const machines = countAt(text, words, 1);
  const apart = wordsOnLine(words, 0) === 2 || wordsOnLine(words, 0) + wordsOnLine(words, 1) === 2;
  return apart && jobs === words.count - 2 && machines > 0 && machines < jobs;
}
