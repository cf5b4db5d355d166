import { InputError, placed, type Place } from '../core/errors';
import type { Pattern } from '../core/model/pattern';
import type { RealRange } from '../core/numbers/real';
import type { Optimum } from '../core/optimum/types';
import type { RankedJobs } from '../core/model/rank';
import { readJobs } from '../jobs/read';
import type { JobFile, ReadOptions } from '../jobs/types';
import { fingerprintOf } from '../language/fingerprint';
import { compile, fileInForce, type Program } from '../language/program';
import type { Outside } from '../language/request';
import { parseOverrides } from '../language/values';
import { digestOf } from './digest';
import { readFailure } from './read-failure';
import type { RunHooks, Submission } from './submission';

export interface LoadedFile {
  path: string;
  digest: string;
  content: JobFile;
  /** Filled at first use. */
  ranked?: RankedJobs;
}

/** What a worker keeps from one run to the next, so that sliders and table pages need not start afresh. */
export interface Memory {
  file?: { key: string; loaded: LoadedFile };
  /** The last evaluation's optima by objective: a page of its table must show the same offline schedule. */
  optima: Map<string, { key: string; optimum: Optimum }>;
  /** What `searchBest` has found, since every evaluation on the same machines asks again. */
  bestRules: Map<string, KnownBest>;
}

/** The best rule found for one objective on one set of machines. */
export interface KnownBest {
  pattern: Pattern;
  ratio: RealRange;
  closed: boolean;
  /** How long its search was allowed. */
  seconds: number;
}

/** A submission with its cells compiled and its job file read. */
export interface Session {
  submission: Submission;
  program: Program;
  outside: Outside;
  file: LoadedFile | undefined;
  inputs: string;
  memory: Memory;
}

export async function openSession(
  submission: Submission,
  readFile: RunHooks['readFile'],
  memory: Memory,
): Promise<Session> {
  const program = compile(submission.sources);
  const overrides = parseOverrides(submission.overrides ?? {});
  const source = fileInForce(program);
  const file = source && (await loadFile(source, readFile, memory));
  const outside = { ...overrides, file: file?.content };
  return { submission, program, outside, file, inputs: fingerprintOf(program.cells), memory };
}

async function loadFile(
  { path, options, place }: { path: string; options: ReadOptions; place: Place },
  readFile: RunHooks['readFile'],
  memory: Memory,
): Promise<LoadedFile> {
  let bytes: Uint8Array;
  try {
    bytes = await readFile(path);
  } catch (error) {
    const { code, message } = readFailure(error);
    throw new InputError(code, message, place);
  }
  const digest = digestOf(bytes);
  const key = JSON.stringify([path, options, digest]);
  if (memory.file?.key === key) return memory.file.loaded;
  memory.file = undefined;
  try {
    memory.file = { key, loaded: { path, digest, content: readJobs(bytes, path, options) } };
  } catch (error) {
    throw placed(error, place);
  }
  return memory.file.loaded;
}
