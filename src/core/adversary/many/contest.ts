// Covering and the makespan in one form. A machine's harm is its count of jobs for the makespan, and minus that count
// for covering. Its score is its load over OPT, with the same sign. So the adversary always wants both to be large.
import { wholeSpeeds, type Machines } from '../../model/machines';
import type { Objective } from '../../model/objective';
import { quotientToNumber, ZERO, type Rational } from '../../numbers/rational';
import { isRational, type Real } from '../../numbers/real';

export type Sign = 1 | -1;

export interface Contest {
  /** 1 for the makespan, and −1 for covering. */
  sign: Sign;
  /** Whole numbers in proportion to the speeds. */
  speeds: bigint[];
  /** The speeds as shares of the fastest. They only guide. */
  floatSpeeds: number[];
}

/** A pivot takes m² steps and a certificate has m² weights or more, so more machines get only the simple bounds. */
export const MOST_MACHINES_TO_SEARCH = 24;

export function contestOf(objective: Objective, machines: Machines): Contest {
  const speeds = wholeSpeeds(machines);
  const fastest = speeds.reduce((most, speed) => (speed > most ? speed : most));
  return {
    sign: objective.name === 'cover' ? -1 : 1,
    speeds,
    floatSpeeds: speeds.map((speed) => quotientToNumber(speed, fastest)),
  };
}

export function ratioAtScore({ sign }: Contest, score: Rational): Real {
  if (sign > 0) return score;
  return score.equals(ZERO) ? Infinity : score.inverse().neg();
}

/** The inverse of `ratioAtScore`. */
export function scoreAtRatio({ sign }: Contest, ratio: Real): Rational {
  if (!isRational(ratio)) return ZERO;
  return sign > 0 ? ratio : ratio.inverse().neg();
}
