// Keeps a saved result small at any n. Detail goes first, and every cut is stated.
import { fitFormula } from './formula';
import { isPointClaim, withoutLongCertificates } from './proofs';
import { mapObjects } from './map-objects';
import { coarsen, hasTooManyLanes, keepFirstMachines, mapSchedules, withOverviewAlone } from './schedules';
import type { Submission } from '../submission';
import { machineCountOf } from '../../results/machines';
import { fromBrief, toQuantity, type Brief, type Quantity } from '../../results/quantity';
import { MOST_LANES } from '../../results/schedule';
import { spread } from '../../results/spread';
import type { Result, SweepResult } from '../../results/types';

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

/** One level of cutting. */
interface Cutter {
  /** How many to keep of a thing of which level 0 keeps `most`. */
  keep(most: number): number;
  /** Tells the reader what was lost. */
  state(loss: string): void;
}

/** Each level keeps about two thirds of what the level before kept. */
function cut(result: Result, level: number): Result {
  const notes = new Set(result.notes);
  // Only a finished result can be computed again for export.
  const ending = result.status === 'done' ? '; an export has it all.' : '.';
  const cutter: Cutter = {
    keep: (most) => Math.floor(most * (2 / 3) ** level),
    state: (loss) => notes.add(loss + ending),
  };
  const shorter = [cutMachines, cutRows, cutDigits].reduce((soFar, step) => step(soFar, cutter), result);
  return { ...shorter, notes: [...notes], cut: true };
}

function cutMachines(result: Result, { keep, state }: Cutter): Result {
  let shorter = result;
  const machineCount = machineCountOf(result);
  if (machineCount > MOST_LANES) {
    const listed = Math.max(2, keep(MOST_MACHINES_LISTED / 3));
    shorter = keepFirstMachines(result, listed);
    if (listed < machineCount) {
      state(`Only the first ${listed} of the ${machineCount.toLocaleString('en')} machines are listed`);
    }
  } else if (hasTooManyLanes(result)) {
    shorter = mapSchedules(result, (schedule) => withOverviewAlone(result, schedule));
    state('Only the deciding machines of each schedule are saved');
  }
  return mapSchedules(shorter, (schedule) => coarsen(schedule, keep(1000)));
}

/** Shortens the one long list that each kind has. */
function cutRows(result: Result, cutter: Cutter): Result {
  const { keep, state } = cutter;
  switch (result.kind) {
    case 'evaluation':
    case 'assignment':
      return { ...result, jobs: result.jobs.slice(0, keep(result.jobs.length * 4)) };
    case 'best': {
      const proof = result.proof.slice(0, keep(600));
      if (proof.length < result.proofRowCount) {
        state(
          `Only the first ${proof.length} of the proof's ${result.proofRowCount.toLocaleString('en')} rows are saved`,
        );
      }
      return { ...result, proof };
    }
    case 'worst': {
      const growth = spread(result.growth, keep(2000) + 2);
      if (growth.length < result.growth.length) state('The curve shows only some of the n at which the ratio rises');
      return { ...result, growth };
    }
    case 'sweep':
      return thinSweep(result, keep(5000) + 2, state);
    default:
      return result;
  }
}

/** The question itself, the speeds and p, always stays exact. */
function cutDigits(result: Result, { keep, state }: Cutter): Result {
  const longest = Math.max(100, keep(50_000));
  const shorten = (quantity: Quantity): Quantity => {
    if ((quantity.exact?.length ?? 0) <= longest) return quantity;
    state(`Exact values of more than ${longest} characters are saved as approximations`);
    return { exact: null, approx: quantity.approx };
  };
  const shorter = mapObjects(result, (node) => ('exact' in node ? shorten(node as Quantity) : undefined)) as Result;
  return { ...shorter, speeds: result.speeds, p: result.p };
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
