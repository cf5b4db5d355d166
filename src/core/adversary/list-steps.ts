// A lower proof as one list, depth first, in which each attack comes with the counts of the rules that it must defeat.
import { anyCounts, namingBounds, oppositeOf, withBounds, type CountTable } from '../proof/counts';
import type { Attack, CountBound, LowerProof } from './certificates';

export type ListedStep<AnyAttack> =
  | { kind: 'bound'; bound: CountBound; attack: AnyAttack }
  | { kind: 'split'; bound: CountBound }
  | { kind: 'attack'; attack: AnyAttack }
  | { kind: 'impossible' };

function assuming(table: CountTable, ...bounds: CountBound[]): CountTable | undefined {
  return withBounds(table, bounds, () => undefined);
}

/** Machines with the same entry in `classes` are alike. */
export function listSteps<AnyAttack>(
  proof: LowerProof,
  classes: number[],
  convert: (attack: Attack, table: CountTable) => AnyAttack,
): ListedStep<AnyAttack>[] {
  const listed: ListedStep<AnyAttack>[] = [];

  /** `start` has the counts that are still allowed, and is undefined if there are none. */
  function listCase({ steps, end }: LowerProof, start: CountTable | undefined): void {
    let table = start;
    for (const { bound, attack } of steps) {
      if (!table) break;
      const breaking = assuming(table, oppositeOf(bound));
      if (breaking) listed.push({ kind: 'bound', bound, attack: convert(attack, breaking) });
      // Else the counts alone force the bound, which takes a case of its own to say.
      else listed.push({ kind: 'split', bound: oppositeOf(bound) }, { kind: 'impossible' });
      table = assuming(table, bound);
    }
    if (!table || end.kind === 'impossible') {
      listed.push({ kind: 'impossible' });
    } else if (end.kind === 'attack') {
      listed.push({ kind: 'attack', attack: convert(end.attack, table) });
    } else {
      listed.push({ kind: 'split', bound: end.bound });
      listCase(end.holds, assuming(table, end.bound));
      listCase(end.fails, assuming(table, oppositeOf(end.bound)));
    }
  }

  listCase(proof, assuming(anyCounts(classes.length), ...namingBounds(classes)));
  return listed;
}
