import assert from 'node:assert/strict';
import type { Result } from '../../src/results/types';
import { runSubmission } from '../../src/runner/run';
import type { Outcome, Submission } from '../../src/kernel/submission';

/** Runs a submission in this thread, with `files` as its only job files. */
export function submit(submission: Submission, files: Record<string, string> = {}): Promise<Outcome> {
  return runSubmission(submission, {
    async readFile(path) {
      if (!Object.hasOwn(files, path)) throw new Error(`There is no file ${path}.`);
      return new TextEncoder().encode(files[path]);
    },
  });
}

/** The results of the last of these cells, which must have no problem. */
export async function runCell(...sources: string[]): Promise<Result[]> {
  const { results, problem } = await submit({ sources });
  assert.equal(problem?.message, undefined);
  return results;
}
