import { parseRational } from '../core/numbers/rational';
import type { Objective } from '../core/model/objective';
import type { Common } from './common';

/** The objective that a saved result answers; undefined for a norm whose p is missing or damaged. */
export function objectiveOf({ objective, p }: Pick<Common, 'objective' | 'p'>): Objective | undefined {
  if (objective !== 'norm') return { name: objective };
  if (p?.exact === 'inf') return { name: 'norm', p: 'inf' };
  const exponent = parseRational(p?.exact ?? '');
  return exponent?.gte(1) ? { name: 'norm', p: exponent } : undefined;
}
