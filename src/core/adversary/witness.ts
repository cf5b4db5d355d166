import { compareScores, instanceOf, rateAll, type Case, type Judge } from './judge';
import type { Mix } from './mixes';
import { pointAt, SIDES, type Path } from './path';
import type { Instance } from './types';

/** Trying every mix takes cubic time, and nobody checks a longer instance by hand. */
const MOST_JOBS_TO_TIDY = 16n;

function everyMix(path: Path, jobs: bigint): Mix[] {
  const [mixes, tail] = [[] as Mix[], pointAt(path, jobs)];
  for (let rank = 1n; rank <= jobs; rank++) {
    const head = pointAt(path, rank);
    for (let u = 0n; u <= rank; u++) {
      for (let v = u; v <= u + jobs - rank; v++) mixes.push({ head, tail, u, v, limit: false });
    }
  }
  return mixes;
}

/** Among the two-size instances with as many jobs as `found` and the same ratio, that with the least whole sizes. */
export function smallestWitness(judge: Judge, path: Path, found: Case): Instance {
  const instance = instanceOf(judge, found);
  if (typeof found.score === 'number' || found.jobs > MOST_JOBS_TO_TIDY || instance.length === 1) return instance;
  const mixes = everyMix(path, found.jobs);
  return SIDES.flatMap((side) => rateAll(judge, mixes, side))
    .filter(({ score }) => compareScores(score, found.score) === 0)
    .map((rival) => instanceOf(judge, rival))
    .reduce((best, rival) => (rival[0].size.lt(best[0].size) ? rival : best), instance);
}
