import { InputError, type Problem } from '../core/errors';

/** Whatever a host's `readFile` throws is about the user's file, and is no fault of ours. */
export function readFailure(error: unknown): Problem {
  const code = error instanceof InputError ? error.code : 'unreadable-file';
  return { code, message: error instanceof Error ? error.message : String(error) };
}
