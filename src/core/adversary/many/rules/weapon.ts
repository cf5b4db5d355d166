// A weapon is an instance that was found once, kept as a linear inequality that any rule's counts can be tried against.
import { numerator, quotientToNumber, rational, toNumber, type Rational } from '../../../numbers/rational';
import type { Chain } from '../chain';
import type { Contest } from '../contest';

/** Its score is Σ amounts[j] · harm(ranks[j]), plus `dust` times the machine's harm for each rank of the period. */
export interface Weapon {
  chain: Chain;
  ranks: number[];
  amounts: number[];
  dust: number;
  /** The same amounts exactly, as whole numbers over `scale`. */
  exact: { amounts: bigint[]; dust: bigint; scale: bigint };
}

/** The score that a rule must not pass. */
export interface Target {
  exact: Rational;
  float: number;
  /** Whether a rule that reaches it is beaten too. */
  losesTies: boolean;
}

/** A machine's harm in one period of so many ranks. */
export interface PeriodShare {
  harm: number;
  period: number;
}

export const NO_SHARE: PeriodShare = { harm: 0, period: 1 };

export function targetOf(score: Rational, losesTies = false): Target {
  return { exact: score, float: toNumber(score), losesTies };
}

export function weaponOf({ speeds }: Contest, chain: Chain): Weapon {
  const scale = chain.scale * speeds[chain.machine];
  const jobLinks = chain.links.filter(({ column }) => column.kind === 'jobs');
  const dustLinks = chain.links.filter(({ column }) => column.kind === 'dust');
  const amounts = jobLinks.map(({ amount }) => amount);
  const dust = dustLinks.reduce((sum, { column, amount }) => sum + amount * BigInt(Math.max(...column.counts)), 0n);
  return {
    chain,
    ranks: jobLinks.map(({ column }) => column.rank),
    amounts: amounts.map((amount) => quotientToNumber(amount, scale)),
    dust: quotientToNumber(dust, scale),
    exact: { amounts, dust, scale },
  };
}

/** The number of jobs in the instance: `Infinity` with dust. */
export function jobsNeeded({ ranks, exact }: Weapon): number {
  return exact.dust > 0n ? Infinity : ranks[ranks.length - 1];
}

function scoreFraction({ exact }: Weapon, harms: number[], share: PeriodShare): { top: bigint; bottom: bigint } {
  const period = BigInt(share.period);
  const jobs = exact.amounts.reduce((sum, amount, at) => sum + amount * BigInt(harms[at]), 0n);
  return { top: jobs * period + exact.dust * BigInt(share.harm), bottom: exact.scale * period };
}

export function scoreOf(weapon: Weapon, harms: number[]): Rational {
  const { top, bottom } = scoreFraction(weapon, harms, NO_SHARE);
  return rational(top, bottom);
}

/** Exact. All terms have one sign, so floats are off by a tiny share at most, and whole numbers decide near ties. */
export function beats(weapon: Weapon, harms: number[], share: PeriodShare, target: Target): boolean {
  const { amounts, dust } = weapon;
  let score = (dust * share.harm) / share.period;
  for (let at = 0; at < amounts.length; at++) score += amounts[at] * harms[at];
  const margin = 1e-12 * (Math.abs(score) + Math.abs(target.float)) + 1e-280;
  if (score > target.float + margin) return true;
  if (score < target.float - margin) return false;
  const { top, bottom } = scoreFraction(weapon, harms, share);
  const lead = top * target.exact.d - numerator(target.exact) * bottom;
  return lead > 0n || (lead === 0n && target.losesTies);
}
