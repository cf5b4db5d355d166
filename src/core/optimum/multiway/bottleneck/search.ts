import { deal } from '../deal';
import type { Effort } from '../effort';
import { scheduleOf, type Findings, type Problem } from '../problem';
import { firstBound } from './bounds';
import { isBetter, levelOf, limitsToBeat, type Sense } from './levels';
import { placeJobs } from './place-jobs';

export function searchBottleneck(
  problem: Problem,
  sense: Sense,
  effort: Effort,
  report: (findings: Findings) => void,
): Findings {
  const { sizes, speeds } = problem;
  const bound = firstBound(problem, sense);
  const ideal = speeds.map(() => bound);
  let best = deal(problem, speeds);
  for (;;) {
    const level = levelOf(sense, best.work, speeds);
    if (!isBetter(sense, bound, level)) return { best };
    report({ best, ideal });
    const answer = placeJobs(sizes, limitsToBeat(sense, level, speeds), sense, effort);
    if (answer === 'impossible') return { best };
    if (answer === 'unknown') return { best, ideal };
    best = scheduleOf(problem, answer);
  }
}
