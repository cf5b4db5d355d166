// A list whose every number is taken for a job may still begin with a header. Each sign of one gets a note.
import { hasMachines } from './formats/counted';
import { countAt } from './header';
import { lineOf, quote, type Reading } from './reading';
import { findFit, isWrapped } from './shapes';
import { spanAt } from './spans';
import { countsUp } from './tables/columns';
import { SAMPLE_ROWS } from './tables/table';
import type { Words } from './types';
import { widthOf, wordAt } from './words';

/** Gives the note, or undefined where it sees no such sign. */
type Doubt = (reading: Reading, words: Words) => string | undefined;

const LONGEST_HEADER = 5;
const HEADER_LINES = 3;
/** A larger number is no likely count of machines. */
const MANY_MACHINES = 64;

export function remarkHeader(reading: Reading, words: Words): void {
  const doubts: Doubt[] = [countOfRest, countedShape, lineOfIds, shortFirstLine, cutShort, columnNumber];
  const note = doubts.map((doubt) => doubt(reading, words)).find(Boolean);
  if (note) reading.notes.push(note);
}

function takenForJob(reading: Reading, words: Words, word: number): string {
  const span = spanAt(words, word);
  return `${quote(reading, span)} on line ${lineOf(reading, span)} is taken for a job`;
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
  const instances = findFit(reading.text, words)?.instances ?? [];
  if (instances.length === 0 || instances.some(({ n }) => n < 3)) return undefined;
  const of = instances.length > 1 ? ` in the first of ${instances.length} instances` : '';
  const taken = takenForJob(reading, words, instances[0].starts.n ?? 0);
  return `${taken}, but could be the number of jobs${of}. If so, set format = "counted".`;
};

/** `1 2 3 4` above one more line of four. */
const lineOfIds: Doubt = ({ text }, words) => {
  const width = widthOf(words, 0);
  if (words.lines.count !== 2 || width < 3 || widthOf(words, 1) !== width) return undefined;
  const first = Array.from({ length: Math.min(width, SAMPLE_ROWS) }, (_, word) => wordAt(text, words, word));
  return countsUp(first)
    ? 'The first line counts up, as ids do. If it is no line of jobs, put # before it.'
    : undefined;
};

/** A header in no shape that we know, or a line of speeds, stands apart from the wrapped list below it. */
const shortFirstLine: Doubt = (reading, words) => {
  const widths = Array.from({ length: Math.min(words.lines.count, HEADER_LINES + 1) }, (_, line) =>
    widthOf(words, line),
  );
  const body = widths.findIndex((_, line) => isWrapped(words, line));
  const header = widths.slice(0, Math.max(0, body));
  const isApart =
    body > 0 && (widths[body] === 1 ? words.lines.count > body + 2 : header.every((width) => width < widths[body]));
  const firstLine = Array.from({ length: Math.min(widths[0], LONGEST_HEADER) }, (_, word) =>
    countAt(reading.text, words, word),
  );
  const rest = words.count - widths[0];
  if (!isApart && !(widths[0] > 1 && rest > widths[0] && body !== 0 && firstLine.includes(rest))) return undefined;
  const line = lineOf(reading, spanAt(words, 0));
  return `Line ${line} is taken for jobs, but could give counts or speeds. Put # before any line of a header.`;
};

/** A few machines and then more jobs than follow, where these two stand out from the rest in some way. */
const cutShort: Doubt = (reading, words) => {
  const [machines, jobs] = [0, 1].map((word) => countAt(reading.text, words, word));
  const rest = words.count - 2;
  const isPlausible = machines >= 2 && machines <= MANY_MACHINES && jobs >= 2 * machines && jobs > rest;
  if (!isPlausible || words.lines.count < 2 || widthOf(words, 0) > 2) return undefined;
  const sizes = Array.from({ length: Math.min(rest, SAMPLE_ROWS) }, (_, at) =>
    Number(wordAt(reading.text, words, at + 2)),
  );
  const rises = sizes.every((size, at) => size >= (sizes[at - 1] ?? jobs));
  const standsOut = jobs % 10 === 0 || jobs <= 2 * rest || (!rises && sizes.every((size) => size > machines));
  if (!standsOut) return undefined;
  return `The first two numbers are taken for jobs. If they count ${machines} machines and ${jobs} jobs, the file is cut short.`;
};

const columnNumber: Doubt = (reading, words) => {
  if (words.lines.count < 2 || widthOf(words, 0) > 1 || wordAt(reading.text, words, 0) !== '0') return undefined;
  return `${takenForJob(reading, words, 0)}. If it is the header that pandas gives a column without a name, delete it.`;
};
