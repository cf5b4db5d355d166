// Bounds that every rule within a target must keep, drawn from the instances that are known.
import { impliedHarm, type HarmTable } from './harm-table';
import { following, type Blow, type HarmCap, type Reason } from './reason';
import { beats, jobsNeeded, type Target, type Weapon } from './weapon';

/** The rules that are still possible. */
export interface Candidates {
  table: HarmTable;
  target: Target;
  /** For each machine, the weapons that could still beat one of them. The lists are replaced, and never changed. */
  threats: Weapon[][];
}

export function copyOf({ table, target, threats }: Candidates): Candidates {
  return { table: table.copy(), target, threats: threats.slice() };
}

/** Adds the weapons whose instances the table is long enough for. */
export function threaten({ table, threats }: Candidates, machine: number, weapons: Weapon[]): void {
  const fitting = table.cycle ? weapons : weapons.filter((weapon) => jobsNeeded(weapon) <= table.horizon);
  threats[machine] = threats[machine].concat(fitting);
  table.hasRisen[machine] = true;
}

/** The least harms at the weapon's ranks, of a rule that breaks `cap`. */
export function harmsBreaking(table: HarmTable, weapon: Weapon, { machine, rank, harm }: HarmCap): number[] {
  return weapon.ranks.map((at) => Math.max(table.floor(machine, at), impliedHarm(table.sign, rank, harm + 1, at)));
}

/** Lowers each cap at which the weapon would beat the target. */
function strike({ table, target }: Candidates, weapon: Weapon): void {
  const { machine } = weapon.chain;
  const { ranks } = weapon;
  const share = table.shareOf(machine);
  const floors = ranks.map((rank) => table.floor(machine, rank));
  const reasonsAt = (usedRanks: number[]): Reason[] => usedRanks.map((rank) => table.floorReason(machine, rank));
  if (beats(weapon, floors, share, target)) {
    const reason = following(reasonsAt(ranks));
    table.refutation = { kind: 'attack', blow: { weapon, harms: floors }, reason, splits: reason.splits };
    return;
  }

  for (let term = 0; term < ranks.length && !table.refutation; term++) {
    const rank = ranks[term];
    let blow: Blow | undefined;
    let harm = table.cap(machine, rank);
    for (; harm > floors[term]; harm--) {
      const harms = floors.map((floor, at) => Math.max(floor, impliedHarm(table.sign, rank, harm, ranks[at])));
      if (!beats(weapon, harms, share, target)) break;
      blow = { weapon, harms };
    }
    if (!blow) continue;
    const restsOnFloor = ranks.filter((other, at) => floors[at] > impliedHarm(table.sign, rank, harm + 1, other));
    table.lowerCap(machine, rank, harm, following(reasonsAt(restsOnFloor), { cap: { machine, rank, harm }, blow }));
  }
}

/** Tightens the table until no weapon changes it, or it is refuted. */
export function deduce(candidates: Candidates): void {
  const { table, target, threats } = candidates;
  table.settle();
  while (!table.refutation) {
    const machine = table.hasRisen.indexOf(true);
    if (machine < 0) return;
    table.hasRisen[machine] = false;
    const share = table.shareOf(machine);
    const remaining: Weapon[] = [];
    for (const weapon of threats[machine]) {
      const caps = weapon.ranks.map((rank) => table.cap(machine, rank));
      if (!beats(weapon, caps, share, target)) continue;
      remaining.push(weapon);
      strike(candidates, weapon);
      table.settle();
      if (table.refutation) return;
    }
    threats[machine] = remaining;
  }
}
