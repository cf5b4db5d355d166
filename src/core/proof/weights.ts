// Whether weights on the offline machines account for a rule's jobs in every schedule of a case.
// Nothing here depends on a speed or a size.
import { rangeAt, totalOf, type CountRange, type CountTable } from './counts';
import { commonBottom, topOver, type Fraction } from './fractions';
import type { Clock } from './refusals';
import type { RuleLayout } from './rule';

/**
 * Offline, a job on machine b weighs `weights[b]`. Under the rule, a job on machine b is charged `charges[b]`.
 * At every rank k, the first k jobs must weigh `atLeast` (for the makespan) or `atMost` (for covering) their charge.
 */
export interface Weighing {
  weights: Fraction[];
  charges: Fraction[];
  relation: 'atLeast' | 'atMost';
}

/** Charges that count the jobs of one machine. */
export function chargesFor(machine: number, machineCount: number): Fraction[] {
  return Array.from({ length: machineCount }, (_, other) => ({ top: other === machine ? 1n : 0n, bottom: 1n }));
}

/**
 * Whether the relation holds up to rank n in every offline schedule that `table` allows. A schedule's weight never
 * falls, so only the critical ranks are tested: for `atLeast` those at which the charge rises, and for `atMost` the
 * ranks just before those, and n.
 */
export function weightsFit(table: CountTable, weighing: Weighing, rule: RuleLayout, clock: Clock): boolean {
  const { weights, charges } = inWholeNumbers(weighing);
  const lightestFirst = [...weights.keys()].sort((a, b) => Number(weights[a] - weights[b]));
  let rank = 0;
  let charge = 0n;

  /** Weight less charge, for the allowed counts that weigh least. */
  const slackAt = (atRank: number, itsCharge: bigint): bigint => {
    clock();
    return leastWeight(rangeAt(table, atRank), weights, lightestFirst) - itsCharge;
  };

  /** Goes on through `machines`, as far as n. Gives the least slack at a critical rank, if it meets one. */
  const walk = (machines: number[]): bigint | undefined => {
    let leastSlack: bigint | undefined;
    for (const machine of machines.slice(0, rule.n - rank)) {
      const before = charge;
      rank++;
      charge += charges[machine];
      if (charge === before) continue;
      const slack = weighing.relation === 'atLeast' ? slackAt(rank, charge) : slackAt(rank - 1, before);
      if (leastSlack === undefined || slack < leastSlack) leastSlack = slack;
    }
    return leastSlack;
  };

  if ((walk(rule.prefix) ?? 0n) < 0n) return false;
  const periodCharge = rule.period.reduce((sum, machine) => sum + charges[machine], 0n);
  // In any one schedule, the slack a period later is smaller by at most this.
  const loss = periodCharge - BigInt(rule.period.length) * weights[lightestFirst[0]];
  if (loss > 0n && rule.n === Infinity) return false;

  // `rank` is the end of the prefix or of a period, and the relation holds at the critical ranks so far.
  while (rank < rule.n) {
    const slack = walk(rule.period);
    if (slack !== undefined && slack < 0n) return false;
    if (loss <= 0n) return true;
    const periodsLeft = Math.floor((rule.n - rank) / rule.period.length);
    const safePeriods = slack === undefined ? periodsLeft : Math.min(periodsLeft, Number(slack / loss));
    rank += safePeriods * rule.period.length;
    charge += BigInt(safePeriods) * periodCharge;
  }
  return weighing.relation === 'atLeast' || slackAt(rank, charge) >= 0n;
}

/** Scaled to whole numbers. For `atMost` the signs are turned, so that weight must always be at least charge. */
function inWholeNumbers({ weights, charges, relation }: Weighing): { weights: bigint[]; charges: bigint[] } {
  const bottom = commonBottom([...weights, ...charges]);
  const sign = relation === 'atLeast' ? 1n : -1n;
  const scale = (value: Fraction): bigint => sign * topOver(value, bottom);
  return { weights: weights.map(scale), charges: charges.map(scale) };
}

/** Each machine gets its least, and the other jobs fill the machines from the lightest up. */
function leastWeight({ rank, least, most }: CountRange, weights: bigint[], lightestFirst: number[]): bigint {
  let unplaced = rank - totalOf(least);
  let weight = 0n;
  for (const machine of lightestFirst) {
    const extra = Math.min(unplaced, most[machine] - least[machine]);
    unplaced -= extra;
    weight += weights[machine] * BigInt(least[machine] + extra);
  }
  return weight;
}
