import { excerpt } from '../core/errors';
import { formatRational, rational, toNumber, type Rational } from '../core/numbers/rational';
import { valueOf, type Objective } from '../core/model/objective';
import { relativeSizes, sizeAt, sizesOfGroups, type SizeGroup, type Sizes } from '../core/model/sizes';
import { loadsOf, workOf, type Assignment } from '../core/model/work';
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
  s: Rational,
  objective: Objective,
  sequence?: Uint32Array,
): Schedule {
  const work = workOf(jobs.sizes, assignment);
  const loads = loadsOf(work, s);
  const total = work[0].add(work[1]);
  const machines = segmentsOf(jobs.sizes, assignment, sequence).map((segments, machine) => ({
    load: toQuantity(loads[machine]),
    extent: total.n === 0n ? 0 : toNumber(loads[machine].div(total)),
    jobCount: segments.reduce((sum, { count }) => sum + count, 0),
    segments: segments.map((segment) => labelled(segment, jobs)),
  }));
  return { machines, value: toQuantity(valueOf(objective, loads)) };
}

/** The schedule that puts `offline[m]` jobs of each group on machine m. */
export function offlineSchedule(
  groups: (SizeGroup & { offline: number[] })[],
  s: Rational,
  objective: Objective,
): Schedule {
  const sizes = sizesOfGroups(groups);
  const assignment = new Uint8Array(sizes.scaled.length);
  let rank = 0;
  for (const { count, offline } of groups) {
    assignment.fill(1, rank, rank + offline[1]);
    rank += count;
  }
  return scheduleOf({ sizes }, assignment, s, objective);
}

function segmentsOf(sizes: Sizes, assignment: Assignment, sequence?: Uint32Array): Segment[][] {
  const lengths = relativeSizes(sizes.scaled);
  const work = new Float64Array(2);
  for (let rank = 0; rank < lengths.length; rank++) work[assignment[rank]] += lengths[rank];
  const segments: Segment[][] = [[], []];
  const thinRuns: (Segment | undefined)[] = [undefined, undefined];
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
