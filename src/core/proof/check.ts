// Verifies a saved `worst` or `best`, as docs/certificates.md specifies. It shares nothing with the searches.
import { UNLIMITED, type Budget } from '../budget';
import { InputError } from '../errors';
import { readClaim, type Claim } from './claim';
import { field, readList } from './fields';
import { formatFraction } from './fractions';
import { malformed, refuted } from './refusals';
import { checkRows } from './rows';
import { checkSteps } from './steps';
import { checkUpperProof } from './upper';
import { checkWitness } from './witness';

export interface CheckedClaim {
  claim: Claim;
  /** Why the low end is neither proven nor refuted; undefined where it is proven. */
  lowDoubt: string | undefined;
  /** The same for the high end. */
  highDoubt: string | undefined;
}

/** Throws an `InputError` for a result that is damaged, wrong or numerical. The claim is proven if no doubt is left. */
export function checkClaim(saved: unknown, budget: Budget): CheckedClaim {
  const claim = readClaim(saved, budget);
  const lowDoubt = doubtOf(saved, () => checkLowEnd(claim, saved));
  const highDoubt = doubtOf(saved, () => checkUpperProof(claim, certificateIn(saved, 'upperProof')));
  return { claim, lowDoubt, highDoubt };
}

/** Whether a result is from before both ends had certificates. Only the rows of such a `best` can be checked. */
export function predatesCertificates(saved: unknown): boolean {
  const newerFields = [
    field(saved, 'upperProof'),
    field(saved, 'lowerProof'),
    field(saved, 'limitProof'),
    field(field(field(saved, 'witness'), '0'), 'offline'),
  ];
  return field(saved, 'version') === 1 && newerFields.every((value) => value === undefined);
}

/** The low end alone, of a `best` on two machines. Throws an `InputError` unless its rows prove `ratio.low`. */
export function checkProof(saved: unknown, budget = UNLIMITED): { lowerBound: string; rows: number; depth: number } {
  if (field(saved, 'kind') !== 'best') throw malformed('The kind of result', '"best"', field(saved, 'kind'));
  const claim = readClaim(saved, budget);
  return { lowerBound: formatFraction(claim.low), ...checkRows(claim, saved) };
}

function checkLowEnd(claim: Claim, saved: unknown): void {
  if (claim.kind === 'worst') return checkWitness(claim, saved, certificateIn(saved, 'limitProof'));
  const lowerProof = certificateIn(saved, 'lowerProof');
  if (lowerProof === null && claim.speeds.length === 2) {
    checkRows(claim, saved);
    return;
  }
  // Rows beside the steps would be shown, and not checked.
  if (readList(field(saved, 'proof'), 'The proof').length > 0) throw malformed('The proof', 'empty here', undefined);
  checkSteps(claim, lowerProof);
}

/** A result has the field even where it has no certificate, so one that lacks the field was edited. */
function certificateIn(saved: unknown, name: string): unknown {
  const certificate = field(saved, name);
  if (certificate === undefined) throw refuted(`The certificate ${name} has been removed.`);
  return certificate;
}

function doubtOf(saved: unknown, check: () => void): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (!leavesDoubt(error, saved)) throw error;
    return error.message;
  }
}

/** Whether a refusal says nothing against the claim. What is missing from a result that was not cut was removed. */
export function leavesDoubt(error: unknown, saved: unknown): error is InputError {
  if (!(error instanceof InputError)) return false;
  return error.code === 'undecided-proof' || (error.code === 'cut-proof' && field(saved, 'cut') === true);
}
