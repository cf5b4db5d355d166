// Which words may name a variable. A slip for a setting must stay a mistake, and never become a silent variable.
import { ACTIONS } from './actions';
import { FUNCTIONS, isPi } from './meaning/functions';
import { nearestTerm, termNamed, type Term } from './meaning/vocabulary';
import type { SettingName } from './request';
import { PAPER_SETTINGS, SETTINGS } from './settings';

const PAPER_TERMS = PAPER_SETTINGS.map((name) => SETTINGS[name]);
const MACHINE_TERMS = [SETTINGS.m, SETTINGS.speeds];

/** Words of the language, whose meaning a variable would hide. The one-letter functions always have brackets. */
const RESERVED: Term[] = [
  ...ACTIONS,
  ...Object.values(SETTINGS).flatMap(({ values }) => values ?? []),
  ...FUNCTIONS.filter(({ name }) => name.length > 1),
];

/** The setting that a word is, or is a slip for. */
export function settingMeantBy(word: string): SettingName | undefined {
  // `seed` is two letters from `speeds`, but it is an option's name, and a natural one for a variable.
  const machineTerm = word === 'seed' ? undefined : nearestTerm(MACHINE_TERMS, word);
  return (nearestTerm(PAPER_TERMS, word) ?? machineTerm)?.name;
}

/** Why no variable can have this name, though it is no setting; undefined if one can. */
export function reservedBecause(word: string): string | undefined {
  if (/^x$/i.test(word)) return 'it repeats a job';
  if (word.includes('-')) return 'a hyphen subtracts';
  const isWord = termNamed(RESERVED, word.toLowerCase()) || isPi(word) || /^(for|in|to|infinity)$/i.test(word);
  return isWord ? 'it is a word of the language' : undefined;
}

export function canNameVariable(word: string): boolean {
  return !settingMeantBy(word) && !reservedBecause(word);
}

/** The settings that a formula can mention. */
export function isNumericSetting(name: string): name is 's' | 'p' | 'm' {
  return name === 's' || name === 'p' || name === 'm';
}
