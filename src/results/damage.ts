// What to say of a stored result that does not have its shape.
import type * as v from 'valibot';
import { excerpt, InputError } from '../core/errors';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function damagedResult(cause: string): InputError {
  return new InputError('damaged-result', `This saved result is damaged: ${cause}. Run its cell again.`);
}

export function wrongValue(path: string, wanted: string, value: unknown): InputError {
  if (value === undefined) return damagedResult(`${path} is missing`);
  return damagedResult(`${path} should be ${wanted}, but is ${describeValue(value)}`);
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isRecord(value)) return 'an object';
  return excerpt(typeof value === 'string' ? JSON.stringify(value) : String(value));
}

/** What a value should have been, for a shape that has no words of its own. */
export function wantedBy({ type, expected }: v.BaseIssue<unknown>): string {
  if (type === 'array') return 'a list';
  return type === 'object' ? 'an object' : String(expected);
}

/** The message of a `check` completes a sentence about the value. Any other says what the value should be. */
export function damageOf(issue: v.BaseIssue<unknown>): InputError {
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  const path = steps.join('').slice(1) || 'it';
  if (issue.type === 'check') return damagedResult(`${path} ${issue.message}`);
  return wrongValue(path, issue.message, issue.input);
}
