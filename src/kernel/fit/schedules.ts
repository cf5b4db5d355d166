// Less detail in a result's schedules, and in its lists of machines.
import { machineCountOf } from '../../results/machines';
import { MOST_LANES_IN_ALL, overviewOf } from '../../results/overview';
import type { MachineSchedule, Schedule, Segment } from '../../results/parts';
import { MOST_LANES } from '../../results/schedule';
import { spread } from '../../results/spread';
import type { Result } from '../../results/types';
import { mapObjects } from './map-objects';

/** A chart of so many lanes would show just the overviews, so the lanes are the first thing to go. */
export function hasTooManyLanes(result: Result): boolean {
  const count = machineCountOf(result);
  return result.kind === 'comparison' && count <= MOST_LANES && count * (result.entries.length + 1) > MOST_LANES_IN_ALL;
}

export function withOverviewAlone(result: Result, schedule: Schedule): Schedule {
  const machines = schedule.machines.slice(0, 2).map((machine) => ({ ...machine, segments: [] }));
  return { ...schedule, machines, overview: overviewOf(result, schedule) };
}

/** Keeps about `parts` parts of each lane, and of the sorted loads. */
export function coarsen(schedule: Schedule, parts: number): Schedule {
  const merged = <Lane extends MachineSchedule>(lane: Lane): Lane => ({
    ...lane,
    segments: mergeThin(lane.segments, 1 / (parts || 1)),
  });
  const { machines, overview } = schedule;
  if (!overview) return { ...schedule, machines: machines.map(merged) };
  const extents = spread(overview.extents, Math.max(parts, MOST_LANES));
  return { ...schedule, overview: { extents, deciding: overview.deciding.map(merged) } };
}

function mergeThin(segments: Segment[], thinnest: number): Segment[] {
  const merged: Segment[] = [];
  let inRun = false;
  for (const segment of segments) {
    const thin = segment.count > 1 || segment.share < thinnest;
    if (thin && inRun) {
      const { rank, count, share } = merged.pop()!;
      merged.push({ rank, count: count + segment.count, share: Math.min(1, share + segment.share) });
    } else {
      merged.push(segment);
    }
    inRun = thin;
  }
  return merged;
}

/** Shortens the lists that have one entry for each machine. A schedule's own list goes first, as its overview stays. */
export function keepFirstMachines(result: Result, count: number): Result {
  const speeds = result.speeds.slice(0, count);
  const shorter =
    result.kind === 'evaluation' ? { ...result, speeds, loads: result.loads.slice(0, count) } : { ...result, speeds };
  return mapSchedules(shorter, (schedule) => ({ ...schedule, machines: schedule.machines.slice(0, 2) }));
}

export function mapSchedules(result: Result, change: (schedule: Schedule) => Schedule): Result {
  return mapObjects(result, (node) =>
    'machines' in node && 'value' in node ? change(node as Schedule) : undefined,
  ) as Result;
}
