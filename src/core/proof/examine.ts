// The checker's verdict on one saved result, as plain data.
import type { Budget } from '../budget';
import { InputError } from '../errors';
import { checkClaim, checkProof, leavesDoubt, predatesCertificates } from './check';
import { readClaim, type Claim, type ExactObjective } from './claim';
import { field } from './fields';
import { checkSavedFormula, type FormulaText } from './formula/check';
import { formatFraction } from './fractions';

/** How long a check may take, unless its caller is told otherwise. */
export const CHECK_SECONDS = 60;

/** A claim as the checker read it, with each number in lowest terms. */
export interface ClaimText {
  kind: 'worst' | 'best';
  objective: ExactObjective;
  speeds: string[];
  /** Null for any number of jobs. */
  n: number | null;
  rule: string;
  low: string;
  high: string;
}

export type Examination =
  | { verdict: 'verified'; claim: ClaimText }
  | { verdict: 'verified'; formula: FormulaText }
  /** A `best` that was saved before the high end had a certificate. */
  | { verdict: 'low end verified'; claim: ClaimText; rows: number; depth: number }
  /** One end holds, and nothing speaks against the other. */
  | { verdict: 'not checked'; claim: ClaimText; provenEnd: 'low' | 'high'; reason: string }
  | { verdict: 'not checked' | 'FAILED' | 'skipped'; reason: string };

export function examine(saved: unknown, budget: Budget): Examination {
  try {
    if (field(saved, 'kind') === 'formula') return { verdict: 'verified', formula: checkSavedFormula(saved, budget) };
    return predatesCertificates(saved) ? examineRows(saved, budget) : examineBothEnds(saved, budget);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refusalOf(error, saved);
  }
}

function examineBothEnds(saved: unknown, budget: Budget): Examination {
  const { claim, lowDoubt, highDoubt } = checkClaim(saved, budget);
  const reason = lowDoubt ?? highDoubt;
  if (reason === undefined) return { verdict: 'verified', claim: textOf(claim) };
  if (lowDoubt && highDoubt) return { verdict: 'not checked', reason };
  return { verdict: 'not checked', claim: textOf(claim), provenEnd: lowDoubt ? 'high' : 'low', reason };
}

function examineRows(saved: unknown, budget: Budget): Examination {
  if (field(saved, 'kind') === 'worst') {
    return { verdict: 'skipped', reason: 'This worst case was saved without certificates. Run its cell again.' };
  }
  const { rows, depth } = checkProof(saved, budget);
  return { verdict: 'low end verified', claim: textOf(readClaim(saved, budget)), rows, depth };
}

function refusalOf(error: InputError, saved: unknown): Examination {
  const { code, message } = error;
  if (leavesDoubt(error, saved)) return { verdict: 'not checked', reason: message };
  if (code === 'cut-proof') return { verdict: 'FAILED', reason: 'Parts of the proof are missing.' };
  if (code === 'rounded-proof') return { verdict: 'skipped', reason: message };
  if (code !== 'numerical-proof') return { verdict: 'FAILED', reason: message };
  // Else an edited objective would have a false claim skipped, among others that pass.
  const admitsIt = field(saved, 'numerical') === true;
  return admitsIt
    ? { verdict: 'skipped', reason: message }
    : { verdict: 'FAILED', reason: `${message} It is not marked as such.` };
}

function textOf({ kind, objective, speeds, n, ruleText, low, high, clock }: Claim): ClaimText {
  return {
    kind,
    objective,
    speeds: speeds.map((speed) => {
      clock();
      return formatFraction(speed);
    }),
    n: n === Infinity ? null : n,
    rule: ruleText,
    low: formatFraction(low),
    high: formatFraction(high),
  };
}
