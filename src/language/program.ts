// Cells → requests. The last source is the cell to run; the others only lend it their declarations.
import { InputError, type Place } from '../core/errors';
import type { Rational } from '../core/numbers/rational';
import type { ReadOptions } from '../jobs/types';
import { cautionsFor } from './cautions';
import { parseCell, type ParsedCell } from './cell';
import { checkRequest } from './check-request';
import { inForceFor, statementsOf, stepsOf, type Located, type Step } from './in-force';
import { isCallTo } from './job-file';
import { meterFor } from './meaning/meter';
import { isRounded, noRounding } from './meaning/rounding';
import { mistakeAt, valuePlace } from './places';
import { actionOf, hasJobs, measureOf } from './read-action';
import { checkAlone, readerAt, readerOf, readNamed, settingValue, type Reader } from './reader';
import type { Action, Outside, Request, Settings } from './request';
import { needsJobs, resolveSettings, type AskedAction } from './resolve';
import { SETTING_NAMES } from './settings';
import { sweptNameIn } from './sweep-action';
import type { TextSpan } from './syntax/mistake';
import { placeOf } from './syntax/places';
import { isNumericSetting } from './variable-names';

export interface Program {
  cells: ParsedCell[];
  /** One for each action of the last cell, or a single one if it names none. */
  steps: Step[];
  /** Each step's action once it has been read, so that a sweep does not lay out its points again at every point. */
  actions: Map<Step, AskedAction>;
  /** The names that some cell sweeps over. A declaration may mention one that nothing declares. */
  swept: Set<string>;
}

type Sweep = Action & { name: 'sweep' };

export function programOf(cells: ParsedCell[]): Program {
  const swept = cells
    .flatMap(({ statements }) => statements)
    .flatMap((statement) => (statement.kind === 'action' ? (sweptNameIn(statement.value) ?? []) : []));
  return { cells, steps: stepsOf(cells), actions: new Map(), swept: new Set(swept) };
}

/** Refuses a mistake in the last cell or in a declaration that it inherits, if the mistake shows without s and p. */
export function compile(sources: string[]): Program {
  const program = programOf((sources.length > 0 ? sources : ['']).map(parseCell));
  const { cells, steps, swept } = program;
  const own = statementsOf(cells, cells.length - 1);
  if (own.length === 0) return program;
  const meter = meterFor(cells);
  for (const located of own) checkAlone(readerOf(inForceFor(steps, located), {}, meter), located, swept);
  for (const { inForce } of steps) {
    const reader = readerOf(inForce, {}, meter);
    const inheritedNames = SETTING_NAMES.filter((name) => inForce[name]?.cell !== inForce.cell);
    for (const name of inheritedNames) checkAlone(reader, inForce[name], swept);
  }
  return program;
}

/** The job file that the last cell's actions see. `place` is that of the quoted path. */
export function fileInForce({
  cells,
  steps,
}: Program): { path: string; options: ReadOptions; place: Place } | undefined {
  if (cells.at(-1)!.statements.length === 0) return undefined;
  const named = steps.flatMap(({ inForce: { jobs } }) => (isCallTo(jobs, 'file') ? [jobs!] : []));
  const other = named.find((jobs) => jobs !== named[0]);
  if (other) {
    throw mistakeAt(other, 'several-files', 'The actions of one cell share one job file. Start a new cell here.');
  }
  const file = named[0] && jobFileOf(named[0]);
  return file && { path: file.path, options: file.options, place: placeOf(named[0].text, named[0].cell, file) };
}

/** The file that a declaration names, with the span of its quoted path. */
export function jobFileOf(located: Located): (TextSpan & { path: string; options: ReadOptions }) | undefined {
  const jobs = settingValue(readerOf({ jobs: located }, {}, meterFor([located.text])), 'jobs');
  if (jobs?.kind !== 'file') return undefined;
  const { start, end } = located.statement.tokens.find(({ kind, text }) => kind === 'string' && text === jobs.path)!;
  return { path: jobs.path, options: jobs.options, start, end };
}

/** The settings that an action sees; by default, the cell's last action. */
export function settingsOf(program: Program, outside: Outside = {}, action?: number): Settings {
  const step = program.steps.at(action ?? -1)!;
  const meter = meterFor(program.cells);
  const asked =
    program.actions.get(step) ?? readStep(program, step, readerOf(step.inForce, { file: outside.file }, meter));
  return resolveSettings(readerOf(step.inForce, outside, meter), asked);
}

