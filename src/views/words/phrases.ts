// The words that every view shares, so that no two of them claim different things.
import type { Common, SettingInForce } from '../../results/common';
import { machineCountOf } from '../../results/machines';
import type { Verdict } from '../../results/parts';
import { countOf, formatQuantity } from './numbers';

type Setting = Pick<Common, 'objective' | 'p'>;

/** `Machine covering`, `Makespan`, `ℓₚ norm, p = 2`. */
export function objectiveTitle(result: Setting & { over?: string; varying?: string[] }): string {
  if (result.objective === 'cover') return 'Machine covering';
  if (result.objective === 'makespan') return 'Makespan';
  const isFixed = result.over !== 'p' && !result.varying?.includes('p');
  return result.p && isFixed ? `ℓₚ norm, ${equation('p', formatQuantity(result.p))}` : 'ℓₚ norm';
}

/** What the objective measures: `smaller load`. */
export function valueWords(result: Pick<Common, 'objective' | 'machineCount'>): string {
  if (result.objective === 'norm') return 'norm of the loads';
  const ending = machineCountOf(result) === 2 ? 'er' : 'est';
  return result.objective === 'cover' ? `small${ending} load` : `larg${ending} load`;
}

/** `s = 13/10`, or `s ≈ 1.4142136` for a text that is marked as rounded. */
export function equation(name: string, text: string): string {
  return text.startsWith('≈') ? `${name} ${text}` : `${name} = ${text}`;
}

const VERDICTS: Record<Verdict, string> = {
  optimal: 'optimal',
  within: 'within the bound',
  meets: 'meets the bound',
  exceeds: 'exceeds the bound',
  'no-bound': 'no bound to compare with',
  undecided: 'not yet decided',
};

export function verdictWords(verdict: Verdict): string {
  return VERDICTS[verdict];
}

/** Whether a worst case under this objective comes from a floating-point search. */
export function isNumericalResult({ objective, p }: Setting): boolean {
  return objective === 'norm' && p?.exact !== 'inf' && p?.exact !== '1';
}

export const NUMERICAL_SENTENCE = 'Numerical: this comes from a floating-point search, and is no proof.';

/** The name of the offline schedule. Only a proven one is called the optimum. */
export function optimumTitle(proven: boolean): string {
  return proven ? 'Optimum' : 'Best found';
}

/** `up to 20 jobs`, `any number of jobs`. */
export function jobScope(n: number | null): string {
  return n === null ? 'any number of jobs' : `up to ${countOf(n, 'job')}`;
}

/** Undefined for a finished result. */
export function statusSentence({ status }: Pick<Common, 'status'>): string | undefined {
  if (status === 'done') return undefined;
  return status === 'running'
    ? 'Still running: this is what is known so far.'
    : 'Stopped: this is what was known then.';
}

/** `s = b(2) = 5/4`. Speeds stand in the title, and `1, s = 1, 2` would be hard to read. */
export function settingWords({ name, text, value }: SettingInForce): string {
  return value === null || name === 'speeds' ? `${name} = ${text}` : equation(`${name} = ${text}`, value);
}
