// The instances that a search for the best rule has found, and its ways to find more.
import type { Budget } from '../../../budget';
import type { Chain } from '../chain';
import type { Contest } from '../contest';
import { probe } from '../probe';
import type { Profile } from '../profile';
import { deduce, threaten, type Candidates } from './deduction';
import { impliedHarm, type HarmTable } from './harm-table';
import { weaponOf, type Target, type Weapon } from './weapon';

export interface Arsenal {
  contest: Contest;
  budget: Budget;
  /** For each machine. */
  weapons: Weapon[][];
  /** Scales every limit on cases and on dead ends. It rises as the search goes on. */
  effort: number;
  /** The profiles that `probeCaps` has tried in vain. Whoever lowers the target, or adds ranks or effort, clears it. */
  survivors: Set<string>;
}

const CASES_FOR_A_CAP = 20;

export function keep({ contest, weapons }: Arsenal, chain: Chain): Weapon {
  const weapon = weaponOf(contest, chain);
  weapons[chain.machine].push(weapon);
  return weapon;
}

/** The rules in the table that no known instance beats. */
export function candidatesIn({ weapons }: Arsenal, table: HarmTable, target: Target): Candidates {
  const candidates: Candidates = { table, target, threats: weapons.map(() => []) };
  weapons.forEach((own, machine) => threaten(candidates, machine, own.toReversed()));
  deduce(candidates);
  return candidates;
}

/** The profile of a machine that has these harms, which repeat if the table does. */
export function profileIn(table: HarmTable, machine: number, harmAt: (rank: number) => number): Profile {
  const ranks: number[] = [];
  for (let rank = 1; rank <= table.horizon; rank++) if (table.sign * harmAt(rank) > ranks.length) ranks.push(rank);
  if (!table.cycle) return { ranks: Int32Array.from(ranks), period: 0, perPeriod: 0, n: table.horizon };
  const { harm, period } = table.shareOf(machine);
  return { ranks: Int32Array.from(ranks), period, perPeriod: Math.abs(harm), n: Infinity };
}

/** Looks for a new instance that beats the target on `profile`, and adds it to the threats. */
export function findThreat(
  arsenal: Arsenal,
  candidates: Candidates,
  machine: number,
  profile: Profile,
  mostCases: number,
): boolean {
  const { contest, budget } = arsenal;
  const chain = probe(contest, { machine, profile, target: candidates.target.exact, mostCases, budget });
  if (chain) threaten(candidates, machine, [keep(arsenal, chain)]);
  return chain !== undefined;
}

/** Whether a machine that keeps to its caps has a critical rank here. Caps at other ranks follow from those. */
function isCorner(table: HarmTable, machine: number, rank: number): boolean {
  const neighbour = rank - table.sign;
  return neighbour > table.horizon || table.cap(machine, neighbour) < table.cap(machine, rank);
}

/** Attacks one cap with the mildest profile that reaches it. True if that lowers the cap. */
function probeCap(arsenal: Arsenal, candidates: Candidates, machine: number, rank: number): boolean {
  const { table } = candidates;
  const cap = table.cap(machine, rank);
  if (cap === table.floor(machine, rank) || !isCorner(table, machine, rank)) return false;
  const harmAt = (at: number): number => Math.max(table.floor(machine, at), impliedHarm(table.sign, rank, cap, at));
  const profile = profileIn(table, machine, harmAt);
  const name = String.fromCharCode(machine, ...profile.ranks);
  if (arsenal.survivors.has(name)) return false;

  const isFound = findThreat(arsenal, candidates, machine, profile, CASES_FOR_A_CAP * arsenal.effort);
  if (isFound) deduce(candidates);
  else arsenal.survivors.add(name);
  return table.cap(machine, rank) < cap;
}

/** Probes every cap, until the table is refuted or none falls. The table must not have a cycle. */
export function probeCaps(arsenal: Arsenal, candidates: Candidates): void {
  const { table } = candidates;
  const canGoOn = (): boolean => !table.refutation && !arsenal.budget.expired();
  for (let changed = true; changed && canGoOn();) {
    changed = false;
    for (let rank = 1; rank <= table.horizon && canGoOn(); rank++) {
      for (let machine = 0; machine < table.machineCount && !table.refutation; machine++) {
        const hasFallen = probeCap(arsenal, candidates, machine, rank);
        changed ||= hasFallen;
      }
    }
  }
}
