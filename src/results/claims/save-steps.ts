// A search's lower proof as numbered steps. Each attack gains the jobs that it forces on its machine, and its ratio.
import type { Attack, CountBound, LowerProof } from '../../core/adversary/certificates';
import type { Machines } from '../../core/model/machines';
import type { Objective } from '../../core/model/objective';
import { ratioOf } from '../../core/model/objective';
import { ZERO, type Rational } from '../../core/numbers/rational';
import {
  anyCounts,
  extremeShare,
  namingBounds,
  oppositeOf,
  withBounds,
  type CountTable,
} from '../../core/proof/counts';
import type { SavedAttack, SavedBound, SavedStep } from '../certificates';
import { formatGroups } from '../job-groups';
import { toQuantity } from '../quantity';
import { savedInstance } from './save-instance';

function assuming(table: CountTable, ...bounds: CountBound[]): CountTable | undefined {
  return withBounds(table, bounds, () => undefined);
}

export function savedSteps(proof: LowerProof, objective: Objective, { speeds }: Machines): SavedStep[] {
  const saved: SavedStep[] = [];

  /** `table` has the counts that are still allowed, and is undefined if there are none. */
  function saveCase({ steps, end }: LowerProof, start: CountTable | undefined): void {
    let table = start;
    for (const { bound, attack } of steps) {
      if (!table) break;
      const breaking = assuming(table, oppositeOf(bound));
      if (breaking) {
        saved.push({
          kind: 'bound',
          bound: savedBound(bound),
          attack: savedAttack(attack, breaking, objective, speeds),
        });
      }
      // Else the counts alone force the bound, which takes a case of its own to say.
      if (!breaking) saved.push({ kind: 'split', bound: savedBound(oppositeOf(bound)) }, { kind: 'impossible' });
      table = assuming(table, bound);
    }
    if (!table || end.kind === 'impossible') {
      saved.push({ kind: 'impossible' });
    } else if (end.kind === 'attack') {
      saved.push({ kind: 'attack', attack: savedAttack(end.attack, table, objective, speeds) });
    } else {
      saved.push({ kind: 'split', bound: savedBound(end.bound) });
      saveCase(end.holds, assuming(table, end.bound));
      saveCase(end.fails, assuming(table, oppositeOf(end.bound)));
    }
  }

  const classes = speeds.map((speed) => speeds.findIndex((other) => other.equals(speed)));
  saveCase(proof, assuming(anyCounts(speeds.length), ...namingBounds(classes)));
  return saved;
}

function savedBound({ machine, rank, side, count }: CountBound): SavedBound {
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
