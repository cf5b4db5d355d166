// The lines of a hover: what a setting or a formula comes to, and where it is declared.
import { excerpt, InputError } from '../../core/errors';
import { formatRational, type Rational } from '../../core/numbers/rational';
import { readNumber } from '../meaning/formula';
import { scopeOf, settingValue, yieldsToFile, type Reader } from '../reader';
import type { SettingName } from '../request';
import { valuePlace } from '../places';
import { jobsInForce } from '../resolve';
import { SETTINGS } from '../settings';
import { written } from '../syntax/cursor';
import type { Node } from '../syntax/nodes';

export interface HoverFact {
  /** The user's own text, shortened: `s = b(2)`, or a formula. */
  text: string;
  /** The exact number that it comes to. */
  value?: string;
  /** The number of jobs that it comes to. */
  jobCount?: number;
  broken?: boolean;
  /** For a setting: where it is declared, or null for the default. */
  origin?: { cell: number; line: number } | null;
  /** Whether an s or p in the job file would win over it. */
  yieldsToFile?: boolean;
}

const LONGEST_TEXT = 60;

export function settingFact(reader: Reader, name: SettingName): HoverFact {
  const located = reader.inForce[name];
  const yields = (name === 's' || name === 'p') && yieldsToFile(reader.inForce, name);
  if (!located) return { text: `${name} = ${SETTINGS[name].fallback.text}`, origin: null, yieldsToFile: yields };
  const { statement, text, cell } = located;
  const fact: HoverFact = {
    text:
      statement.kind === 'declaration'
        ? excerpt(`${name} = ${statement.text}`, LONGEST_TEXT)
        : written(text, statement),
    origin: { cell, line: valuePlace(located).line },
    yieldsToFile: yields,
  };
  return { ...fact, ...(unlessMistaken(() => worthOf(reader, name)) ?? { broken: true }) };
}

function worthOf(reader: Reader, name: SettingName): Pick<HoverFact, 'value' | 'jobCount'> {
  if (name === 'jobs') {
    const jobs = jobsInForce(reader);
    if (jobs?.kind === 'list') return { jobCount: jobs.groups.reduce((sum, { count }) => sum + count, 0) };
    return jobs?.kind === 'names' ? { jobCount: jobs.names.length } : {};
  }
  if (name === 'speeds') {
    const speeds = settingValue(reader, name)?.map(formatRational).join(', ');
    return speeds ? { value: excerpt(speeds, LONGEST_TEXT) } : {};
  }
  const value = settingValue(reader, name);
  return (name === 's' || name === 'p' || name === 'm') && typeof value === 'object'
    ? { value: formatRational(value as Rational) }
    : {};
}

/** Undefined for a formula that has no value, or that is its own. */
export function formulaFact(reader: Reader, source: string, node: Node): HoverFact | undefined {
  const value = unlessMistaken(() => formatRational(readNumber(node, scopeOf(reader, source))));
  const text = written({ source }, node);
  return value === undefined || (value === text && node.kind === 'number') ? undefined : { text, value };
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
