// Which ends of an interval a saved formula leaves out.
import type { OpenEnds } from './types';

export function openEndsOf(includesFrom: boolean, includesTo: boolean): OpenEnds {
  if (includesFrom) return includesTo ? undefined : 'to';
  return includesTo ? 'from' : 'both';
}

export function includesEnd(open: OpenEnds, end: 'from' | 'to'): boolean {
  return open !== end && open !== 'both';
}
