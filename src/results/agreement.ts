// The parts of a stored result must agree on its machines and its objective, or a view would reach past a list's end.
import { damagedResult, wrongValue } from './damage';
import { machineCountOf, onPaperMachines } from './machines';
import type { Schedule } from './parts';
import { isAtMost, type Quantity } from './quantity';
import type { Result, SweepResult } from './types';

export function checkAgreement(result: Result): void {
  checkSpeeds(result);
  checkExponent(result);
  if (result.kind === 'sweep') checkAxis(result);
  if (result.kind === 'evaluation') checkLength(result, 'loads', result.loads);
  for (const [path, schedule] of schedulesOf(result)) checkSchedule(result, path, schedule);
  if (result.kind === 'evaluation' || result.kind === 'assignment') {
    const highest = result.jobs.reduce((most, job) => Math.max(most, job.machine, job.optimalMachine ?? 1), 1);
    if (highest > machineCountOf(result)) throw damagedResult(`a job is on M${highest}, which is not there`);
  }
}

/** Version 2 may hold a rounded input, which has no exact value. */
function checkAtLeastOne({ version }: Result, path: string, { exact, approx }: Quantity): void {
  const isRounded = version > 1 && exact === null && approx !== null && approx >= 1;
  const isExact = exact === 'inf' || (exact !== null && isAtMost('1', exact));
  if (!isRounded && !isExact) throw damagedResult(`${path} should be exact and at least 1`);
}

function checkSpeeds(result: Result): void {
  checkLength(result, 'speeds', result.speeds);
  if (onPaperMachines(result)) {
    checkAtLeastOne(result, 'speeds[1]', result.speeds[1]);
    if (result.speeds[0].exact !== '1') throw damagedResult('speeds should be 1 and s');
  } else if (result.version === 1) {
    throw damagedResult('version 1 has no machineCount');
  } else if (!result.speedRange) {
    throw damagedResult('speedRange is missing');
  }
}

function checkAxis({ over, points: [first = '1'], machineCount }: SweepResult): void {
  if (['s', 'p', 'm'].includes(over)) {
    if (!isAtMost('1', first)) throw damagedResult('points should rise from 1 or more');
  } else if (machineCount === undefined) {
    throw damagedResult('a sweep over a variable has no machineCount');
  }
}

function checkExponent(result: Result): void {
  if (result.p) checkAtLeastOne(result, 'p', result.p);
  const sweepsExponent = result.kind === 'sweep' && result.over === 'p';
  if (result.objective === 'norm' && !result.p && !sweepsExponent) {
    throw damagedResult('its objective is the norm, but it has no p');
  }
}

/** A list with one entry for each machine. A cut keeps at least the first two. */
function checkLength(result: Result, path: string, list: unknown[]): void {
  const count = machineCountOf(result);
  const fewest = result.cut ? 2 : count;
  if (list.length < fewest || list.length > count) throw wrongValue(path, `a list of ${count}`, list);
}

function checkSchedule(result: Result, path: string, { machines, overview }: Schedule): void {
  checkLength(result, `${path}.machines`, machines);
  const count = machineCountOf(result);
  if (!overview && Math.min(machines.length, result.speeds.length) < count) {
    throw damagedResult(`${path} has neither every machine nor an overview`);
  }
  if (overview?.deciding.some(({ machine }) => machine > count)) {
    throw damagedResult(`${path} names a machine that is not there`);
  }
}

function schedulesOf(result: Result): [path: string, schedule: Schedule][] {
  const schedules: [string, Schedule][] = [];
  if (result.kind === 'evaluation' || result.kind === 'worst') schedules.push(['schedule', result.schedule]);
  if (result.kind === 'comparison') {
    result.entries.forEach(({ schedule }, at) => schedules.push([`entries[${at}].schedule`, schedule]));
  }
  if (
    (result.kind === 'evaluation' || result.kind === 'worst' || result.kind === 'comparison') &&
    result.optimalSchedule
  ) {
    schedules.push(['optimalSchedule', result.optimalSchedule]);
  }
  return schedules;
}
