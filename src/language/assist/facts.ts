// The lines of a hover: what a setting or a formula comes to, and where it is declared.
import { excerpt, InputError } from '../../core/errors';
import { formatRational, toNumber, type Rational } from '../../core/numbers/rational';
import { declarationOf } from '../in-force';
import { machinesYieldToFile, machineSetting, yieldsToFile } from '../job-file';
import { readNumber } from '../meaning/formula';
import { isRounded, roundedDecimal, type Rounding } from '../meaning/rounding';
import { valuePlace } from '../places';
import { readNamed, readSetting, scopeOf, type Reader } from '../reader';
import { jobsInForce } from '../resolve';
import { isSetting, SETTINGS } from '../settings';
import { written } from '../syntax/cursor';
import type { Node } from '../syntax/nodes';

export interface HoverFact {
  /** The user's own text, shortened: `s = b(2)`, or a formula. */
  text: string;
  /** The exact number that it comes to. */
  value?: string;
  /** In place of `value`, where that is irrational or follows from such a number: its first 30 digits. */
  rounded?: string;
  /** The speeds that it comes to, shortened. */
  speeds?: string;
  /** For `m` or `speeds`: the other of the two, where that holds in its place. */
  overruledBy?: string;
  /** The number of jobs that it comes to. */
  jobCount?: number;
  broken?: boolean;
  /** For a setting or a variable: where it is declared, or null for the default. */
  origin?: { cell: number; line: number } | null;
  /** Whether a value in the job file would win over it. */
  yieldsToFile?: boolean;
}

const LONGEST_TEXT = 60;

/** For a setting, or a variable that is declared. */
export function declarationFact(reader: Reader, name: string): HoverFact {
  const { inForce } = reader;
  const isMachineSetting = name === 'm' || name === 'speeds';
  const yields =
    name === 's' || name === 'p' ? yieldsToFile(inForce, name) : isMachineSetting && machinesYieldToFile(inForce);
  const holding = isMachineSetting ? machineSetting(inForce) : undefined;
  const standing = { yieldsToFile: yields, ...(holding && holding !== name && { overruledBy: holding }) };
  const located = declarationOf(inForce, name);
  if (!located)
    return { text: `${name} = ${isSetting(name) ? SETTINGS[name].fallback.text : ''}`, origin: null, ...standing };

  const { statement, text, cell } = located;
  return {
    text: 'text' in statement ? excerpt(`${name} = ${statement.text}`, LONGEST_TEXT) : written(text, statement),
    origin: { cell, line: valuePlace(located).line },
    ...standing,
    ...(unlessMistaken(() => worthOf(reader, name)) ?? { broken: true }),
  };
}

function worthOf(reader: Reader, name: string): Partial<HoverFact> {
  if (name === 'jobs') {
    const jobs = jobsInForce(reader).value;
    if (jobs?.kind === 'list') return { jobCount: jobs.groups.reduce((sum, { count }) => sum + count, 0) };
    return jobs?.kind === 'names' ? { jobCount: jobs.names.length } : {};
  }
  if (name === 'speeds') {
    const { value, rounding } = readSetting(reader, name);
    const textOf = (speed: Rational): string =>
      isRounded(rounding, speed) ? `≈ ${toNumber(speed).toPrecision(8)}` : formatRational(speed);
    return value ? { speeds: excerpt(value.slice(0, LONGEST_TEXT).map(textOf).join(', '), LONGEST_TEXT) } : {};
  }
  const { value, rounding } = readNamed(reader, name);
  const isNumber = typeof value === 'object' && name !== 'rule';
  return isNumber ? numberFact(value as Rational, rounding) : {};
}

function numberFact(value: Rational, rounding: Rounding): Pick<HoverFact, 'value' | 'rounded'> {
  return rounding.uses > 0 ? { rounded: roundedDecimal(value) } : { value: formatRational(value) };
}

/** Undefined for a formula that has no value, or that is its own. */
export function formulaFact(reader: Reader, source: string, node: Node): HoverFact | undefined {
  const scope = scopeOf(reader, source);
  const worth = unlessMistaken(() => numberFact(readNumber(node, scope), scope.rounding));
  const text = written({ source }, node);
  return !worth || (worth.value === text && node.kind === 'number') ? undefined : { text, ...worth };
}

/** The diagnostics tell of mistakes; a hover just leaves the value out. */
function unlessMistaken<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
