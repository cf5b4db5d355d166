// A search's lower proof as numbered steps. Each attack gains the jobs that it forces on its machine, and its ratio.
import type { Attack, CountBound, LowerProof } from '../../core/adversary/certificates';
import { listSteps } from '../../core/adversary/list-steps';
import type { Machines } from '../../core/model/machines';
import type { Objective } from '../../core/model/objective';
import { ratioOf } from '../../core/model/objective';
import { ZERO, type Rational } from '../../core/numbers/rational';
import { extremeShare, type CountTable } from '../../core/proof/counts';
import type { SavedAttack, SavedBound, SavedStep } from '../certificates';
import { formatGroups } from '../job-groups';
import { toQuantity } from '../quantity';
import { savedInstance } from './save-instance';

export function savedSteps(proof: LowerProof, objective: Objective, { speeds }: Machines): SavedStep[] {
  const classes = speeds.map((speed) => speeds.findIndex((other) => other.equals(speed)));
  const steps = listSteps(proof, classes, (attack, table) => savedAttack(attack, table, objective, speeds));
  return steps.map((step) => ('bound' in step ? { ...step, bound: savedBound(step.bound) } : step));
}

export function savedBound({ machine, rank, side, count }: CountBound): SavedBound {
  return { machine: machine + 1, rank, side, count };
}

function savedAttack(attack: Attack, table: CountTable, objective: Objective, speeds: Rational[]): SavedAttack {
  const { machine, instance } = attack;
  const loadOf = (counts: number[], speed: Rational): Rational =>
    instance.reduce((work, { size }, at) => work.add(size.mul(counts[at])), ZERO).div(speed);
  const groupCounts = instance.map(({ count }) => count);
  const share = extremeShare(table, machine, objective.name === 'cover' ? 'most' : 'least', groupCounts);
  const offlineLoads = speeds.map((speed, other) =>
    loadOf(
      instance.map(({ offline }) => offline[other]),
      speed,
    ),
  );
  return {
    ...savedInstance(instance, speeds.length),
    machine: machine + 1,
    held: formatGroups(instance.map(({ size }, at) => ({ size, count: share[at] }))),
    ratio: toQuantity(ratioOf(objective, [loadOf(share, speeds[machine])], offlineLoads)).exact!,
  };
}
