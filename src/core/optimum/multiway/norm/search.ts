import type { Rational } from '../../../numbers/rational';
import { deal } from '../deal';
import type { Effort } from '../effort';
import { loadsAt, type Findings, type Problem } from '../problem';
import { compareLoadNorms } from './compare';
import { exhaustNorm } from './exhaust';
import { fluidLoads, poolsOf, weightsOf } from './fluid';

const MOST_JOBS = 200;

export function searchNorm(
  problem: Problem,
  p: Rational,
  effort: Effort,
  report: (findings: Findings) => void,
): Findings {
  const { sizes, total, speeds } = problem;
  const weights = weightsOf(speeds, p);
  const largest = speeds.map((_, rank) => BigInt(sizes[rank]));
  const ideal = fluidLoads(poolsOf(largest, total, weights), speeds, p);
  const first = deal(problem, weights);
  if (compareLoadNorms(loadsAt(first.work, speeds), ideal, p) === 0) return { best: first };
  if (sizes.length > MOST_JOBS) return { best: first, ideal };
  report({ best: first, ideal });
  const best = exhaustNorm(problem, p, weights, first, effort);
  return effort.exhausted ? { best, ideal } : { best };
}
