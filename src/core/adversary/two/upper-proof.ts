// The certificate of a rule's ratio on two machines. For each machine one split suffices, at the rule's peak, and the
// weights follow from two equations. docs/adversary.md shows why they fit.
import { finiteExponent, type Objective } from '../../model/objective';
import { floor, ONE, rational, type Rational } from '../../numbers/rational';
import { isRational, type Real } from '../../numbers/real';
import { LIMITS } from '../../limits';
import type { OfflineCase, UpperProof, WeightedCase } from '../certificates';
import { peakOf } from './mixes';
import type { Path, PathPoint } from './path';

interface Setting {
  objective: Objective;
  s: Rational;
  n: bigint | undefined;
}

/** Undefined where the ratio is ∞ or that of a norm at a finite p, and where the rule is too long to certify. */
export function upperProofOnPair(path: Path, ratio: Real, setting: Setting): UpperProof | undefined {
  if (!isRational(ratio) || finiteExponent(setting.objective)) return undefined;
  if (setting.n === undefined && path.prefix.end.rank + path.period.rank > LIMITS.jobs) return undefined;
  return [0, 1].map((machine) => casesFor(machine, path, ratio, setting));
}

function casesFor(machine: number, path: Path, ratio: Rational, { objective, s, n }: Setting): OfflineCase {
  const covers = objective.name === 'cover';
  const speed = machine === 0 ? ONE : s;
  /** The value of weights · speeds that gives just the ratio. */
  const target = covers ? speed.div(ratio) : speed.mul(ratio);

  // Under the makespan a machine suffers from too much work, and under covering from too little.
  const suffersWhenFirstHasMore = covers ? machine === 1 : machine === 0;
  const side = suffersWhenFirstHasMore ? 1 : -1;
  const peak = peakOf(path, side, n) ?? path.period;
  const share = rational(machine === 0 ? peak.slow : peak.rank - peak.slow, peak.rank);

  const evenWork = share.mul(s.add(ONE));
  const evenWeightsSuffice = covers ? evenWork.gte(target) : evenWork.lte(target);
  if (evenWeightsSuffice) return { weights: [share, share] };

  const count = floor(rational(peak.rank).div(s.add(ONE)));
  const weightsAt = (onFirst: bigint): WeightedCase =>
    tiltedWeights({ rank: peak.rank, slow: onFirst }, share, target, s);
  return {
    machines: [0],
    rank: Number(peak.rank),
    count: Number(count),
    atMost: weightsAt(count),
    more: weightsAt(count + 1n),
  };
}

/** The weights under which the offline counts at the peak weigh `share` a job, and the speeds weigh `target`. */
function tiltedWeights(offline: PathPoint, share: Rational, target: Rational, s: Rational): WeightedCase {
  const onFirst = rational(offline.slow);
  const onSecond = rational(offline.rank - offline.slow);
  const tilt = target.sub(share.mul(s.add(ONE))).div(onFirst.mul(s).sub(onSecond));
  return { weights: [share.sub(tilt.mul(onSecond)), share.add(tilt.mul(onFirst))] };
}
