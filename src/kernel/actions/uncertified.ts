import type { Objective } from '../../core/model/objective';
import { periodLength, type Pattern } from '../../core/model/pattern';
import { LONGEST_LAYOUT } from '../../core/proof/rule';
import type { BestResult } from '../../results/types';
import { isNumerical } from '../judge';

/** Says so where the high end of an exact `worst` or `best` comes without a certificate. */
export function uncertifiedNotes(
  { n, upperProof }: Pick<BestResult, 'n' | 'upperProof'>,
  rule: Pattern,
  objective: Objective,
): string[] {
  if (upperProof !== null || isNumerical(objective)) return [];
  const isTooLong = n === null && BigInt(rule.prefix.length) + periodLength(rule) > LONGEST_LAYOUT;
  const cause = isTooLong ? "The rule's period is too long to certify" : 'The upper bound comes without a certificate';
  return [`${cause}, so a check covers only the lower bound.`];
}
