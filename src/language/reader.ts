// The values of the declarations in force. Each formula is read against the others, so jobs follow a later s.
import { excerpt, InputError } from '../core/errors';
import { rational, type Rational } from '../core/numbers/rational';
import type { Declaration } from './cell';
import { declarationOf, type InForce, type Located } from './in-force';
import { machineSetting, machinesYieldToFile, statedCount, yieldsToFile } from './job-file';
import { readNumber } from './meaning/formula';
import type { Meter } from './meaning/meter';
import { inheritRounding, noRounding, type Rounding } from './meaning/rounding';
import type { Scope } from './meaning/scope';
import { follows, hasValue, listsNames, namesReachedFrom, namesUsedBy, valueNames } from './mentions';
import type { Outside, SettingName } from './request';
import { isSetting, SETTINGS, type SettingValues } from './settings';
import { Mistake } from './syntax/mistake';
import { depthOf, namesIn, type Word } from './syntax/nodes';
import { inCell, PlacedMistake } from './syntax/places';
import { canNameVariable } from './variable-names';

export interface Reader {
  inForce: InForce;
  outside: Outside;
  meter: Meter;
  /** The names whose formulas are being read, each with the depth of its formula. */
  reading: Map<string, number>;
  /** Those that have been read. */
  values: Map<string, TrackedValue>;
}

/** A value, and the irrational numbers that went into it. */
export interface TrackedValue<Value = unknown> {
  value: Value;
  rounding: Rounding;
}

/** Of all the formulas that are being read at once. A variable's formula counts for a few levels more than it has. */
const DEEPEST = 1500;
const LEVELS_PER_VARIABLE = 3;

export function readerOf(inForce: InForce, outside: Outside, meter: Meter): Reader {
  return { inForce, outside, meter, reading: new Map(), values: new Map() };
}

/** The same declarations, at one point of a sweep. */
export function readerAt({ inForce, outside, meter }: Reader, name: string, point: Rational): Reader {
  return readerOf(inForce, { ...outside, overrides: { ...outside.overrides, [name]: point } }, meter);
}

export function scopeOf(reader: Reader, source: string, rounding = noRounding()): Scope {
  const { inForce, meter } = reader;
  return {
    source,
    meter,
    rounding,
    variable(word) {
      if (!hasValue(inForce, word.text)) return undefined;
      const found = readMention(reader, word);
      if (found) inheritRounding(rounding, found.rounding);
      return found?.value;
    },
    variableNames: () => valueNames(inForce),
    canDeclare: canNameVariable,
    follows(formula, name) {
      if (typeof formula === 'string') return follows(inForce, declarationOf(inForce, formula), name);
      return namesReachedFrom(inForce, namesIn(formula)).has(name);
    },
  };
}

/** Undefined for a swept variable that is not declared, away from the sweep's points. */
function readMention(reader: Reader, word: Word): TrackedValue<Rational> | undefined {
  const name = word.text;
  if (reader.reading.has(name)) {
    const message = `${excerpt(name)} is declared in terms of itself. A declaration is a formula, not a change to an earlier value: give a number.`;
    throw new Mistake('circular', message, word);
  }
  if (!reader.values.has(name) && [...reader.reading.values()].reduce((sum, depth) => sum + depth, 0) > DEEPEST) {
    throw new Mistake('too-deep', 'Too many variables are declared in terms of one another. Shorten the chain.', word);
  }
  const { value, rounding } = name === 'm' ? machineCount(reader) : readNamed(reader, name);
  if (name === 'p' && (value === undefined || value === 'inf')) {
    const message = `This formula mentions p, but p is ${value ?? 'none'} here. Declare a number, as in p = 2.`;
    throw new Mistake('p-not-finite', message, word);
  }
  return value === undefined ? undefined : { value: value as Rational, rounding };
}

/** `m` in a formula is the number of machines. But where `speeds` itself mentions m, it is the m that is declared. */
export function machineCount(reader: Reader): TrackedValue<Rational> {
  const { inForce, outside } = reader;
  const exactly = (count: number): TrackedValue<Rational> => ({ value: rational(count), rounding: noRounding() });
  if (outside.overrides?.m) return readNamed(reader, 'm') as TrackedValue<Rational>;
  const file = machinesYieldToFile(inForce) ? outside.file : undefined;
  const inFile = file?.speeds?.length ?? file?.m;
  if (inFile) return exactly(inFile);
  if (machineSetting(inForce) === 'speeds' && !follows(inForce, inForce.speeds, 'm')) {
    return exactly(settingValue(reader, 'speeds')!.length);
  }
  const declared = readSetting(reader, 'm');
  return declared.value === 'file' ? exactly(statedCount(inForce, outside)) : (declared as TrackedValue<Rational>);
}

