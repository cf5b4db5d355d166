// A search among the candidates for a rule that no probe beats: depth first, one rank after another.
import { findThreat, profileIn, type Arsenal } from './arsenal';
import { copyOf, deduce, type Candidates } from './deduction';
import type { HarmTable } from './harm-table';
import { assumedAt, type HarmCap, type Refutation } from './reason';

/** A `rule` is a table whose floors meet its caps. */
export type Completed = { kind: 'rule'; table: HarmTable } | Refutation | { kind: 'unknown' };

/** What a search may still spend. */
export interface Allowance {
  deadEnds: number;
}

const CASES_FOR_A_RULE = 100;

function isOpen(table: HarmTable, machine: number, rank: number): boolean {
  return table.floor(machine, rank) < table.cap(machine, rank);
}

function leastCount(table: HarmTable, machine: number, rank: number): number {
  return table.sign > 0 ? table.floor(machine, rank) : -table.cap(machine, rank);
}

/** Of the machines that may take the first open rank, the one that must have its next job soonest. */
function nextChoice(table: HarmTable, from: number): { machine: number; rank: number } | undefined {
  for (let rank = from; rank <= table.horizon; rank++) {
    let choice: number | undefined;
    let soonest = Infinity;
    for (let machine = 0; machine < table.machineCount; machine++) {
      if (!isOpen(table, machine, rank)) continue;
      let due = rank + 1;
      while (due <= table.horizon && leastCount(table, machine, due) === leastCount(table, machine, rank)) due++;
      if (due >= soonest) continue;
      soonest = due;
      choice = machine;
    }
    if (choice !== undefined) return { machine: choice, rank };
  }
  return undefined;
}

/** A rule that no known instance beats. All ranks before `from` are settled. */
function dive(arsenal: Arsenal, candidates: Candidates, allowance: Allowance, depth: number, from: number): Completed {
  const { table } = candidates;
  if (table.refutation) {
    allowance.deadEnds--;
    return table.refutation;
  }
  // Each level holds a table, and nearly every level settles a rank.
  const isTooDeep = depth > 100 + 1.25 * table.horizon;
  if (isTooDeep || allowance.deadEnds <= 0 || arsenal.budget.expired()) return { kind: 'unknown' };
  const choice = nextChoice(table, from);
  if (!choice) return { kind: 'rule', table };

  const { machine, rank } = choice;
  const cap: HarmCap = { machine, rank, harm: table.floor(machine, rank) };
  const assumed = assumedAt(depth);
  const explore = (capHolds: boolean): Completed => {
    const branch = copyOf(candidates);
    if (capHolds) branch.table.lowerCap(machine, rank, cap.harm, assumed);
    else branch.table.raiseFloor(machine, rank, cap.harm + 1, assumed);
    deduce(branch);
    return dive(arsenal, branch, allowance, depth + 1, rank);
  };
  // A refutation that does not rest on this split refutes the other branch too.
  const needsOtherBranch = (found: Completed): found is Refutation =>
    'splits' in found && (found.splits & assumed.splits) !== 0n;

  // The first branch gives the job to the machine, which under covering lowers its harm.
  const firstHolds = table.sign < 0;
  const first = explore(firstHolds);
  if (!needsOtherBranch(first)) return first;
  const second = explore(!firstHolds);
  if (!needsOtherBranch(second)) return second;
  const splits = (first.splits | second.splits) ^ assumed.splits;
  return { kind: 'split', depth, cap, holds: firstHolds ? first : second, fails: firstHolds ? second : first, splits };
}

/** Each rule that survives the known instances is probed. If that finds a new one, the search starts again. */
export function completeRule(arsenal: Arsenal, candidates: Candidates, allowance: Allowance): Completed {
  for (;;) {
    deduce(candidates);
    const found = dive(arsenal, candidates, allowance, 0, 1);
    if (found.kind !== 'rule') return found;
    const { table } = found;
    let isBeaten = false;
    for (let machine = 0; machine < table.machineCount; machine++) {
      const profile = profileIn(table, machine, (rank) => table.floor(machine, rank));
      const isFound = findThreat(arsenal, candidates, machine, profile, CASES_FOR_A_RULE * arsenal.effort);
      isBeaten ||= isFound;
    }
    if (!isBeaten) return found;
    allowance.deadEnds--;
  }
}

/** The machine of each rank, in a table whose floors meet its caps. */
export function assignmentIn(table: HarmTable): number[] {
  const machines = [...new Array(table.machineCount).keys()];
  return Array.from({ length: table.horizon }, (_, at) =>
    machines.findIndex((machine) => table.floor(machine, at + 1) !== table.floor(machine, at)),
  );
}
