import { excerpt } from '../core/errors';
import { formatRational, rational, toNumber, type Rational } from '../core/numbers/rational';
import type { Machines } from '../core/model/machines';
import { objectiveValue, type Objective } from '../core/model/objective';
import { relativeSizes, sizeAt, sizesOfGroups, type SizeGroup, type Sizes } from '../core/model/sizes';
import { loadsOf, newAssignment, workOf, type Assignment } from '../core/model/work';
import type { Schedule, Segment } from './parts';
import { toQuantity } from './quantity';

/** Jobs by rank. `names` go by position, which `order` gives. */
export interface Drawable {
  sizes: Sizes;
  order?: Uint32Array;
  names?: string[];
}

/** Below this part of its machine's work, a job is about a pixel wide. */
const THINNEST = 1 / 1000;

/** `sequence` lists the ranks in the order that they were placed; by default, largest first. */
export function scheduleOf(
  jobs: Drawable,
  assignment: Assignment,
  machines: Machines,
  objective: Objective,
  sequence?: Uint32Array,
): Schedule {
  const work = workOf(jobs.sizes, assignment, machines);
  const loads = loadsOf(work, machines);
  const total = work.reduce((sum, amount) => sum.add(amount));
  const lanes = segmentsOf(jobs.sizes, assignment, loads.length, sequence).map((segments, machine) => ({
    load: toQuantity(loads[machine]),
    extent: total.n === 0n ? 0 : toNumber(loads[machine].div(total)),
    jobCount: segments.reduce((sum, { count }) => sum + count, 0),
    segments: segments.map((segment) => labelled(segment, jobs)),
  }));
  return { machines: lanes, value: toQuantity(objectiveValue(objective, loads)) };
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

function segmentsOf(sizes: Sizes, assignment: Assignment, machineCount: number, sequence?: Uint32Array): Segment[][] {
  const lengths = relativeSizes(sizes.scaled);
  const work = new Float64Array(machineCount);
  for (let rank = 0; rank < lengths.length; rank++) work[assignment[rank]] += lengths[rank];
  const segments: Segment[][] = Array.from({ length: machineCount }, () => []);
  const thinRuns: (Segment | undefined)[] = new Array(machineCount).fill(undefined);
  for (let step = 0; step < lengths.length; step++) {
    const rank = sequence ? sequence[step] : step;
    const machine = assignment[rank];
    const share = lengths[rank] / (work[machine] || 1);
    const run = share < THINNEST && thinRuns[machine];
    if (run) {
      run.count++;
      run.share += share;
    } else {
      const segment = { rank: rank + 1, count: 1, share };
      segments[machine].push(segment);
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
