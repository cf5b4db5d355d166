import { compareScores, instanceOfMix, rateAll, type RatedMix, type Judge } from './judge';
import { dustMix, type Mix } from './mixes';
import { pathPointAt, SIDES, type Path, type PathPoint, type Side } from './path';
import type { Instance } from '../certificates';

/** Trying every mix takes cubic time, and nobody checks a longer instance by hand. */
const MOST_JOBS_TO_TIDY = 16n;

function everyMix(head: PathPoint, tail: PathPoint): Mix[] {
  const mixes: Mix[] = [];
  const smallJobs = tail.rank - head.rank;
  for (let largeOnSlow = 0n; largeOnSlow <= head.rank; largeOnSlow++) {
    for (let smallOnSlow = 0n; smallOnSlow <= smallJobs; smallOnSlow++) {
      mixes.push({ head, tail, largeOnSlow, jobsOnSlow: largeOnSlow + smallOnSlow, isLimit: false });
    }
  }
  return mixes;
}

/** Among the two-size instances with as many jobs as `found` and the same ratio, that with the least whole sizes. */
export function smallestWitness(judge: Judge, path: Path, found: RatedMix): Instance {
  const instance = instanceOfMix(judge, found);
  if (typeof found.score === 'number' || found.jobs > MOST_JOBS_TO_TIDY || instance.length === 1) return instance;
  const points = Array.from({ length: Number(found.jobs) }, (_, at) => pathPointAt(path, BigInt(at + 1)));
  const tail = points[points.length - 1];
  const rivalsOn = (side: Side): RatedMix[] => {
    // A mix can be as bad only if one of its two ends leans that far.
    const leans = (point: PathPoint): boolean =>
      compareScores(judge.rate(dustMix(point, judge.ideal), side)!.score, found.score) >= 0;
    const heads = leans(tail) ? points : points.filter(leans);
    return heads.flatMap((head) => rateAll(judge, everyMix(head, tail), side));
  };
  return SIDES.flatMap(rivalsOn)
    .filter(({ score }) => compareScores(score, found.score) === 0)
    .map((rival) => instanceOfMix(judge, rival))
    .reduce((best, rival) => (rival[0].size.lt(best[0].size) ? rival : best), instance);
}