export function fromOutside(
  { inForce, outside }: Reader,
  name: string,
): { from: 'override' | 'file'; value: Rational | 'inf' } | undefined {
  const override = Object.hasOwn(outside.overrides ?? {}, name) ? outside.overrides![name] : undefined;
  if (override) return { from: 'override', value: override };
  if (name !== 's' && name !== 'p') return undefined;
  const file = outside.file?.[name];
  return file && yieldsToFile(inForce, name) ? { from: 'file', value: file } : undefined;
}

export function settingValue<Name extends SettingName>(reader: Reader, name: Name): SettingValues[Name] {
  return readSetting(reader, name).value;
}

export function readSetting<Name extends SettingName>(reader: Reader, name: Name): TrackedValue<SettingValues[Name]> {
  return readNamed(reader, name) as TrackedValue<SettingValues[Name]>;
}

/** A setting or a variable. */
export function readNamed(reader: Reader, name: string): TrackedValue {
  if (!reader.values.has(name)) reader.values.set(name, readAfresh(reader, name));
  return reader.values.get(name)!;
}

function readAfresh(reader: Reader, name: string): TrackedValue {
  const outside = fromOutside(reader, name);
  if (outside) {
    const rounding = outside.from === 'override' ? reader.outside.roundedOverrides?.get(name) : undefined;
    return { value: outside.value, rounding: rounding ?? noRounding() };
  }
  const located = declarationOf(reader.inForce, name);
  if (!located) return { value: isSetting(name) ? SETTINGS[name].fallback.value : undefined, rounding: noRounding() };
  const { statement } = located;
  reader.reading.set(name, statement.kind === 'variable' ? depthOf(statement.value) + LEVELS_PER_VARIABLE : 0);
  try {
    return readDeclaration(reader, located);
  } finally {
    reader.reading.delete(name);
  }
}

type Known = { found: TrackedValue } | { error: InputError };

function readDeclaration(reader: Reader, located: Located): TrackedValue {
  return inCell(located.text, located.cell, () => {
    if (located.statement.kind === 'broken') throw located.statement.mistake;
    const statement = located.statement as Declaration;
    if (statement.names.size > 0) return evaluate(reader, located, statement);
    statement.known ??= evaluateOnce(reader, located, statement);
    const known = statement.known as Known;
    if ('error' in known) throw known.error;
    return known.found;
  });
}

function evaluateOnce(reader: Reader, located: Located, statement: Declaration): Known {
  try {
    return { found: evaluate(reader, located, statement) };
  } catch (error) {
    // The meter is shared, so running out of it says nothing about this declaration alone.
    if (!(error instanceof InputError) || error.code === 'too-much-arithmetic') throw error;
    return { error };
  }
}

function evaluate(reader: Reader, located: Located, statement: Declaration): TrackedValue {
  const wordsAreNames = listsNames(reader.inForce, located);
  const scope = { ...scopeOf(reader, located.text.source), declaration: statement, wordsAreNames };
  const node = wordsAreNames ? (statement.asWords ?? statement.value) : statement.value;
  const value = statement.kind === 'variable' ? readNumber(node, scope) : SETTINGS[statement.name].read(node, scope);
  return { value, rounding: scope.rounding };
}

/** Throws the mistake of a statement, if it has one that shows whatever the machines, p and the `swept` names are. */
export function checkAlone(reader: Reader, located: Located | undefined, swept: Set<string>): void {
  if (!located || located.statement.kind === 'action') return;
  const { statement } = located;
  if (statement.kind === 'broken') throw new PlacedMistake(statement.mistake, located.text, located.cell);
  const reached = namesReachedFrom(reader.inForce, namesUsedBy(reader.inForce, located));
  const varies = ['s', 'p', 'm', ...swept].some((name) => reached.has(name));
  if (!varies || statement.name === 'budget') readNamed(reader, statement.name);
}
