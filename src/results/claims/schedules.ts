// A row or an attack of a saved proof, back as two schedules.
import { InputError } from '../../core/errors';
import type { Machines } from '../../core/model/machines';
import type { Objective } from '../../core/model/objective';
import { layOut, patternOf } from '../../core/model/pattern';
import { sizesOfGroups, type SizeGroup } from '../../core/model/sizes';
import { newAssignment } from '../../core/model/work';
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

/** Of `schedule`, only the attacked machine means anything. The jobs that it does not hold are on another one. */
export function attackSchedules(result: BestResult, attack: SavedAttack): SchedulePair {
  const { machines, objective } = settingOf(result);
  const groups = scheduledGroups(attack, machines);
  const sizes = sizesOfGroups(groups);
  const held = parseGroups(attack.held);
  const attacked = attack.machine - 1;
  const assignment = newAssignment(sizes.scaled.length, machines.speeds.length).fill(attacked === 0 ? 1 : 0);
  let start = 0;
  for (const { size, count } of groups) {
    const heldCount = countOfSize(held, size);
    if (heldCount > count || attacked >= machines.speeds.length) throw damagedStep();
    // The mildest rule gives the machine its jobs as early as it may under covering, and else as late.
    const first = objective.name === 'cover' ? start : start + count - heldCount;
    assignment.fill(attacked, first, first + heldCount);
    start += count;
  }
  return {
    schedule: scheduleOf({ sizes }, assignment, machines, objective),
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