/** The sweep that is the cell's action number `index`, as it stands at one of its points. */
export function sweepAt(
  program: Program,
  outside: Outside,
  index: number,
  point: Rational,
): { action: Sweep; settings: Settings } {
  const step = program.steps[index];
  const asked = program.actions.get(step)!;
  const sweep = asked.value as Sweep;
  const reader = readerAtPoint(readerOf(step.inForce, outside, meterFor(program.cells)), sweep, point);
  if (!sweep.varying) return { action: sweep, settings: resolveSettings(reader, asked) };
  const { value: measure, rounding } = measureOf(reader, step.action!);
  const action = { ...sweep, ...measure };
  return { action, settings: resolveSettings(reader, { ...asked, value: action, rounding }) };
}

function readerAtPoint(reader: Reader, { over, roundedPoints }: Sweep, point: Rational): Reader {
  const roundedOverrides = new Map(reader.outside.roundedOverrides);
  roundedOverrides.set(over, isRounded(roundedPoints, point) ? roundedPoints! : noRounding());
  return readerAt({ ...reader, outside: { ...reader.outside, roundedOverrides } }, over, point);
}

function readStep(program: Program, step: Step, reader: Reader): AskedAction {
  const statement = step.action?.statement;
  const asked: AskedAction =
    statement?.kind === 'action'
      ? { ...actionOf(reader, step.action!), names: statement.names }
      : { value: { name: 'evaluate' }, rounding: noRounding(), names: [] };
  program.actions.set(step, asked);
  return asked;
}

/** The last cell's actions, in order; none if it only declares. */
export function requestsOf(program: Program, outside: Outside = {}): Request[] {
  const meter = meterFor(program.cells);
  return program.steps.flatMap((step) => requestOf(program, step, readerOf(step.inForce, outside, meter)) ?? []);
}

export function requestOf(program: Program, step: Step, reader: Reader): Request | undefined {
  const cell = program.cells.length - 1;
  const anchor = step.action ?? statementsOf(program.cells, cell).at(-1);
  if (!anchor) return undefined;
  if (!step.action && !hasJobs(step.inForce)) {
    for (const name of ['s', 'p', 'm', 'speeds'] as const) {
      if (step.inForce[name]?.cell === cell) readNamed(reader, name);
    }
    return undefined;
  }
  const asked = readStep(program, step, reader);
  const action = asked.value;
  // A formula's speeds need not exist at the cell's own s.
  const own = action.name === 'formula' ? readerAt(reader, 's', action.from) : reader;
  const settings = action.name === 'sweep' ? sweepSettings(reader, asked, action) : resolveSettings(own, asked);
  checkRequest(reader, action, settings, anchor);
  const place = step.action ? valuePlace(anchor) : placeOf(anchor.text, cell, anchor.statement);
  return { action, settings, place, notes: cautionsFor(program.cells, step, action).map(({ message }) => message) };
}

const PROBES = 16;

function probesOf({ points }: Sweep): Rational[] {
  return Array.from({ length: PROBES + 1 }, (_, probe) => points[Math.round(((points.length - 1) * probe) / PROBES)]);
}

/** Jobs such as `s - 3/2` may exist along a sweep though not at the cell's own s. Those of some point stand in then. */
function sweepSettings(reader: Reader, asked: AskedAction, sweep: Sweep): Settings {
  if (!isNumericSetting(sweep.over)) return settingsAtSomePoint(reader, asked, sweep);
  try {
    return resolveSettings(reader, asked);
  } catch (error) {
    if (!(error instanceof InputError) || !needsJobs(sweep)) throw error;
    const withoutJobs: AskedAction = { ...asked, value: { ...sweep, of: 'bound' } };
    const own = resolveSettings(reader, withoutJobs);
    for (const point of probesOf(sweep)) {
      const { jobs } = resolveSettings(readerAt(reader, sweep.over, point), withoutJobs);
      if (jobs) return { ...own, jobs };
    }
    throw error;
  }
}

/** A swept variable need have no value of its own. */
function settingsAtSomePoint(reader: Reader, asked: AskedAction, sweep: Sweep): Settings {
  let firstError: unknown;
  for (const point of probesOf(sweep)) {
    try {
      return resolveSettings(readerAtPoint(reader, sweep, point), asked);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}
