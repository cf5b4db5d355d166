import { InputError } from '../core/errors';
import type { Result } from '../results/types';
import { hasCertificates } from './fit/proofs';
import type { Outcome, Submission } from './submission';

/** Whether a saved result lacks rows, points or digits that its cell can give. */
export function isCut(result: Result): boolean {
  return result.cut === true || ('jobs' in result && result.jobs.length < result.jobCount);
}

/** An unfinished result stays as it is, unless it lacks a certificate: without that, nobody could check it. */
export function canComplete(result: Result): boolean {
  return isCut(result) && (result.status === 'done' || hasCertificates(result));
}

/** The result with nothing cut, computed again from its cell. */
export async function completeResult(
  result: Result,
  submission: Submission,
  run: (submission: Submission) => Promise<Outcome>,
): Promise<Result> {
  if (!canComplete(result)) return result;
  const rows = 'jobs' in result ? { from: 1, count: result.jobCount } : undefined;
  const only = { action: result.action, objective: result.objective };
  const { results, problem, stopped } = await run({ ...submission, only, rows, whole: true });
  if (problem) throw new InputError(problem.code, problem.message, problem.place);
  if (stopped || results.length === 0) throw new InputError('not-completed', 'The whole result was not computed.');
  return results[0];
}
