// A list whose every number is taken for a job may still begin with a header. Each sign of one gets a note.
import { hasMachines } from '../formats/counted';
import { countAt } from './header';
import { lineOf, quoteWithLine, type FileReading } from '../reading';
import { BEYOND_CHANCE, findFit, isWrapped } from './shapes';
import { spanAt } from '../spans';
import { countsUp } from '../tables/columns';
import { SAMPLE_ROWS } from '../tables/table';
import type { Words } from '../types';
import { wordsOnLine, wordAt } from '../words';

/** Gives the note, or undefined where it sees no such sign. */
type Doubt = (reading: FileReading, words: Words) => string | undefined;

const HEADER_LINES = 3;
/** A larger number is no likely count of machines. */
const MANY_MACHINES = 64;
const FEW_MISSING = 2;

export function remarkHeader(reading: FileReading, words: Words): void {
  const doubts: Doubt[] = [countOfRest, countedShape, lineOfIds, shortFirstLine, cutShort, columnNumber];
  const note = doubts.map((doubt) => doubt(reading, words)).find(Boolean);
  if (note) reading.notes.push(note);
}

function takenForJob(reading: FileReading, words: Words, word: number): string {
  return `${quoteWithLine(reading, spanAt(words, word))} is taken for a job`;
}

/** The first few words from `from` up to `to`, roughly. */
function numbersAt({ text }: FileReading, words: Words, from: number, to: number): number[] {
  return Array.from({ length: Math.min(to - from, SAMPLE_ROWS) }, (_, at) =>
    parseFloat(wordAt(text, words, from + at)),
  );
}

/** Where the layout speaks against a header, a number that happens to count the rest is still worth a word. */
const countOfRest: Doubt = (reading, words) => {
  const headers: [format: string, word: number, length: number][] = [
    ['counted', 0, 1],
    ['frangioni', 1, 2],
    [hasMachines(reading.text, words) ? 'counted' : 'bpplib', 0, 2],
  ];
  const found = headers.find(
    ([, word, length]) => words.count > 3 * length && countAt(reading.text, words, word) === words.count - length,
  );
  return found && `${takenForJob(reading, words, found[1])}. If it is the number of jobs, set format = "${found[0]}".`;
};

const countedShape: Doubt = (reading, words) => {
  const fit = findFit(reading.text, words);
  if (!fit) return undefined;
  const { shape, instances } = fit;
  // Small numbers often count each other by chance, above all where the shape has a place for any number.
  const fewest = shape.includes('other') ? BEYOND_CHANCE : 3;
  if (instances.some(({ n, m }) => n < fewest || m > n)) return undefined;
  const of = instances.length > 1 ? ` in the first of ${instances.length} instances` : '';
  const taken = takenForJob(reading, words, instances[0].starts.n ?? 0);
  return `${taken}, but could be the number of jobs${of}. If so, set format = "counted".`;
};

/** `1 2 3 4` above one more line of four. */
const lineOfIds: Doubt = ({ text }, words) => {
  const width = wordsOnLine(words, 0);
  if (words.lines.count !== 2 || width < 3 || wordsOnLine(words, 1) !== width) return undefined;
  const first = Array.from({ length: Math.min(width, SAMPLE_ROWS) }, (_, word) => wordAt(text, words, word));
  return countsUp(first)
    ? 'The first line counts up, as ids do. If it is no line of jobs, put # before it.'
    : undefined;
};

/** A header in no shape that we know, or a line of speeds, stands apart from the wrapped list below it. */
const shortFirstLine: Doubt = (reading, words) => {
  const headerEnd = endOfHeader(words);
  if (headerEnd === 0) return undefined;
  const header = numbersAt(reading, words, 0, headerEnd);
  const sizes = numbersAt(reading, words, headerEnd, words.count);
  // Any ragged list may begin with a short line. Counts and speeds are small beside the sizes, or one of them is 1.
  const mean = sizes.reduce((total, size) => total + size, 0) / sizes.length;
  const areSmall = header.every((number) => 2 * number < mean);
  if (!areSmall && !header.includes(1) && !header.includes(words.count - headerEnd)) return undefined;
  const line = lineOf(reading, spanAt(words, 0));
  return `Line ${line} is taken for jobs, but could give counts or speeds. Put # before any line of a header.`;
};

/** The number of words on the first lines, if those stand apart from the wrapped list below them; or else 0. */
function endOfHeader(words: Words): number {
  const lines = Math.min(words.lines.count, HEADER_LINES + 1);
  const widths = Array.from({ length: lines }, (_, line) => wordsOnLine(words, line));
  const body = widths.findIndex((_, line) => isWrapped(words, line));
  if (body <= 0) return 0;
  const isAboveColumn = widths[body] === 1 && words.lines.count > body + 2;
  const isShorter = widths.slice(0, body).every((width) => width < widths[body]);
  return isAboveColumn || isShorter ? words.lines.starts[body] : 0;
}

/** A few machines and then more jobs than follow, where these two look as a benchmark's counts do. */
const cutShort: Doubt = (reading, words) => {
  const machines = countAt(reading.text, words, 0);
  const jobs = countAt(reading.text, words, 1);
  const rest = words.count - 2;
  const isPlausible = machines >= 2 && machines <= MANY_MACHINES && jobs >= 2 * machines && jobs > rest;
  if (!isPlausible || words.lines.count < 2 || wordsOnLine(words, 0) > 2) return undefined;
  const sizes = numbersAt(reading, words, 2, words.count);
  const rises = rest > 1 && sizes.every((size, at) => size >= (sizes[at - 1] ?? jobs));
  // One of these signs is common in any list.
  const signs = [
    jobs % 10 === 0,
    jobs % machines === 0,
    jobs <= 2 * rest,
    sizes.every((size) => size > machines) && !rises,
    wordsOnLine(words, 0) === 2 && wordsOnLine(words, 1) === 1,
  ];
  const isNearlyMet = jobs <= rest + FEW_MISSING;
  if (!isNearlyMet && signs.filter(Boolean).length < 2) return undefined;
  return `The first two numbers are taken for jobs. If they count ${machines} machines and ${jobs} jobs, the file is cut short.`;
};

const columnNumber: Doubt = (reading, words) => {
  if (words.lines.count < 2 || wordsOnLine(words, 0) > 1 || wordAt(reading.text, words, 0) !== '0') return undefined;
  return `${takenForJob(reading, words, 0)}. If it is the header that pandas gives a column without a name, delete it.`;
};
