// What a cell asks for, with every formula evaluated and every option checked.
import type { Place } from '../core/errors';
import type { GeneratorCall } from '../core/generators/types';
import type { Rational } from '../core/numbers/rational';
import type { Machines } from '../core/model/machines';
import type { Exponent, Objective } from '../core/model/objective';
import type { Rule } from '../core/rules/rule';
import type { SizeGroup } from '../core/model/sizes';
import type { JobFile, ReadOptions } from '../jobs/types';
import type { Rounding } from './meaning/rounding';
import type { SpeedRange } from './meaning/speed-range';

/** `count` jobs of one size. For a range of whole sizes, `size` is the largest, and each size comes `copies` times. */
export interface JobGroup extends SizeGroup {
  name?: string;
  range?: { first: bigint; step: 1n | -1n; copies: number };
}

export type JobSource =
  /** In the order written. Repeats and ranges are not laid out. */
  | { kind: 'list'; groups: JobGroup[] }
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
  /** Whether the syntax proves that each speed is a + b·s, and that their number does not depend on s. */
  linearInS: boolean;
}

export interface VariableInForce {
  name: string;
  origin: SettingOrigin;
  value: Rational;
  isRounded: boolean;
  /** The names that it mentions, itself or through other variables. */
  reach: Set<string>;
}

/** The parts of a request that a rounded number can enter. */
export type RoundedInput = 's' | 'p' | 'machines' | 'jobs' | 'rule' | 'action';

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
  /** The variables that were read: the first 20. */
  variables: VariableInForce[];
  /** For each setting, and for the action: the names that it mentions, itself or through variables. */
  reach: Record<SettingName | 'action', Set<string>>;
  /** Only the inputs that hold a rounded number are listed. */
  rounded: Partial<Record<RoundedInput, Rounding>>;
}

/** Values that come from outside the cells. */
export interface Outside {
  /** From the job file in force. They yield to a declaration in the cell of `jobs = file(...)` or in a later one. */
  file?: Pick<JobFile, 's' | 'p' | 'm' | 'speeds' | 'statedMachines'>;
  /** From a sweep or a slider. They win over everything. */
  overrides?: { s?: Rational; p?: Exponent; m?: Rational; [variable: string]: Exponent | undefined };
  /** For an override that is a rounded number. */
  roundedOverrides?: Map<string, Rounding>;
}

/** `rules` is undefined where the action names none. */
export type Action =
  | { name: 'evaluate' | 'bound' }
  /** A formula alone on a line. */
  | { name: 'value'; formula: string; value: Rational }
  | { name: 'compare'; rules: Rule[] | undefined }
  | { name: 'worst' | 'best'; n: number | undefined }
  | {
      name: 'sweep';
      /** s, p, m or a variable. */
      over: string;
      points: Rational[];
      roundedPoints?: Rounding;
      /** The options that follow m or the swept variable, as written. `n` and `rules` are then the first point's. */
      varying?: { n?: string; rules?: (string | undefined)[] };
      of: 'evaluate' | 'bound' | 'worst' | 'best';
      n: number | undefined;
      rules: Rule[] | undefined;
    }
  | ({ name: 'formula'; of: 'best' | 'worst'; n: number | undefined; pieces: number | undefined } & SpeedRange)
  | { name: 'sample'; trials: number; noise: Rational; keepOrder: boolean; rules: Rule[] | undefined };

export interface Request {
  action: Action;
  settings: Settings;
  /** The action's place, or the last declaration's where the cell evaluates without naming an action. */
  place: Place;
  /** Sentences for the result, on what may not have been meant. */
  notes: string[];
}
