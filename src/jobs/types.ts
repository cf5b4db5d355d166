import type { Problem } from '../core/errors';
import type { Rational } from '../core/numbers/rational';
import type { Exponent } from '../core/objective';
import type { JobList } from '../core/sizes';

/** The options of `file(...)` and `ordinal evaluate`. */
export interface ReadOptions {
  format?: string;
  /** A header, or a number from 1. */
  column?: string;
  /** The decimal mark: `point` or `comma`. It settles `1,234`. */
  decimal?: string;
}

export interface JobFile extends JobList {
  /** Settings that the file itself declares. */
  s?: Rational;
  p?: Exponent;
  /** Sentences that say how it was read: format, column, rows skipped and why. */
  notes: string[];
}

/** Offsets into a file's text. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Spans in bulk, in rising order. */
export interface Spans {
  starts: number[];
  ends: number[];
}

/** What an editor needs to know of a file's text, readable or not. */
export interface JobScan {
  /** Undefined exactly where there are problems. */
  file: JobFile | undefined;
  /** In the order of the text. */
  problems: Problem[];
  /** Where each job is written, name and all, in the order given. */
  jobs: Spans;
  /** Where the file declares them. `p = none` has a span and no value. */
  settings: { s?: Span; p?: Span };
}
