// A proof's row in its saved form, and back as two schedules.
import { InputError } from '../core/errors';
import { parseRational, type Rational } from '../core/numbers/rational';
import { layOut, patternOf } from '../core/model/pattern';
import { sizesOfGroups, type SizeGroup } from '../core/model/sizes';
import { objectiveOf } from './objective';
import type { Schedule } from './parts';
import { offlineSchedule, scheduleOf } from './schedule';
import type { BestResult, SavedProofRow } from './types';

export function proofRowSchedules(result: BestResult, row: SavedProofRow): { schedule: Schedule; offline: Schedule } {
  const machines = { speeds: result.speeds.map(({ exact }) => exactly(exact)) };
  const objective = intact(objectiveOf(result));
  const onFast = parseGroups(row.offline[1] ?? '');
  const groups = parseGroups(row.jobs).map(({ size, count }) => {
    const fast = onFast.find((group) => group.size.equals(size))?.count ?? 0;
    return { size, count, offline: [count - fast, fast] };
  });
  const sizes = sizesOfGroups(groups);
  const assignment = layOut(patternOf(row.prefix, ''), sizes.scaled.length);
  return {
    schedule: scheduleOf({ sizes }, assignment, machines, objective),
    offline: offlineSchedule(groups, machines, objective),
  };
}

function parseGroups(text: string): SizeGroup[] {
  if (text === '') return [];
  return text.split(', ').map((group) => {
    const [size, count = '1'] = group.split(' x ');
    return { size: exactly(size), count: Number(exactly(count).n) };
  });
}

function exactly(text: string | null | undefined): Rational {
  return intact(parseRational(text ?? ''));
}

function intact<T>(value: T | undefined): T {
  if (!value) throw new InputError('damaged-result', 'This row of the proof is damaged. Run the cell again.');
  return value;
}
