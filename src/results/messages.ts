// What the renderer and the extension say to each other. The renderer must work without any of it.
import type { Examination } from '../core/proof/examine';
import type { SavedStep } from './certificates';
import type { JobRow } from './parts';
import type { IntervalProof, Result } from './types';

/** Finds the cell that gave a result, and the result among that cell's. */
export type ResultKey = Pick<Result, 'inputs' | 'action' | 'objective'>;

/** In the metadata of an output that a cell's run has drawn. A notebook does not save it. */
export interface LiveMetadata {
  ordinalRun: string;
}

export type RendererRequest =
  /** Is the extension there? Answered with `ok`. */
  | { type: 'hello' }
  /** Answered with `ok` once this run has ended: at once, if it is not going on. */
  | { type: 'await-end'; run: string }
  /** Evaluate again at a slider's s or p, given as formulas. Answered with `result`. */
  | { type: 'preview'; key: ResultKey; s?: string; p?: string }
  /** Declare these in the cell, and run it. Answered with `ok`. */
  | { type: 'write'; key: ResultKey; s?: string; p?: string; rule?: 'best' }
  /** A page of the job table past the saved rows, at a slider's s or p if given. Answered with `rows`. */
  | { type: 'rows'; key: ResultKey; from: number; count: number; s?: string; p?: string }
  /** Run the proof checker on the result on show, made whole first if need be. Answered with `checked`. */
  | { type: 'check'; result: Result }
  /** The proof of a formula's piece or gap with these exact ends, where it was cut. Answered with `piece-proof`. */
  | { type: 'piece-proof'; result: Result; from: string; to: string }
  /** Ask where to save the result on show, made whole first if it was cut. Answered with `ok`. */
  | { type: 'export'; result: Result; format: 'svg' | 'csv' | 'json' | 'latex' }
  /** The same for a picture that the renderer drew. Answered with `ok`. */
  | { type: 'export-png'; name: string; base64: string };

export type ExtensionReply =
  | { type: 'ok' }
  | { type: 'result'; result: Result }
  | { type: 'rows'; rows: JobRow[] }
  /** `steps` is the lower proof, where the result had to be made whole. */
  | { type: 'checked'; examination: Examination; steps?: SavedStep[] | null }
  | { type: 'piece-proof'; proof: IntervalProof }
  | { type: 'failed'; message: string };

/** A reply carries its request's id. */
export interface Envelope<Message> {
  id: number;
  message: Message;
}
