import { InputError } from '../core/errors';
import type { Result } from '../results/types';
import type { Outcome, Submission } from './submission';

/** Whether a saved result lacks rows, points or digits that its cell can give. */
export function isCut(result: Result): boolean {
  return result.cut === true || ('jobs' in result && result.jobs.length < result.jobCount);
}

/** The result with nothing cut, computed again from its cell. A stopped result stays as it is. */
export async function completeResult(
  result: Result,
  submission: Submission,
  run: (submission: Submission) => Promise<Outcome>,
): Promise<Result> {
  if (!isCut(result) || result.status !== 'done') return result;
  const rows = 'jobs' in result ? { from: 1, count: result.jobCount } : undefined;
  const only = { action: result.action, objective: result.objective };
  const { results, problem, stopped } = await run({ ...submission, only, rows, whole: true });
  if (problem) throw new InputError(problem.code, problem.message, problem.place);
  if (stopped || results.length === 0) throw new InputError('not-completed', 'The whole result was not computed.');
  return results[0];
}
