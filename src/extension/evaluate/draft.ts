// The cell that the command is about to open, as it takes shape.
import { InputError } from '../../core/errors';
import { formatRational, type Rational } from '../../core/numbers/rational';
import { sizeAt } from '../../core/model/sizes';
import type { FileSettingName, JobFile, JobScan } from '../../jobs/types';
import { parseCell } from '../../language/cell';
import { stepsOf, type InForce, type Located } from '../../language/in-force';
import { machineSetting } from '../../language/job-file';
import { namesReachedFrom, namesUsedBy } from '../../language/mentions';
import { compile, fileInForce, settingsOf } from '../../language/program';
import type { SettingName } from '../../language/request';
import { SETTING_NAMES } from '../../language/settings';
import { quoteString } from '../../language/values';
import { harmless } from '../../views/words/plain';
import { formulaOf, type FileCall } from '../job-files/scan';

export type Formulas = Partial<Record<SettingName, string>>;

export interface Draft {
  /** That of `jobs` yields to `file`. At most one of `m` and `speeds` is set. */
  settings: Formulas;
  /** By name, the formulas of the variables in force. The cell gets those that its settings need. */
  variables?: Record<string, string>;
  file?: FileCall;
  /** The settings that give way to those that the file declares. */
  yielding?: FileSettingName[];
  /** The number of machines that was stated beside jobs which the cell writes out. */
  statedMachines?: number;
  /** How the jobs were read, where the cell will no longer tell. */
  remarks?: string[];
}

const LINE_LENGTH = 100;

export function cellText({ settings, variables = {}, file, remarks = [] }: Draft): string {
  const formulas = { ...settings, ...(file && { jobs: formulaOf(file) }) };
  const declarations = SETTING_NAMES.flatMap((name) => (formulas[name] ? [`${name} = ${formulas[name]}`] : []));
  const comments = remarks.map((remark) => `# ${harmless(remark)}`);
  return [...comments, ...neededVariables(variables, declarations), ...declarations].join('\n');
}

/** The lines that declare the variables which these declarations mention, themselves or through others. */
function neededVariables(variables: Record<string, string>, declarations: string[]): string[] {
  const names = Object.keys(variables);
  if (names.length === 0) return [];
  const lineOf = (name: string): string => `${name} = ${variables[name]}`;
  const [{ inForce }] = stepsOf([parseCell([...names.map(lineOf), ...declarations].join('\n'))]);
  const mentioned = SETTING_NAMES.flatMap((name) => [...namesUsedBy(inForce, inForce[name])]);
  const needed = namesReachedFrom(inForce, mentioned);
  return names.filter((name) => needed.has(name)).map(lineOf);
}

/** `later` wins. Its machines take the place of the earlier ones, by whichever setting those were given. */
export function overlaid(earlier: Formulas, later: Formulas): Formulas {
  const kept = later.m || later.speeds ? { ...earlier, m: undefined, speeds: undefined } : earlier;
  const given = Object.entries(later).filter(([, formula]) => formula !== undefined);
  return { ...kept, ...Object.fromEntries(given) };
}

/** The draft's settings, less those that give way to these declarations of its file. */
export function settingsBeside({ settings, yielding = [] }: Draft, declared: FileSettingName[]): Formulas {
  const hasMachines = declared.includes('m') || declared.includes('speeds');
  const taken: FileSettingName[] = hasMachines ? [...declared, 'm', 'speeds'] : declared;
  const kept = { ...settings };
  for (const name of yielding) if (taken.includes(name)) delete kept[name];
  return kept;
}

/** The declarations in force at the end of some cells. Throws their first mistake. */
export function draftOfCells(sources: string[]): Draft {
  compile(sources);
  // Whatever the last cell does, its jobs are to be evaluated, and so must exist.
  const program = compile([...sources, 'bound']);
  const { jobs, origins } = settingsOf(program);
  const declared = SETTING_NAMES.filter((name) => origins[name].from !== 'default');
  const settings: Formulas = Object.fromEntries(declared.map((name) => [name, origins[name].text]));
  if (settings.jobs === 'none') delete settings.jobs;
  const [{ inForce }] = program.steps;
  const overruled = machineSetting(inForce) === 'm' ? 'speeds' : 'm';
  delete settings[overruled];
  // A bare `witness` takes its n from a `worst` that stays behind.
  if (jobs?.kind === 'witness' && jobs.n !== undefined) settings.jobs = `witness(n = ${jobs.n})`;
  const cellOf = (name: SettingName): number => origins[name].place?.cell ?? Infinity;
  const yielding = (['s', 'p', 'm', 'speeds'] as const).filter((name) => cellOf(name) < cellOf('jobs'));
  return { settings, variables: variablesOf(inForce), file: fileInForce(program), yielding };
}

function variablesOf({ variables = new Map<string, Located>() }: InForce): Record<string, string> {
  const formulas = [...variables].flatMap(([name, { statement }]) =>
    'text' in statement ? [[name, statement.text]] : [],
  );
  return Object.fromEntries(formulas);
}

/** Throws unless `formula` is a value of that setting, and nothing more. It may use the variables of `above`. */
export function checkFormula(name: SettingName, formula: string, above: string[] = []): string {
  const { cells } = compile([...above, `${name} = ${formula}`]);
  if (cells[above.length].statements.length > 1)
    throw new InputError('bad-argument', `${name} takes one value, on one line.`);
  return formula.trim();
}

/** Jobs that have no file of their own are written out in the cell. */
export function draftOfJobs(file: JobFile, jobs: number[], settings: JobScan['settings']): Draft {
  const lines = [''];
  for (const job of jobs) {
    const name = file.names?.[job];
    const item = `${name ? `${quoteString(name)}: ` : ''}${exactText(sizeAt(file.sizes, job))}`;
    if (lines[lines.length - 1].length + item.length > LINE_LENGTH) lines.push('');
    lines[lines.length - 1] += `${item}, `;
  }
  const list = lines
    .filter(Boolean)
    .map((line) => line.trimEnd())
    .join('\n  ')
    .slice(0, -1);
  return {
    settings: {
      jobs: lines.length > 1 || list === '' ? `[${list}]` : list,
      s: settings.s?.formula,
      p: settings.p?.formula,
      m: settings.m?.formula,
      speeds: settings.speeds?.formula,
    },
    statedMachines: file.statedMachines,
  };
}

/** A decimal where there is one, since that is how files write sizes. */
function exactText(size: Rational): string {
  const places = size.d.toString(2).length;
  const power = 10n ** BigInt(places);
  if (size.d === 1n || power % size.d !== 0n || places > 100) return formatRational(size);
  const digits = String((size.n * power) / size.d).padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, '')}`;
}
