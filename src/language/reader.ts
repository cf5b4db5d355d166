// The values of the declarations in force. Each formula is read against the others, so jobs follow a later s.
import { InputError } from '../core/errors';
import type { Rational } from '../core/numbers/rational';
import type { FileSettingName, ReadOptions } from '../jobs/types';
import { readAction } from './actions';
import type { InForce, Located } from './in-force';
import { meterFor, type Meter } from './meaning/meter';
import type { Scope } from './meaning/scope';
import type { Action, Outside, SettingName } from './request';
import { SETTINGS, type SettingValues } from './settings';
import { Mistake, type TextSpan } from './syntax/mistake';
import { asCall, type Word } from './syntax/nodes';
import { inCell } from './syntax/places';

export interface Reader {
  inForce: InForce;
  outside: Outside;
  meter: Meter;
  /** The variables whose formulas are being read, and those that have been. */
  reading: Set<string>;
  variables: Map<string, Rational>;
}

export function readerOf(inForce: InForce, outside: Outside, meter: Meter): Reader {
  return { inForce, outside, meter, reading: new Set(), variables: new Map() };
}

export function scopeOf(reader: Reader, source: string): Scope {
  return {
    source,
    meter: reader.meter,
    variable: (word) => reader.variables.get(word.text) ?? readVariable(reader, word),
  };
}

function readVariable(reader: Reader, word: Word): Rational {
  const name = word.text as 's' | 'p';
  if (reader.reading.has(name)) {
    throw new Mistake(
      'circular',
      `${name} is declared in terms of itself. A declaration is a formula, not a change to an earlier value: write a number.`,
      word,
    );
  }
  reader.reading.add(name);
  try {
    const value = settingValue(reader, name);
    if (value === undefined || value === 'inf') {
      throw new Mistake(
        'p-not-finite',
        `This formula mentions p, but p is ${value ?? 'none'} here. Declare a number, as in p = 2.`,
        word,
      );
    }
    reader.variables.set(name, value);
    return value;
  } finally {
    reader.reading.delete(name);
  }
}

export function isCallTo(located: Located | undefined, name: string): boolean {
  return located?.statement.kind === 'declaration' && asCall(located.statement.value)?.name.text.toLowerCase() === name;
}

/** A job file's own settings yield to a declaration in the cell that names the file, or in a later one. */
export function yieldsToFile(inForce: InForce, name: FileSettingName): boolean {
  return isCallTo(inForce.jobs, 'file') && (inForce[name]?.cell ?? -1) < inForce.jobs!.cell;
}

export function fromOutside(
  { inForce, outside }: Reader,
  name: SettingName,
): { from: 'override' | 'file'; value: Rational | 'inf' } | undefined {
  if (name !== 's' && name !== 'p') return undefined;
  const [override, file] = [outside.overrides?.[name], outside.file?.[name]];
  if (override) return { from: 'override', value: override };
  return file && yieldsToFile(inForce, name) ? { from: 'file', value: file } : undefined;
}

export function settingValue<Name extends SettingName>(reader: Reader, name: Name): SettingValues[Name] {
  const [outside, located] = [fromOutside(reader, name), reader.inForce[name]];
  if (outside) return outside.value as SettingValues[Name];
  return located ? (readDeclaration(reader, located) as SettingValues[Name]) : SETTINGS[name].fallback.value;
}

function readDeclaration(reader: Reader, { statement, text, cell }: Located): unknown {
  return inCell(text, cell, () => {
    if (statement.kind === 'broken') throw statement.mistake;
    if (statement.kind === 'action') return undefined;
    const read = (): unknown => SETTINGS[statement.name].read(statement.value, scopeOf(reader, text.source));
    if (!statement.constant) return read();
    try {
      statement.known ??= { value: read() };
    } catch (error) {
      // The meter is shared, so running out of it says nothing about this declaration alone.
      if (!(error instanceof InputError) || error.code === 'too-much-arithmetic') throw error;
      statement.known = { error };
    }
    if ('error' in statement.known) throw statement.known.error;
    return statement.known.value;
  });
}

/** Throws the mistake of a statement, if it has one that shows whatever s and p are. */
export function checkAlone(reader: Reader, located: Located | undefined): void {
  const statement = located?.statement;
  if (statement?.kind === 'broken' || (statement?.kind === 'declaration' && statement.constant))
    readDeclaration(reader, located!);
}

/** The file that a declaration names, with the span of its quoted path. */
export function jobFileOf(located: Located): (TextSpan & { path: string; options: ReadOptions }) | undefined {
  const jobs = settingValue(readerOf({ jobs: located }, {}, meterFor([located.text])), 'jobs');
  if (jobs?.kind !== 'file') return undefined;
  const { start, end } = located.statement.tokens.find(({ kind, text }) => kind === 'string' && text === jobs.path)!;
  return { path: jobs.path, options: jobs.options, start, end };
}

export function hasJobs({ jobs }: InForce): boolean {
  return jobs !== undefined && !isCallTo(jobs, 'none');
}

export function actionOf(reader: Reader, { statement, text, cell }: Located): Action {
  return inCell(text, cell, () => {
    if (statement.kind === 'broken') throw statement.mistake;
    return readAction(statement.value, { ...scopeOf(reader, text.source), hasJobs: hasJobs(reader.inForce) });
  });
}

/** The `worst` whose n a bare `jobs = witness` takes. */
export function worstOfWitness({ jobs, worstAboveJobs }: InForce): Located | undefined {
  const bare = jobs?.statement.kind === 'declaration' && asCall(jobs.statement.value)?.args.length === 0;
  return bare && isCallTo(jobs, 'witness') ? worstAboveJobs : undefined;
}
