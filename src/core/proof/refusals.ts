// The ways in which a check can end without a proof.
import type { Budget } from '../budget';
import { excerpt, InputError } from '../errors';

/** A field does not have the form that docs/certificates.md gives it. */
export function malformed(what: string, expected: string, value: unknown): InputError {
  let found = '';
  if (typeof value === 'string') found = `, not "${excerpt(value)}"`;
  if (typeof value === 'number') found = `, not ${value}`;
  return new InputError('damaged-proof', `${what} should be ${expected}${found}. Run the cell again and save it.`);
}

/** A certificate can be read, and does not prove the claim. */
export function refuted(message: string): InputError {
  return new InputError('wrong-proof', message);
}

/** Something that the check needs was left out, as it is from a result that must fit in a notebook. */
export function cutShort(message: string): InputError {
  return new InputError('cut-proof', message);
}

/** The checker can neither confirm nor refute this end: it has no certificate, or that is past a limit. */
export function undecided(message: string): InputError {
  return new InputError('undecided-proof', message);
}

/** Throws once the time for the check is up. Every loop that damaged input could make long calls it. */
export type Clock = () => void;

export function clockOf(budget: Budget): Clock {
  return (): void => {
    if (budget.expired()) throw undecided('The time for the check ran out. Give ordinal check a larger --budget.');
  };
}
