import type { Problem } from '../core/errors';
import type { FileSettingName } from '../jobs/types';
import type { Result } from '../results/types';

/** What the notebook, the command, the hover and the command line all send to the kernel. */
export interface Submission {
  /** The `ordinal` cells of the notebook in document order, ending with the one to run. */
  sources: string[];
  /** Formulas that win over every declaration, as a slider's value does. */
  overrides?: { s?: string; p?: string };
  /** Run just this one of the cell's actions, for just this objective. */
  only?: Pick<Result, 'action' | 'objective'>;
  /** The rows for an evaluation's table: a window of ranks from 1, or one job, by position from 1 or by offset in its file's text. */
  rows?: { from: number; count: number } | { position: number } | { offset: number };
  /** Cut nothing from a proof or a sweep, however large the result grows. Implied by `rows`. */
  whole?: boolean;
  /** Hand over each `worst` and `best` whole as well, in the outcome's `uncut`. */
  keepsCertificates?: boolean;
}

export interface RunHooks {
  /** The bytes of a path as written in `file(...)`. A rejection's message is shown to the user. */
  readFile(path: string): Promise<Uint8Array>;
  /** All results so far, whenever one is finished or shows progress. Later calls only replace or append. */
  onUpdate?(results: Result[]): void;
  /** Aborting ends the run at once. */
  signal?: AbortSignal;
}

/** What a job file says besides its jobs, whether or not that is in force. */
export interface FileFacts {
  declared: FileSettingName[];
  statedMachines?: number;
}

/** A run never rejects: a mistake or a crash is a `problem`, beside whatever was finished before it. */
export interface Outcome {
  results: Result[];
  /** `results`, with each `worst` and `best` whole. Present if the submission asked for that, and one of them is cut. */
  uncut?: Result[];
  problem?: Problem;
  stopped: boolean;
  /** Present once the job file in force has been read. */
  fileFacts?: FileFacts;
}
