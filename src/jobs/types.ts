import type { Rational } from '../core/numbers/rational';
import type { Exponent } from '../core/objective';
import type { JobList } from '../core/sizes';

/** The options of `file(...)` and `ordinal evaluate`. */
export interface ReadOptions {
  format?: string;
  /** A header, or a number from 1. */
  column?: string;
}

export interface JobFile extends JobList {
  /** Settings that the file itself declares. */
  s?: Rational;
  p?: Exponent;
  /** Sentences that say how it was read: format, column, rows skipped and why. */
  notes: string[];
}
