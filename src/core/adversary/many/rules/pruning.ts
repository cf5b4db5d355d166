// A step that a contradiction was drawn from may still be spare, since other steps can imply the same. This drops each
// step without which the derivation still goes through.
import type { Budget } from '../../../budget';
import type { Derivation } from './derivation';
import { harmsBreaking } from './deduction';
import type { HarmTable } from './harm-table';
import { GIVEN, type HarmCap, type CapStep } from './reason';
import { beats, NO_SHARE, type Target } from './weapon';

function impose(table: HarmTable, { machine, rank, harm }: HarmCap, holds: boolean): HarmTable {
  if (holds) table.lowerCap(machine, rank, harm, GIVEN);
  else table.raiseFloor(machine, rank, harm + 1, GIVEN);
  table.settle();
  return table;
}

/** The derivation as far as it is needed from this table, which it uses up; undefined if it does not go through. */
function replay({ steps, end }: Derivation, table: HarmTable, target: Target): Derivation | undefined {
  const kept: CapStep[] = [];
  for (const { cap, blow } of steps) {
    if (table.refutation) break;
    if (table.cap(cap.machine, cap.rank) <= cap.harm) continue;
    const harms = harmsBreaking(table, blow.weapon, cap);
    if (!beats(blow.weapon, harms, NO_SHARE, target)) continue;
    kept.push({ cap, blow: { weapon: blow.weapon, harms } });
    impose(table, cap, true);
  }
  if (table.refutation?.kind === 'impossible')
    return { steps: kept, end: { kind: 'impossible', rank: table.refutation.rank } };
  if (end.kind === 'impossible') return undefined;
  if (end.kind === 'attack') {
    const { weapon } = end.blow;
    const harms = weapon.ranks.map((rank) => table.floor(weapon.chain.machine, rank));
    return beats(weapon, harms, NO_SHARE, target)
      ? { steps: kept, end: { kind: 'attack', blow: { weapon, harms } } }
      : undefined;
  }
  const holds = replay(end.holds, impose(table.copy(), end.cap, true), target);
  const fails = holds && replay(end.fails, impose(table, end.cap, false), target);
  return fails && { steps: kept, end: { ...end, holds, fails } };
}

/** The derivation refutes `target` from `table`, and so does the answer. When the budget ends, the other steps stay. */
export function pruned(derivation: Derivation, table: HarmTable, target: Target, budget: Budget): Derivation {
  const kept: CapStep[] = [];
  const current = table.copy();
  // `rest` goes through from `current`, which has the kept steps in it.
  let rest = replay(derivation, table.copy(), target)!;
  while (rest.steps.length > 0 && !budget.expired()) {
    const [step, ...later] = rest.steps;
    const without = replay({ steps: later, end: rest.end }, current.copy(), target);
    rest = without ?? { steps: later, end: rest.end };
    if (without) continue;
    kept.push(step);
    impose(current, step.cap, true);
  }
  const { end } = rest;
  if (end.kind !== 'split' || budget.expired()) return { steps: [...kept, ...rest.steps], end };

  const prunedBranch = (branch: Derivation, capHolds: boolean): Derivation => {
    const start = impose(current.copy(), end.cap, capHolds);
    return start.refutation ? branch : pruned(branch, start, target, budget);
  };
  return { steps: kept, end: { ...end, holds: prunedBranch(end.holds, true), fails: prunedBranch(end.fails, false) } };
}
