// What a format fills in as it goes through a file. Sizes stay as spans of text until all of them have been seen,
// because one value can tell how to read another: `2,5` settles `1,234`.
import { excerpt, InputError, type Choice, type Place } from '../core/errors';
import { checkJobCount } from '../core/limits';
import type { Sizes } from '../core/model/sizes';
import { addSpan, keepSpans, noSpans, spanAt } from './spans';
import { locatorOf, textAt, type Locator } from './text';
import type { Asides, JobFile, JobScan, ReadOptions, Span, Spans, Words } from './types';

export interface FileReading extends Pick<JobFile, 's' | 'p' | 'm' | 'speeds' | 'statedMachines' | 'notes'> {
  /** Every line of it ends in a line feed, but perhaps the last. */
  text: string;
  path: string;
  options: ReadOptions;
  locate: Locator;
  sizes: Spans;
  /** Each job's name and whole extent. Both stay empty in a list of bare sizes. */
  names: string[];
  records: Spans;
  /** The jobs that are only parts of the job of their name. */
  parts: Set<number>;
  /** Rows set aside as the file's own totals. */
  totals: Span[];
  /** The first few offsets of the rows skipped for each reason. */
  skipped: Map<string, { count: number; offsets: number[] }>;
  settings: JobScan['settings'];
  problems: InputError[];
  /** Kept by `listWords`. */
  list?: { words: Words; asides: Asides };
  /** What stands between the fields of a table. */
  delimiter?: string;
  /** Whether a header stands above the jobs, so that their first row is no count. */
  hasHeader?: boolean;
  /** Whether the file itself says that its list is empty, as `[]` does. */
  declaresNone?: boolean;
  /** What a console printed, where that shows: one list without a header, or a pandas series with its index. */
  printed?: 'list' | 'series';
  /** Whether the format has looked at the option `instance`. */
  hasInstances?: boolean;
}

export interface Format {
  name: string;
  /** As a note calls it: "Read 3 jobs as …". */
  title: string;
  doc: string;
  hasColumns?: boolean;
  read(reading: FileReading): void;
}

const MOST_PROBLEMS = 1000;
const NAMED_LINES = 5;

export function startReading(text: string, path: string, options: ReadOptions): FileReading {
  return {
    text,
    path,
    options,
    locate: locatorOf(text),
    sizes: noSpans(),
    names: [],
    records: noSpans(),
    parts: new Set(),
    totals: [],
    skipped: new Map(),
    settings: {},
    notes: [],
    problems: [],
  };
}

export function addJob(reading: FileReading, size: Span, name: string, record: Span): void {
  checkJobCount(reading.names.push(name));
  addSpan(reading.sizes, size.start, size.end);
  addSpan(reading.records, record.start, record.end);
}

/** `reason` completes "Skipped line 3: …". */
export function skip(reading: FileReading, row: Span, reason: string): void {
  const rows = reading.skipped.get(reason) ?? { count: 0, offsets: [] };
  if (rows.count < NAMED_LINES) rows.offsets.push(row.start);
  rows.count++;
  reading.skipped.set(reason, rows);
}

/** Skips jobs that were added before, each for its reason, and gives the sizes of the rest. */
export function dropJobs(reading: FileReading, sizes: Sizes, reasons: Map<number, string>): Sizes {
  for (const [job, reason] of reasons) skip(reading, spanAt(reading.sizes, job), reason);
  const isKept = (_: unknown, job: number): boolean => !reasons.has(job);
  reading.names = reading.names.filter(isKept);
  for (const spans of [reading.sizes, reading.records]) keepSpans(spans, (job) => !reasons.has(job));
  return { ...sizes, scaled: sizes.scaled.filter(isKept) };
}

/** A mistake at a span. Throw it where reading cannot go on; else use `flag`. */
export function mistake(reading: FileReading, span: Span, code: string, message: string, choice?: Choice): InputError {
  const end = reading.locate(span.end);
  const place: Place = { file: reading.path, ...reading.locate(span.start), endLine: end.line, endColumn: end.column };
  return new InputError(code, message, place, choice);
}

/** Records a mistake and lets reading go on, so that an editor can mark every bad line. */
export function flag(reading: FileReading, span: Span, code: string, message: string): void {
  reading.problems.push(mistake(reading, span, code, message));
  if (reading.problems.length < MOST_PROBLEMS) return;
  throw mistake(reading, span, 'too-many-problems', 'Reading stopped here, after 1,000 problems.');
}

export function quote(reading: FileReading, span: Span): string {
  return `"${excerpt(textAt(reading.text, span).replace(/\s+/g, ' '))}"`;
}

/** Such as `"12x" on line 3`. */
export function quoteWithLine(reading: FileReading, span: Span): string {
  return `${quote(reading, span)} on line ${lineOf(reading, span)}`;
}

export function lineOf(reading: FileReading, span: Span): number {
  return reading.locate(span.start).line;
}
