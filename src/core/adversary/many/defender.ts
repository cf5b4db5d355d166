import { LIMITS } from '../../limits';
import type { Machines } from '../../model/machines';
import type { Objective } from '../../model/objective';
import { layOut, periodLength, type Pattern } from '../../model/pattern';
import type { Question } from '../types';
import { contestOf, type Contest } from './contest';
import { profilesOf, type Profile } from './profile';

/** A rule on given machines, ready to be attacked. */
export interface Defender {
  objective: Objective;
  machines: Machines;
  contest: Contest;
  /** One for each machine, all with the same n. */
  profiles: Profile[];
  /** Whether the rule is too long to lay out, so that the profiles hold only its start, and give only a low end. */
  isCutShort: boolean;
}

const RANKS_OF_A_CUT_RULE = 100_000;

/** A pattern with no period is a rule for the jobs that it places: "any number" means those, and more are refused. */
export function jobLimit(pattern: Pattern, n: number | undefined): number {
  if (pattern.period.length > 0) return n ?? Infinity;
  return layOut(pattern, n ?? pattern.prefix.length).length;
}

export function defenderOf(
  pattern: Pattern,
  question: Pick<Question<never>, 'objective' | 'machines' | 'n'>,
): Defender {
  const { objective, machines } = question;
  const n = jobLimit(pattern, question.n);
  const isCutShort = Math.min(n, pattern.prefix.length + Number(periodLength(pattern))) > LIMITS.jobs;
  const profiles = profilesOf(pattern, machines.speeds.length, isCutShort ? RANKS_OF_A_CUT_RULE : n);
  return { objective, machines, contest: contestOf(objective, machines), profiles, isCutShort };
}

/** The same rule on up to n jobs, or on its own limit if that is less. */
export function onUpTo(defender: Defender, n: number): Defender {
  return { ...defender, profiles: defender.profiles.map((profile) => ({ ...profile, n: Math.min(n, profile.n) })) };
}
