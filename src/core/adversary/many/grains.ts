// From a limit to an instance that can be laid out: the dust becomes equal small jobs, called grains.
import { ceil, floor, min, toNumber, type Rational } from '../../numbers/rational';
import type { Instance } from '../certificates';
import { MOST_MACHINES_TO_SEARCH } from './contest';
import type { Defender } from './defender';
import { countUpTo } from './profile';
import { inWholeSizes, jobCountOf, workUnderRule } from './witness';

const MOST_GRAINS = 1000;

/** The fewest grains with the worst ratio, as far as floats can tell. Some number often reaches the limit. */
function bestGrainCount(defender: Defender, jobs: Instance, dust: Rational[], allDust: Rational): number {
  const { contest, profiles } = defender;
  const { sign, floatSpeeds } = contest;
  const inDusts = (work: Rational): number => toNumber(work.div(allDust));
  const shares = dust.map(inDusts);
  const rank = jobCountOf(jobs);
  const ruleWork = profiles.map((profile) => inDusts(workUnderRule(profile, jobs)));
  const offlineWork = dust.map((_, machine) =>
    jobs.reduce((work, { size, offline }) => work + inDusts(size) * offline[machine], 0),
  );
  const smallest = jobs.length === 0 ? Infinity : inDusts(jobs[jobs.length - 1].size);
  const worstLoad = (work: number[]): number => Math.max(...work.map((own, at) => (sign * own) / floatSpeeds[at]));

  let best = MOST_GRAINS;
  let bestScore = -Infinity;
  for (let grains = Math.max(1, Math.ceil(1 / smallest)); grains <= MOST_GRAINS; grains++) {
    const offline = shares.map((share) => sign * Math.floor(sign * share * grains + 1e-9));
    const lastRank = offline.reduce((sum, count) => sum + count, rank);
    const held = profiles.map((profile) => countUpTo(profile, lastRank) - countUpTo(profile, rank));
    const ruleValue = worstLoad(ruleWork.map((work, machine) => work + held[machine] / grains));
    const offlineValue = worstLoad(offlineWork.map((work, machine) => work + offline[machine] / grains));
    const score = ruleValue / Math.abs(offlineValue);
    if (!(score > bestScore + 1e-12)) continue;
    best = grains;
    bestScore = score;
  }
  return best;
}

/** Counts are rounded the way that does not worsen the offline schedule. */
export function withoutDust(defender: Defender, jobs: Instance, dust: Rational[]): Instance {
  const allDust = dust.reduce((sum, work) => sum.add(work));
  const grains = dust.length > MOST_MACHINES_TO_SEARCH ? MOST_GRAINS : bestGrainCount(defender, jobs, dust, allDust);
  const size = jobs.map((group) => group.size).reduce(min, allDust.div(grains));
  const round = defender.contest.sign > 0 ? floor : ceil;
  const offline = dust.map((work) => Math.min(MOST_GRAINS, Number(round(work.div(size)))));
  const count = offline.reduce((sum, own) => sum + own);
  return inWholeSizes([...jobs, { size, count, offline }]);
}
