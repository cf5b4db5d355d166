import type { Problem } from '../core/errors';
import type { Rational } from '../core/numbers/rational';
import type { Exponent } from '../core/model/objective';
import type { JobList } from '../core/model/sizes';

/** The options of `file(...)` and `ordinal evaluate`. */
export interface ReadOptions {
  format?: string;
  /** A header, or a number from 1. */
  column?: string;
  /** The decimal mark: `point` or `comma`. It settles `1,234`. */
  decimal?: string;
  /** A number from 1, or a name, in a file that holds several instances. */
  instance?: string;
}

export interface JobFile extends JobList {
  /** Settings that the file itself declares. */
  s?: Rational;
  p?: Exponent;
  /** At most one of `m` and `speeds` is set: the one that the file declares later. */
  m?: number;
  speeds?: Rational[];
  /** The number of machines that the file states in any way, which `m = file` takes. It may be 1, or past the limit. */
  statedMachines?: number;
  /** Sentences that say how it was read: format, column, rows skipped and why. */
  notes: string[];
  /** Where each job is written, name and all. */
  places: Spans;
}

/** Offsets into a file's text. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Spans in bulk, in rising order. */
export interface Spans {
  starts: Int32Array;
  ends: Int32Array;
  /** The arrays may be longer. */
  count: number;
}

/** The words of a list of numbers. */
export interface Words extends Spans {
  /** For each line that has any, the span of their indices. */
  lines: Spans;
}

/** The lines of such a list that are not part of it. */
export interface Asides {
  titles: Span[];
  totals: Span[];
}

/** What an editor needs to know of a file's text, readable or not. */
export interface JobScan {
  /** Undefined exactly where there are problems. */
  file: JobFile | undefined;
  /** In the order of the text. */
  problems: Problem[];
  /** Where the file declares them, and as what formula, unless that is bad or not in force. */
  settings: Partial<Record<FileSettingName, FileSetting>>;
}

export type FileSettingName = 's' | 'p' | 'm' | 'speeds';

export interface FileSetting extends Span {
  formula?: string;
}
