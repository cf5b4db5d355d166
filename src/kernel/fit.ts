// Keeps a saved result small at any n. Detail goes first, and every cut is stated.
import { fitFormula } from './fit-formula';
import { isPointClaim, withoutLongCertificates } from './fit-proofs';
import type { Submission } from './submission';
import { machineCountOf } from '../results/machines';
import { MOST_LANES_IN_ALL, overviewOf } from '../results/overview';
import type { MachineSchedule, Schedule, Segment } from '../results/parts';
import { fromBrief, toQuantity, type Brief, type Quantity } from '../results/quantity';
import { MOST_LANES } from '../results/schedule';
import { spread } from '../results/spread';
import type { Result, SweepResult } from '../results/types';

/** With its SVG and text forms, a result of this size stays under the limit of 200 kB. */
const MOST_BYTES = 110_000;
/** More speeds than this never fit. */
const MOST_MACHINES_LISTED = 2000;

/** A notebook indents its JSON by one space a level, and an output's data starts six levels deep. */
function storedBytes(value: object): number {
  const text = JSON.stringify(value, null, 1).replaceAll('\n', '\n      ');
  return new TextEncoder().encode(text).length;
}

function fits(result: Result): boolean {
  return result.speeds.length <= MOST_MACHINES_LISTED && storedBytes(result) <= MOST_BYTES;
}

export function fitFor({ whole, rows }: Submission, result: Result): Result {
  if (whole || rows) return result;
  if (result.kind === 'formula') return fitFormula(result, storedBytes);
  if (fits(result)) return result;
  const start = isPointClaim(result) ? withoutLongCertificates(result, storedBytes, MOST_BYTES) : result;
  let fitted: Result = start;
  for (let level = 1; level <= 20 && !fits(fitted); level++) fitted = cut(start, level);
  return fitted;
}

/** Each level keeps about two thirds of what the level before kept. */
function cut(result: Result, level: number): Result {
  const keep = (most: number): number => Math.floor(most * (2 / 3) ** level);
  const notes = new Set(result.notes);
  // Only a finished result can be computed again for export.
  const state = (loss: string): unknown =>
    notes.add(result.status === 'done' ? `${loss}; an export has it all.` : `${loss}.`);
  let next = result;
  const machineCount = machineCountOf(result);
  if (machineCount > MOST_LANES) {
    const listed = Math.max(2, keep(MOST_MACHINES_LISTED / 3));
    next = keepFirstMachines(next, listed);
    if (listed < machineCount)
      state(`Only the first ${listed} of the ${machineCount.toLocaleString('en')} machines are listed`);
  }
  if (hasTooManyLanes(next)) {
    next = mapSchedules(next, (schedule) => withOverviewAlone(result, schedule));
    state('Only the deciding machines of each schedule are saved');
  }
  next = mapSchedules(next, (schedule) => coarsen(schedule, keep(1000)));
  if (next.kind === 'evaluation' || next.kind === 'assignment') {
    next = { ...next, jobs: next.jobs.slice(0, keep(next.jobs.length * 4)) };
  } else if (next.kind === 'best') {
    next = { ...next, proof: next.proof.slice(0, keep(600)) };
  } else if (next.kind === 'worst' && next.growth.length > keep(2000) + 2) {
    next = { ...next, growth: spread(next.growth, keep(2000) + 2) };
    state('The curve shows only some of the n at which the ratio rises');
  } else if (next.kind === 'sweep') {
    next = thinSweep(next, keep(5000) + 2, state);
  }
  const longest = Math.max(100, keep(50_000));
  next = mapQuantities(next, (quantity) => {
    if ((quantity.exact?.length ?? 0) <= longest) return quantity;
    state(`Exact values of more than ${longest} characters are saved as approximations`);
    return { exact: null, approx: quantity.approx };
  });
  if (next.kind === 'best' && next.proof.length < next.proofRowCount) {
    state(
      `Only the first ${next.proof.length} of the proof's ${next.proofRowCount.toLocaleString('en')} rows are saved`,
    );
  }
  return { ...next, notes: [...notes], cut: true };
}

function thinSweep(sweep: SweepResult, count: number, state: (loss: string) => void): SweepResult {
  const short = (brief: Brief): Brief => {
    if (typeof brief === 'number' || brief.length <= 60) return brief;
    state('Long exact ratios are saved as approximations');
    return toQuantity(fromBrief(brief)).approx ?? brief;
  };
  if (sweep.points.length > count) {
    state(`Only ${count.toLocaleString('en')} of the ${sweep.pointCount.toLocaleString('en')} points are saved`);
  }
  const series = sweep.series.map((one) => ({
    ...one,
    values: spread(one.values, count).map((value) =>
      Array.isArray(value) ? ([short(value[0]), short(value[1])] as [Brief, Brief]) : value && short(value),
    ),
  }));
  return { ...sweep, points: spread(sweep.points, count), series };
}

/** A chart of so many lanes would show just the overviews, so the lanes are the first thing to go. */
function hasTooManyLanes(result: Result): boolean {
  const count = machineCountOf(result);
  return result.kind === 'comparison' && count <= MOST_LANES && count * (result.entries.length + 1) > MOST_LANES_IN_ALL;
}

function withOverviewAlone(result: Result, schedule: Schedule): Schedule {
  const machines = schedule.machines.slice(0, 2).map((machine) => ({ ...machine, segments: [] }));
  return { ...schedule, machines, overview: overviewOf(result, schedule) };
}

/** Keeps about `parts` parts of each lane, and of the sorted loads. */
function coarsen(schedule: Schedule, parts: number): Schedule {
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
function keepFirstMachines(result: Result, count: number): Result {
  const speeds = result.speeds.slice(0, count);
  const shorter =
    result.kind === 'evaluation' ? { ...result, speeds, loads: result.loads.slice(0, count) } : { ...result, speeds };
  return mapSchedules(shorter, (schedule) => ({ ...schedule, machines: schedule.machines.slice(0, 2) }));
}

function mapSchedules(result: Result, change: (schedule: Schedule) => Schedule): Result {
  return mapObjects(result, (node) =>
    'machines' in node && 'value' in node ? change(node as Schedule) : undefined,
  ) as Result;
}

/** The question itself, s and p, always stays exact. */
function mapQuantities(result: Result, change: (quantity: Quantity) => Quantity): Result {
  const mapped = mapObjects(result, (node) => ('exact' in node ? change(node as Quantity) : undefined)) as Result;
  return { ...mapped, speeds: result.speeds, p: result.p };
}

function mapObjects(node: unknown, replace: (node: object) => object | undefined): unknown {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((item) => mapObjects(item, replace));
  return (
    replace(node) ?? Object.fromEntries(Object.entries(node).map(([key, value]) => [key, mapObjects(value, replace)]))
  );
}
