import { compareScores, instanceOf, rateAll, type Case, type Judge } from './judge';
import { fluidMix, type Mix } from './mixes';
import { pointAt, SIDES, type Path, type Point, type Side } from './path';
import type { Instance } from '../certificates';

/** Trying every mix takes cubic time, and nobody checks a longer instance by hand. */
const MOST_JOBS_TO_TIDY = 16n;

function everyMix(head: Point, tail: Point): Mix[] {
  const mixes: Mix[] = [];
  for (let u = 0n; u <= head.rank; u++) {
    for (let v = u; v <= u + tail.rank - head.rank; v++) mixes.push({ head, tail, u, v, limit: false });
  }
  return mixes;
}

/** Among the two-size instances with as many jobs as `found` and the same ratio, that with the least whole sizes. */
export function smallestWitness(judge: Judge, path: Path, found: Case): Instance {
  const instance = instanceOf(judge, found);
  if (typeof found.score === 'number' || found.jobs > MOST_JOBS_TO_TIDY || instance.length === 1) return instance;
  const points = Array.from({ length: Number(found.jobs) }, (_, at) => pointAt(path, BigInt(at + 1)));
  const tail = points[points.length - 1];
  const rivalsOn = (side: Side): Case[] => {
    // A mix can be as bad only if one of its two ends leans that far.
    const leans = (point: Point): boolean =>
      compareScores(judge.rate(fluidMix(point, judge.ideal), side)!.score, found.score) >= 0;
    return (leans(tail) ? points : points.filter(leans)).flatMap((head) => rateAll(judge, everyMix(head, tail), side));
  };
  return SIDES.flatMap(rivalsOn)
    .filter(({ score }) => compareScores(score, found.score) === 0)
    .map((rival) => instanceOf(judge, rival))
    .reduce((best, rival) => (rival[0].size.lt(best[0].size) ? rival : best), instance);
}
