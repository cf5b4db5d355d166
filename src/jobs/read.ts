// The one reader: `file(...)`, the command, the hover and the command line all come here.
import { excerpt, InputError, placed, toProblem, type Place } from '../core/errors';
import { checkJobCount } from '../core/limits';
import { decode, tidied } from './decode';
import { detectFormat, formatByName } from './detect/format';
import { checkNotMarkup, nearMiss } from './foreign';
import { FORMATS } from './formats';
import { chooseInstance } from './instances';
import { amount, listed, skipNotes } from './notes';
import { joinParts } from './parts';
import { cleanPrintout } from './printout';
import { mistake, startReading, type Format, type FileReading } from './reading';
import { withoutSummary } from './summary';
import { lastAtMost } from './text';
import { readTitledCounts } from './counts/titles';
import type { JobFile, JobScan, ReadOptions } from './types';
import { DECIMAL_MARKS, settleNotation } from './values/decimal-mark';
import { readSizes } from './values/sizes';

/** Throws the file's first problem. An ambiguity comes with the `choice` that settles it. */
export function readJobs(bytes: Uint8Array, path: string, options: ReadOptions = {}): JobFile {
  const { text, note } = decode(bytes, path);
  const { file, problems } = scanJobs(text, path, options);
  if (file) return note ? { ...file, notes: [...file.notes, note] } : file;
  const [{ code, message, place, choice }, ...others] = problems;
  const lines = [...new Set(others.map((other) => other.place?.line))]
    .filter((line) => line !== place?.line)
    .map(String);
  const noun = lines.length > 1 ? 'lines' : 'line';
  const more = lines.length === 0 ? '' : ` See also ${noun} ${listed(lines.slice(0, 5), 'and', lines.length)}.`;
  throw new InputError(code, message + more, place, choice);
}

/** Reads text that is decoded already, and finds all that is wrong with it. */
export function scanJobs(text: string, path: string, options: ReadOptions = {}): JobScan {
  const reading = startReading(tidied(text), path, normalised(options));
  let file: JobFile | undefined;
  try {
    file = readFile(reading);
  } catch (error) {
    const problem = placed(error, { file: path, line: 1, column: 1 });
    if (!(problem instanceof InputError)) throw error;
    reading.problems.push(problem);
  }
  const isUnsettled = reading.problems.some(({ choice }) => !choice) && !options.format && !formatByName(path);
  const foreign = isUnsettled ? nearMiss(text, path) : undefined;
  if (foreign) reading.problems = [foreign];
  const order = (place: Place | undefined, code: string): number =>
    code === 'too-many-problems' ? Infinity : (place?.line ?? 0);
  const problems = reading.problems.map(toProblem).sort((a, b) => order(a.place, a.code) - order(b.place, b.code));

  return { file: problems.length === 0 ? file : undefined, problems, settings: reading.settings };
}

/** The index of the job that is written at an offset. */
export function jobAt({ places }: JobFile, offset: number): number | undefined {
  const job = lastAtMost(places.starts.subarray(0, places.count), offset);
  return job >= 0 && offset <= places.ends[job] ? job : undefined;
}

function normalised(options: ReadOptions): ReadOptions {
  return { ...options, format: options.format?.toLowerCase(), decimal: options.decimal?.toLowerCase() };
}

function readFile(reading: FileReading): JobFile {
  const { text, path, options } = reading;
  checkOption('decimal', options.decimal, [...DECIMAL_MARKS.keys()]);
  const formats = FORMATS.map(({ name }) => name);
  checkOption('format', options.format, formats);
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    const message = 'There is a zero byte here: the file is damaged, or is not text.';
    throw mistake(reading, { start: zero, end: zero + 1 }, 'damaged-file', message);
  }
  const format = formatOf(reading);
  const doubts = reading.notes.splice(0);
  format.read(reading);
  if (options.column !== undefined && !format.hasColumns) reading.notes.push('It has no columns, so column is unused.');
  if (!reading.hasInstances && reading.sizes.count > 0) chooseInstance(reading, ['']);
  checkJobCount(reading.sizes.count);

  const notation = settleNotation(reading);
  const written = readSizes(reading, notation);
  const sizes = withoutSummary(reading, joinParts(reading, written), notation.mark);
  const count = sizes.scaled.length;
  if (count === 0 && !reading.declaresNone && reading.problems.length === 0) {
    const message =
      text.trim() === '' ? 'The file is empty.' : ['The file holds no jobs.', ...skipNotes(reading)].join(' ');
    throw new InputError('no-jobs', message);
  }
  const places = reading.records.count > 0 ? reading.records : reading.sizes;
  if (count > 0 && options.instance === undefined) readTitledCounts(reading, places.starts[0], count);
  const name = excerpt(path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1), 80);
  const how = [`Read ${amount(count, 'job')} from ${name} as ${format.title}.`, ...reading.notes, ...doubts];
  const names = reading.names.some(Boolean) ? reading.names : undefined;
  const { s, p, m, speeds, statedMachines } = reading;
  return { sizes, names, places, s, p, m, speeds, statedMachines, notes: [how.join(' '), ...skipNotes(reading)] };
}

function formatOf(reading: FileReading): Format {
  const { text, path, options } = reading;
  const named = FORMATS.find(({ name }) => name === options.format) ?? formatByName(path);
  if (!options.format && named?.name !== 'jobs') checkNotMarkup(text, path);
  if (!named || !['jobs', 'json', 'swf'].includes(named.name)) cleanPrintout(reading);
  return named ?? detectFormat(reading);
}

function checkOption(option: string, value: string | undefined, candidates: string[]): void {
  if (value === undefined || candidates.includes(value)) return;
  const message = `"${excerpt(value)}" is not a value of ${option}. Choose ${listed(candidates, 'or')}.`;
  throw new InputError(`unknown-${option}`, message, undefined, { option, candidates });
}
