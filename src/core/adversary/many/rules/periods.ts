// The search for a rule with a period. Once the period's length and each machine's share of it are fixed, this is the
// search for a finite rule, in a table whose ends are joined.
import { patternOf, sequenceOf, type Pattern } from '../../../model/pattern';
import type { Arsenal } from './arsenal';
import { assignmentIn, completeRule, type Allowance } from './completion';
import type { Candidates } from './deduction';
import { HarmTable } from './harm-table';
import { beats, jobsNeeded, type Weapon } from './weapon';

const DEAD_ENDS_A_CYCLE = 20;
const DEAD_ENDS_IN_ALL = 100;

/** The most harm that each machine can have in a period, by the known instances with dust. */
function mostHarms({ table, target, threats }: Candidates, period: number): number[] {
  return threats.map((own, machine) => {
    // Under covering, each machine needs a job in the period.
    let harm = table.sign > 0 ? period : -1;
    const leastHarm = table.sign > 0 ? 0 : -period;
    for (const weapon of own) {
      if (jobsNeeded(weapon) < Infinity || weapon.ranks.some((rank) => rank > table.horizon)) continue;
      const floors = weapon.ranks.map((rank) => table.floor(machine, rank));
      while (harm > leastHarm && beats(weapon, floors, { harm, period }, target)) harm--;
    }
    return harm;
  });
}

/** Ways to share out a period, as a harm for each machine. The nearest to the shares of the finite rule come first. */
function likelyHarms(finite: Candidates, model: HarmTable, period: number): number[][] {
  const { sign, horizon } = model;
  const most = mostHarms(finite, period);
  const least = sign > 0 ? 0 : -period;
  const ideal = most.map((_, machine) => (model.floor(machine, horizon) * period) / horizon);
  const machines = [...most.keys()];

  const nearest = most.slice();
  const surplus = (machine: number): number =>
    nearest[machine] > least ? nearest[machine] - ideal[machine] : -Infinity;
  const spare = most.reduce((sum, harm) => sum + harm, -sign * period);
  if (spare < 0) return [];
  for (let left = spare; left > 0; left--) nearest[machines.reduce((a, b) => (surplus(b) > surplus(a) ? b : a))]--;

  const givers = machines.filter((machine) => nearest[machine] > least);
  const takers = machines.filter((machine) => nearest[machine] < most[machine]);
  const moves = givers.flatMap((giver) => takers.filter((taker) => taker !== giver).map((taker) => ({ giver, taker })));
  const moved = moves.map(({ giver, taker }) =>
    nearest.with(giver, nearest[giver] - 1).with(taker, nearest[taker] + 1),
  );
  const distance = (harms: number[]): number => harms.reduce((sum, harm, at) => sum + (harm - ideal[at]) ** 2, 0);
  return [nearest, ...moved.sort((a, b) => distance(a) - distance(b)).slice(0, machines.length)];
}

/** The prefix gives up each last rank that the period can supply. */
function shortestPattern(assignment: number[], start: number): Pattern {
  const period = assignment.length - start;
  let prefix = start;
  while (prefix > 0 && assignment[prefix - 1] === assignment[prefix - 1 + period]) prefix--;
  return patternOf(sequenceOf(assignment.slice(0, prefix)), sequenceOf(assignment.slice(prefix, prefix + period)));
}

function fitCycle(
  arsenal: Arsenal,
  finite: Candidates,
  start: number,
  harms: number[],
  allowance: Allowance,
): Pattern | undefined {
  const period = Math.abs(harms.reduce((sum, harm) => sum + harm));
  const shares = harms.map((harm) => ({ harm, period }));
  const table = HarmTable.start(arsenal.contest, start + period, { start, shares });
  table.absorb(finite.table);
  if (table.refutation) return undefined;
  const known = arsenal.weapons.map((own) => own.length);
  const found = completeRule(arsenal, { table, target: finite.target, threats: finite.threats.slice() }, allowance);
  arsenal.weapons.forEach((own, machine) => finite.threats[machine].push(...own.slice(known[machine])));
  return found.kind === 'rule' ? shortestPattern(assignmentIn(found.table), start) : undefined;
}

/**
 * Rules with a period that no probe beats, shortest period first. `candidates` has the bounds that hold on the first ranks,
 * and `model` is a rule for those.
 */
export function* periodicRules(arsenal: Arsenal, candidates: Candidates, model: HarmTable): Generator<Pattern> {
  // Instances that are too long for the finite table count again here.
  const isLong = (weapon: Weapon): boolean => jobsNeeded(weapon) > model.horizon;
  const threats = candidates.threats.map((own, machine) => [...own, ...arsenal.weapons[machine].filter(isLong)]);
  const finite = { ...candidates, threats };
  const longestPrefix = Math.ceil(model.horizon / 3);
  const total: Allowance = { deadEnds: DEAD_ENDS_IN_ALL * arsenal.effort };
  const fit = (start: number, harms: number[]): Pattern | undefined => {
    const granted = DEAD_ENDS_A_CYCLE * arsenal.effort;
    const allowance = { deadEnds: granted };
    const rule = fitCycle(arsenal, finite, start, harms, allowance);
    total.deadEnds -= granted - allowance.deadEnds;
    return rule;
  };

  for (let period = 1; period <= model.horizon; period++) {
    for (const harms of likelyHarms(finite, model, period)) {
      if (total.deadEnds <= 0 || arsenal.budget.expired()) return;
      const rule = fit(longestPrefix, harms);
      if (!rule) continue;
      let shorter: Pattern | undefined;
      for (let start = 0; start < rule.prefix.length && !shorter; start += 1 + (start >> 1))
        shorter = fit(start, harms);
      yield shorter ?? rule;
    }
  }
}
