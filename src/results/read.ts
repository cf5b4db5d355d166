import { excerpt, InputError } from '../core/errors';
import { RESULT_VERSION } from './parts';
import { KINDS } from './read-kinds';
import { damaged, expected, isRecord } from './read-shape';
import type { Result } from './types';

/** Checks a stored result, and returns it as it is. Throws an `InputError`: `damaged-result` or `newer-result`. */
export function readResult(value: unknown): Result {
  if (!isRecord(value)) throw expected('an object', value, 'its data');
  const { version, kind } = value;
  if (typeof version === 'number' && version > RESULT_VERSION) {
    throw newer(`is in format version ${version}, and this release reads version ${RESULT_VERSION}`);
  }
  if (version !== RESULT_VERSION) throw expected(`${RESULT_VERSION}`, version, 'version');
  if (typeof kind !== 'string') throw expected('text', kind, 'kind');
  if (!Object.hasOwn(KINDS, kind)) throw newer(`is of an unknown kind, ${JSON.stringify(excerpt(kind))}`);
  const result = KINDS[kind as Result['kind']](value, '');
  if (result.objective === 'norm' && !result.p && !(result.kind === 'sweep' && result.over === 'p')) {
    throw damaged('its objective is the norm, but it has no p');
  }
  return result;
}

function newer(cause: string): InputError {
  const mend = 'It may come from a newer release: update Ordinal Scheduling, or run its cell again.';
  return new InputError('newer-result', `This saved result ${cause}. ${mend}`);
}
