// The pieces that several kinds of result share. Results are stored in notebooks: no field ever changes meaning.
import type { ObjectiveName } from '../core/model/objective';
import type { Quantity } from './quantity';

export const RESULT_VERSION = 1;
export const RESULT_MIME = 'application/vnd.ordinal.result+json';

export interface Common {
  version: typeof RESULT_VERSION;
  objective: ObjectiveName;
  speeds: Quantity[];
  /** Sentences for the reader: how a file was read, what was cut, where the printed rule differs. */
  notes: string[];
  /** The p in force, whatever the objective. */
  p: Quantity | null;
  settings: SettingInForce[];
  /** The fingerprint of the declarations and actions that this came from; see `fingerprint` in the language. */
  inputs: string;
  /** The job file in force, with `digestOf` its bytes; absent where there is none. */
  file?: { path: string; digest: string };
  /** Which of the cell's actions this answers, from 0. */
  action: number;
  /** `running` results are replaced as the work goes on. A `stopped` one is what was known when Stop was pressed. */
  status: 'done' | 'running' | 'stopped';
  /** Present where detail was left out to keep the saved result small. */
  cut?: true;
  /** The literature's tight bound. */
  bound: Quantity | null;
  /** Such as "Theorem 3.1". */
  boundSource: string | null;
}

export interface SettingInForce {
  name: string;
  /** As the user wrote it, shortened: `b(2)`. */
  text: string;
  /** What it comes to, where that is not the text: `5/4`. */
  value: string | null;
  origin: 'cell' | 'inherited' | 'file' | 'override' | 'default';
}

export interface RuleSummary {
  /** As it is written in a cell: `qom`, `procedure(3)`, `lpt`. */
  name: string;
  /** What it is here: `Procedure(2)`, `P(1)`, `Largest job first`. */
  title: string;
  /** Null for a rule that sees sizes. */
  pattern: string | null;
}

/** One job, or a run of jobs too thin to draw apart, in the order that the machine takes them. */
export interface Segment {
  /** The rank of its first job, from 1. */
  rank: number;
  count: number;
  /** Its part of the machine's work, from 0 to 1. */
  share: number;
  /** For a single job with a name. */
  name?: string;
  /** For a single job: its exact size, or `≈` and a rounded one where that is long. */
  size?: string;
}

export interface MachineSchedule {
  load: Quantity;
  /** The load over the total size: a float to draw with, even where the load is past their range. */
  extent: number;
  jobCount: number;
  segments: Segment[];
}

export interface Schedule {
  machines: MachineSchedule[];
  value: Quantity;
}

export interface JobRow {
  rank: number;
  /** Its place in the order given, from 1. */
  position: number;
  name: string | null;
  /** Exact; null for names alone. */
  size: string | null;
  /** 1 for M1, 2 for M2. */
  machine: number;
  /** Null for names alone, and before any offline schedule is known. */
  optimalMachine: number | null;
}

/**
 * `optimal`: the rule's schedule is as good as the optimum. `within`, `meets`, `exceeds`: against the bound.
 * `no-bound`: there is none to compare with. `undecided`: the ratio's range allows more than one verdict.
 */
export type Verdict = 'optimal' | 'within' | 'meets' | 'exceeds' | 'no-bound' | 'undecided';
