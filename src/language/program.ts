// Cells → requests. The last source is the cell to run; the others only lend it their declarations.
import { InputError, type Place } from '../core/errors';
import { checkRuleFits } from '../core/rules/rule';
import type { ReadOptions } from '../jobs/types';
import { parseCell, type ParsedCell } from './cell';
import { meterFor } from './meaning/meter';
import { statementsOf, stepsOf, type Located, type Step } from './in-force';
import { machinesMayComeFromFile } from './machines';
import { mistakeAt, valuePlace } from './places';
import { actionOf, hasJobs, isCallTo, checkAlone, jobFileOf, readerOf, settingValue, type Reader } from './reader';
import type { Action, Outside, Request, Settings } from './request';
import { needsJobs, resolveSettings, usesRuleInForce } from './resolve';
import { SETTING_NAMES } from './settings';
import { placeOf } from './syntax/places';

export interface Program {
  cells: ParsedCell[];
  /** One for each action of the last cell, or a single one if it names none. */
  steps: Step[];
  /** Each step's action once it has been read, so that a sweep does not lay out its points again at every point. */
  actions: Map<Step, Action>;
}

export function programOf(cells: ParsedCell[]): Program {
  return { cells, steps: stepsOf(cells), actions: new Map() };
}

/** Refuses a mistake in the last cell or in a declaration that it inherits, if the mistake shows without s and p. */
export function compile(sources: string[]): Program {
  const program = programOf((sources.length > 0 ? sources : ['']).map(parseCell));
  const own = statementsOf(program.cells, program.cells.length - 1);
  const seen = program.steps.flatMap(({ inForce }) => SETTING_NAMES.flatMap((name) => inForce[name] ?? []));
  const reader = readerOf({}, {}, meterFor(program.cells));
  if (own.length > 0) for (const located of [...own, ...seen]) checkAlone(reader, located);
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
  if (other)
    throw mistakeAt(other, 'several-files', 'The actions of one cell share one job file. Start a new cell here.');
  const file = named[0] && jobFileOf(named[0]);
  return file && { path: file.path, options: file.options, place: placeOf(named[0].text, named[0].cell, file) };
}

/** The settings that an action sees; by default, the cell's last action. */
export function settingsOf(program: Program, outside: Outside = {}, action?: number): Settings {
  const step = program.steps.at(action ?? -1)!;
  const meter = meterFor(program.cells);
  const asked =
    program.actions.get(step) ?? readStep(program, step, readerOf(step.inForce, { file: outside.file }, meter));
  return resolveSettings(readerOf(step.inForce, outside, meter), asked, program.cells.length - 1);
}

function readStep(program: Program, step: Step, reader: Reader): Action {
  const action: Action = step.action ? actionOf(reader, step.action) : { name: 'evaluate' };
  program.actions.set(step, action);
  return action;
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
      if (step.inForce[name]?.cell === cell) settingValue(reader, name);
    }
    return undefined;
  }
  const action = readStep(program, step, reader);
  const settings =
    action.name === 'sweep' ? sweepSettings(reader, action, cell) : resolveSettings(reader, action, cell);
  checkRequest(action, settings, anchor);
  checkRules(reader, action, settings, anchor);
  return { action, settings, place: step.action ? valuePlace(anchor) : placeOf(anchor.text, cell, anchor.statement) };
}

const PROBES = 16;

/** Jobs such as `s - 3/2` may exist along a sweep though not at the cell's own s. Those of some point stand in then. */
function sweepSettings(reader: Reader, action: Action & { name: 'sweep' }, cell: number): Settings {
  try {
    return resolveSettings(reader, action, cell);
  } catch (error) {
    if (!(error instanceof InputError) || !needsJobs(action)) throw error;
    const own = resolveSettings(reader, { ...action, of: 'bound' }, cell);
    for (let probe = 0; probe <= PROBES; probe++) {
      const point = action.points[Math.round(((action.points.length - 1) * probe) / PROBES)];
      const outside = { ...reader.outside, overrides: { ...reader.outside.overrides, [action.over]: point } };
      const { jobs } = resolveSettings(
        readerOf(reader.inForce, outside, reader.meter),
        { ...action, of: 'bound' },
        cell,
      );
      if (jobs) return { ...own, jobs };
    }
    throw error;
  }
}

/** Refuses, at the place where it is named, a rule that does not fit the machines. */
function checkRules(reader: Reader, action: Action, { machines, rule }: Settings, anchor: Located): void {
  const fileIsUnread = !reader.outside.file && machinesMayComeFromFile(reader.inForce);
  if (fileIsUnread || (action.name === 'sweep' && action.over === 'm')) return;
  const named = 'rules' in action ? action.rules : undefined;
  const [rules, located] = named ? [named, anchor] : [[rule], reader.inForce.rule];
  if (!located || (!named && !usesRuleInForce(action))) return;
  try {
    for (const each of rules) checkRuleFits(each, machines);
  } catch (error) {
    throw error instanceof InputError ? mistakeAt(located, error.code, error.message) : error;
  }
}

function checkRequest(action: Action, { jobs, objectives }: Settings, anchor: Located): void {
  if (needsJobs(action) && !jobs) {
    const example = action.name === 'sample' ? 'uniform(n = 20)' : '5, 4, 3';
    throw mistakeAt(
      anchor,
      'no-jobs',
      `${action.name} needs jobs, and none are in force. Declare them, as in jobs = ${example}.`,
    );
  }
  if (action.name === 'sweep' && action.over === 'p' && objectives[0].name !== 'norm') {
    throw mistakeAt(
      anchor,
      'sweep-needs-norm',
      `The objective ${objectives[0].name} does not depend on p. Declare objective = norm.`,
    );
  }
}
