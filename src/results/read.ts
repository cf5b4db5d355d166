import * as v from 'valibot';
import { excerpt, InputError } from '../core/errors';
import { checkAgreement } from './agreement';
import { RESULT_VERSION } from './common';
import { damageOf, isRecord, wantedBy, wrongValue } from './damage';
import { RESULT_SHAPES, type Result } from './types';

/**
 * Checks a stored result, and returns it as it is, with any fields that a later release has added.
 * Throws an `InputError`: `damaged-result` or `newer-result`.
 */
export function readResult(value: unknown): Result {
  if (!isRecord(value)) throw wrongValue('its data', 'an object', value);
  const { version, kind } = value;
  if (typeof version === 'number' && version > RESULT_VERSION) {
    throw newer(`is in format version ${version}, and this release reads up to version ${RESULT_VERSION}`);
  }
  if (typeof kind !== 'string') throw wrongValue('kind', 'text', kind);
  if (!Object.hasOwn(RESULT_SHAPES, kind)) throw newer(`is of an unknown kind, ${JSON.stringify(excerpt(kind))}`);

  const shape = RESULT_SHAPES[kind as Result['kind']];
  const { issues } = v.safeParse(shape, value, { abortEarly: true, message: wantedBy });
  if (issues) throw damageOf(issues[0]);
  const result = value as Result;
  checkAgreement(result);
  return result;
}

function newer(cause: string): InputError {
  const mend = 'It may come from a newer release: update Ordinal Scheduling, or run its cell again.';
  return new InputError('newer-result', `This saved result ${cause}. ${mend}`);
}
