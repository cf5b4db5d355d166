// What a cell asks for, with every formula evaluated and every option checked.
import type { Place } from '../core/errors';
import type { GeneratorCall } from '../core/generators/types';
import type { Rational } from '../core/numbers/rational';
import type { Machines } from '../core/model/machines';
import type { Exponent, Objective } from '../core/model/objective';
import type { Rule } from '../core/rules/rule';
import type { SizeGroup } from '../core/model/sizes';
import type { JobFile, ReadOptions } from '../jobs/types';

export type JobSource =
  /** In the order written. Repeats are not laid out. */
  | { kind: 'list'; groups: (SizeGroup & { name?: string })[] }
  | { kind: 'names'; names: string[] }
  | { kind: 'file'; path: string; options: ReadOptions }
  | { kind: 'generator'; call: GeneratorCall }
  /** `witness`, or `witness(n = 20)`. With no n: that of the nearest `worst` above, or else any number. */
  | { kind: 'witness'; n: number | undefined };

export type SettingName = 'jobs' | 'm' | 'speeds' | 's' | 'p' | 'objective' | 'rule' | 'budget';

/** Where a setting's value comes from. */
export interface SettingOrigin {
  from: 'cell' | 'inherited' | 'file' | 'override' | 'default';
  /** The formula as written, or the default's. */
  text: string;
  /** The value's place, for `cell` and `inherited`. */
  place?: Place;
}

/** Where machines other than the default come from. */
export interface MachinesOrigin extends SettingOrigin {
  name: 'm' | 'speeds';
  /** Whether another s would give other machines. */
  followsS: boolean;
}

export interface Settings {
  jobs: JobSource | undefined;
  machines: Machines;
  /** Undefined for the default, the paper's two machines. */
  machinesOrigin: MachinesOrigin | undefined;
  /** The value of `s` in formulas, and of a slider. Schedules depend on `machines` alone. */
  s: Rational;
  p: Exponent | undefined;
  /** The objectives in force, with `auto` resolved. */
  objectives: Objective[];
  rule: Rule;
  /** Seconds for one search. */
  budget: number;
  origins: Record<SettingName, SettingOrigin>;
}

/** Values that come from outside the cells. */
export interface Outside {
  /** From the job file in force. They yield to a declaration in the cell of `jobs = file(...)` or in a later one. */
  file?: Pick<JobFile, 's' | 'p' | 'm' | 'speeds' | 'statedMachines'>;
  /** From a sweep or a slider. They win over everything. */
  overrides?: { s?: Rational; p?: Exponent; m?: Rational };
}

export type SweepAxis = 's' | 'p' | 'm';

/** `rules` is undefined where the action names none. */
export type Action =
  | { name: 'evaluate' | 'bound' }
  | { name: 'compare'; rules: Rule[] | undefined }
  | { name: 'worst' | 'best'; n: number | undefined }
  | {
      name: 'sweep';
      over: SweepAxis;
      points: Rational[];
      of: 'evaluate' | 'bound' | 'worst' | 'best';
      n: number | undefined;
      rules: Rule[] | undefined;
    }
  | { name: 'sample'; trials: number; noise: Rational; keepOrder: boolean; rules: Rule[] | undefined };

export interface Request {
  action: Action;
  settings: Settings;
  /** The action's place, or the last declaration's where the cell evaluates without naming an action. */
  place: Place;
}
