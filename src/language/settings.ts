// Every setting, once: this table feeds the parser, completion and hover.
import { ONE, TWO, type Rational } from '../core/numbers/rational';
import type { Exponent, ObjectiveName } from '../core/model/objective';
import type { Rule } from '../core/rules/rule';
import { chooseTerm } from './meaning/arguments';
import { JOB_SOURCES, readJobSource } from './meaning/jobs';
import { MACHINE_COUNT_WORDS, readMachineSetting, readSpeeds, SPEEDS_WORDS } from './meaning/machines';
import { readRule, RULES } from './meaning/rules';
import { EXPONENT_WORDS, readBudget, readExponent, readSpeedSetting } from './meaning/scalars';
import type { Scope } from './meaning/scope';
import type { Parameter, Term } from './meaning/vocabulary';
import type { JobSource, SettingName } from './request';
import type { Node } from './syntax/nodes';

export interface SettingValues {
  jobs: JobSource | undefined;
  m: Rational | 'file';
  speeds: Rational[] | undefined;
  s: Rational;
  p: Exponent | undefined;
  objective: ObjectiveName | 'auto';
  rule: Rule;
  budget: number;
}

interface Setting<Name extends SettingName> extends Parameter {
  name: Name;
  fallback: { text: string; value: SettingValues[Name] };
  /** A value that would do. */
  example: string;
  read(node: Node, scope: Scope): SettingValues[Name];
}

const OBJECTIVES: (Term & { name: SettingValues['objective'] })[] = [
  {
    name: 'cover',
    doc: 'Maximise the smallest load. The ratio is OPT / value.',
    guesses: ['covering', 'cmin', 'min', 'maxmin'],
  },
  { name: 'norm', doc: 'Minimise the l_p norm of the loads. It needs `p`.', guesses: ['lp', 'l_p'] },
  { name: 'makespan', doc: 'Minimise the largest load.', guesses: ['cmax', 'max', 'minmax'] },
  { name: 'auto', doc: '`cover`, and `norm` too when `p` is set.' },
];

export const SETTINGS: { [Name in SettingName]: Setting<Name> } = {
  jobs: {
    name: 'jobs',
    example: '5, 4, 3',
    doc: 'The jobs, in any order: `5, 4, 3`; `s/2 x 3`; `1..10`; `[1/i for i in 1..n]`; `"build": 12.5`; names alone, largest first; a file; a generator; or `witness`.',
    guesses: ['sizes', 'size', 'tasks', 'times', 'instance'],
    values: JOB_SOURCES,
    numeric: true,
    fallback: { text: 'none', value: undefined },
    read: readJobSource,
  },
  s: {
    name: 's',
    example: '1.3',
    doc: 'The speed of M2, at least 1. M1 has speed 1. With `m` machines, it is the speed of the last.',
    guesses: ['speed'],
    numeric: true,
    fallback: { text: '1', value: ONE },
    read: readSpeedSetting,
  },
  p: {
    name: 'p',
    example: '2',
    doc: 'The exponent of the l_p norm: at least 1, `inf` or `none`.',
    guesses: ['norm', 'exponent'],
    values: EXPONENT_WORDS,
    numeric: true,
    fallback: { text: 'none', value: undefined },
    read: readExponent,
  },
  m: {
    name: 'm',
    example: '4',
    doc: 'The number of machines, from 2 to 10,000, or `file`. The last has speed `s`, and the others speed 1. In a formula, m is the number of machines in force.',
    guesses: ['machines', 'processors', 'cores'],
    values: MACHINE_COUNT_WORDS,
    numeric: true,
    fallback: { text: '2', value: TWO },
    read: readMachineSetting,
  },
  speeds: {
    name: 'speeds',
    example: '1, 2, 3',
    doc: 'The speed of each machine, M1 first: `1, 2, 3`, `1..4` or `1 x 2, s`. The later of `m` and `speeds` holds.',
    values: SPEEDS_WORDS,
    numeric: true,
    fallback: { text: 'none', value: undefined },
    read: readSpeeds,
  },
  objective: {
    name: 'objective',
    example: 'makespan',
    doc: 'What a schedule is judged by. Each action gives one result for each objective in force.',
    guesses: ['goal', 'obj'],
    values: OBJECTIVES,
    fallback: { text: 'auto', value: 'auto' },
    read: (node, scope) => chooseTerm(node, OBJECTIVES, 'unknown-objective', 'an objective', scope)[0].name,
  },
  rule: {
    name: 'rule',
    example: 'lpt',
    doc: 'The rule that gives each job its machine.',
    guesses: ['algorithm', 'algo', 'alg', 'pattern'],
    values: RULES,
    fallback: { text: 'auto', value: { name: 'auto' } },
    read: readRule,
  },
  budget: {
    name: 'budget',
    example: '10',
    doc: 'Seconds for one search. A search that runs out gives a proven range.',
    guesses: ['timeout', 'time', 'seconds'],
    numeric: true,
    fallback: { text: '3', value: 3 },
    read: readBudget,
  },
};

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** The paper's settings. Where a cell declares neither `m` nor `speeds`, nothing speaks of those two. */
export const PAPER_SETTINGS: SettingName[] = SETTING_NAMES.filter((name) => name !== 'm' && name !== 'speeds');

export function isSetting(name: string): name is SettingName {
  return Object.hasOwn(SETTINGS, name);
}
