import { compareScores, instanceOf, rateAll, type Case, type Judge } from './judge';
import { equalMixes, fillingMixes, tiltingMixes } from './mixes';
import { pointAt, type Path } from './path';
import type { Instance } from './types';

/** Past this many jobs the sizes are not worth a search: nobody checks such an instance by hand. */
const MOST_JOBS_TO_TIDY = 64n;

/** Among the extreme mixes with as many jobs as `found` and the same ratio, the instance with the smallest sizes. */
export function smallestWitness(judge: Judge, path: Path, found: Case): Instance {
  if (typeof found.score === 'number' || found.jobs > MOST_JOBS_TO_TIDY) return instanceOf(judge, found);
  const tail = pointAt(path, found.jobs);
  const mixes = equalMixes(tail, judge.ideal);
  for (let rank = 1n; rank < tail.rank; rank++) {
    const head = pointAt(path, rank);
    mixes.push(...fillingMixes(head, tail, judge.ideal), ...tiltingMixes(head, tail, judge.ideal));
  }
  return rateAll(judge, mixes, found.side)
    .filter(({ score }) => compareScores(score, found.score) === 0)
    .map((rival) => instanceOf(judge, rival))
    .reduce((best, rival) => (rival[0].size.lt(best[0].size) ? rival : best), instanceOf(judge, found));
}
