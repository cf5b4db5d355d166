import { excerpt } from '../core/errors';
import { formatRational, min, rational, toNumber, type Rational } from '../core/numbers/rational';
import type { Machines } from '../core/model/machines';
import { objectiveValue, type Objective } from '../core/model/objective';
import { relativeSizes, sizeAt, sizesOfGroups, type SizeGroup, type Sizes } from '../core/model/sizes';
import { loadsOf, newAssignment, workOf, type Assignment } from '../core/model/work';
import { DECIDING_MACHINES } from './overview';
import type { MachineSchedule, Schedule, Segment } from './parts';
import { toQuantity } from './quantity';
import { spread } from './spread';

/** Jobs by rank. `names` go by position, which `order` gives. */
export interface Drawable {
  sizes: Sizes;
  order?: Uint32Array;
  names?: string[];
}

/** Below this part of its machine's work, a job is about a pixel wide. */
const THINNEST = 1 / 1000;

/** Past this many machines, a schedule has an overview, and only the deciding machines show their jobs. */
export const MOST_LANES = 24;
const MOST_EXTENTS = 200;

/** `sequence` lists the ranks in the order that they were placed; by default, largest first. */
export function scheduleOf(
  jobs: Drawable,
  assignment: Assignment,
  machines: Machines,
  objective: Objective,
  sequence?: Uint32Array,
): Schedule {
  const { speeds } = machines;
  const work = workOf(jobs.sizes, assignment, machines);
  const loads = loadsOf(work, machines);
  const value = toQuantity(objectiveValue(objective, loads));
  const longestTime = work.reduce((sum, amount) => sum.add(amount)).div(speeds.reduce(min));
  const jobCounts = new Uint32Array(speeds.length);
  for (let rank = 0; rank < assignment.length; rank++) jobCounts[assignment[rank]]++;
  const bare = loads.map((load, machine): MachineSchedule => ({
    load: toQuantity(load),
    extent: longestTime.n === 0n ? 0 : toNumber(load.div(longestTime)),
    jobCount: jobCounts[machine],
    segments: [],
  }));
  const withJobs = (shown: number[]): MachineSchedule[] => {
    const segments = segmentsOf(jobs.sizes, assignment, speeds.length, shown, sequence);
    return shown.map((machine) => ({
      ...bare[machine],
      segments: segments[machine]!.map((one) => labelled(one, jobs)),
    }));
  };
  if (speeds.length <= MOST_LANES) return { machines: withJobs([...speeds.keys()]), value };

  const direction = objective.name === 'cover' ? 1 : -1;
  const mostDecisiveFirst = [...speeds.keys()].sort((a, b) => direction * loads[a].compare(loads[b]));
  const shown = mostDecisiveFirst.slice(0, DECIDING_MACHINES);
  const deciding = withJobs(shown).map((lane, at) => ({
    machine: shown[at] + 1,
    speed: toQuantity(speeds[shown[at]]),
    ...lane,
  }));
  const extents = bare.map(({ extent }) => extent).sort((a, b) => a - b);
  return { machines: bare, value, overview: { extents: spread(extents, MOST_EXTENTS), deciding } };
}

/** The schedule that puts `offline[m]` jobs of each group on machine m. */
export function offlineSchedule(
  groups: (SizeGroup & { offline: number[] })[],
  machines: Machines,
  objective: Objective,
): Schedule {
  const sizes = sizesOfGroups(groups);
  const assignment = newAssignment(sizes.scaled.length, machines.speeds.length);
  let rank = 0;
  for (const { offline } of groups) {
    for (let machine = offline.length - 1; machine >= 0; machine--) {
      assignment.fill(machine, rank, rank + offline[machine]);
      rank += offline[machine];
    }
  }
  return scheduleOf({ sizes }, assignment, machines, objective);
}

/** By machine; undefined for one that is not shown. */
function segmentsOf(
  sizes: Sizes,
  assignment: Assignment,
  machineCount: number,
  shown: number[],
  sequence?: Uint32Array,
): (Segment[] | undefined)[] {
  const lengths = relativeSizes(sizes.scaled);
  const work = new Float64Array(machineCount);
  for (let rank = 0; rank < lengths.length; rank++) work[assignment[rank]] += lengths[rank];
  const segments = new Array<Segment[] | undefined>(machineCount).fill(undefined);
  for (const machine of shown) segments[machine] = [];
  const thinRuns = new Array<Segment | undefined>(machineCount).fill(undefined);
  for (let step = 0; step < lengths.length; step++) {
    const rank = sequence ? sequence[step] : step;
    const machine = assignment[rank];
    const own = segments[machine];
    if (!own) continue;
    const share = lengths[rank] / (work[machine] || 1);
    const run = share < THINNEST && thinRuns[machine];
    if (run) {
      run.count++;
      run.share += share;
    } else {
      const segment = { rank: rank + 1, count: 1, share };
      own.push(segment);
      thinRuns[machine] = share < THINNEST ? segment : undefined;
    }
  }
  return segments;
}

function labelled({ rank, count, share }: Segment, { sizes, order, names }: Drawable): Segment {
  const segment: Segment = { rank, count, share: Number(share.toPrecision(6)) };
  if (count > 1) return segment;
  const name = order && names?.[order[rank - 1]];
  return { ...segment, ...(name && { name: excerpt(name, 120) }), size: sizeLabel(sizeAt(sizes, rank - 1)) };
}

function sizeLabel(size: Rational): string {
  const exact = formatRational(size);
  if (exact.length <= 48) return exact;
  const power = String(size.n).length - String(size.d).length;
  const [mantissa, shift] = toNumber(size.div(rational(10).pow(rational(power))))
    .toExponential(5)
    .split('e');
  const exponent = power + Number(shift);
  return Math.abs(exponent) < 6 ? `≈${Number(toNumber(size).toPrecision(6))}` : `≈${Number(mantissa)}e${exponent}`;
}
