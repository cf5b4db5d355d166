// A row or an attack of a saved proof, back as two schedules.
import { InputError } from '../../core/errors';
import type { Machines } from '../../core/model/machines';
import type { Objective } from '../../core/model/objective';
import { layOut, patternOf } from '../../core/model/pattern';
import { sizesOfGroups, type SizeGroup } from '../../core/model/sizes';
import { parseRational, type Rational } from '../../core/numbers/rational';
import type { SavedAttack } from '../certificates';
import { objectiveOf } from '../objective';
import type { Schedule } from '../parts';
import { offlineSchedule, scheduleOf } from '../schedule';
import type { BestResult, SavedProofRow } from '../types';

interface SchedulePair {
  schedule: Schedule;
  offline: Schedule;
}

export function proofRowSchedules(result: BestResult, row: SavedProofRow): SchedulePair {
  const { machines, objective } = settingOf(result);
  const groups = scheduledGroups(row, machines);
  const sizes = sizesOfGroups(groups);
  const assignment = layOut(patternOf(row.prefix, ''), sizes.scaled.length);
  return {
    schedule: scheduleOf({ sizes }, assignment, machines, objective),
    offline: offlineSchedule(groups, machines, objective),
  };
}

/** Of `schedule`, only the attacked machine means anything. The jobs that it does not hold are on the next one. */
export function attackSchedules(result: BestResult, attack: SavedAttack): SchedulePair {
  const { machines, objective } = settingOf(result);
  const groups = scheduledGroups(attack, machines);
  const held = parseGroups(attack.held);
  const machineCount = machines.speeds.length;
  const underRule = groups.map(({ size, count }) => {
    const offline = new Array<number>(machineCount).fill(0);
    offline[attack.machine - 1] = countOfSize(held, size);
    offline[attack.machine % machineCount] = count - countOfSize(held, size);
    if (offline.length > machineCount || offline.some((jobs) => jobs < 0)) throw damagedStep();
    return { size, count, offline };
  });
  return {
    schedule: offlineSchedule(underRule, machines, objective),
    offline: offlineSchedule(groups, machines, objective),
  };
}

function settingOf(result: BestResult): { machines: Machines; objective: Objective } {
  const objective = objectiveOf(result);
  if (!objective) throw damagedStep();
  return { machines: { speeds: result.speeds.map(({ exact }) => exactly(exact)) }, objective };
}

function scheduledGroups(
  saved: Pick<SavedAttack, 'jobs' | 'offline'>,
  { speeds }: Machines,
): (SizeGroup & { offline: number[] })[] {
  const onMachines = saved.offline.map(parseGroups);
  return parseGroups(saved.jobs).map(({ size, count }) => {
    const offline = onMachines.map((jobs) => countOfSize(jobs, size));
    const placed = offline.reduce((sum, jobs) => sum + jobs, 0);
    if (placed !== count || offline.length !== speeds.length) throw damagedStep();
    return { size, count, offline };
  });
}

function countOfSize(groups: SizeGroup[], size: Rational): number {
  return groups.find((group) => group.size.equals(size))?.count ?? 0;
}

function parseGroups(text: string): SizeGroup[] {
  if (text === '') return [];
  return text.split(', ').map((group) => {
    const [size, count = '1'] = group.split(' x ');
    return { size: exactly(size), count: Number(count) };
  });
}

function exactly(text: string | null): Rational {
  const value = parseRational(text ?? '');
  if (!value) throw damagedStep();
  return value;
}

function damagedStep(): InputError {
  return new InputError('damaged-result', 'This part of the proof is damaged. Run the cell again.');
}
