import type { Problem } from '../core/errors';
import type { SweepPoint } from '../kernel/actions/sweep';
import type { SweepResult } from '../results/types';

interface SweepLane {
  sweep(slot: number, indices: number[]): Promise<SweepPoint[]>;
}

const MOST_AT_ONCE = 32;

/**
 * Computes a frame's points on every lane as it becomes ready. A point that fails leaves a gap and a note;
 * where all fail, the first one's problem is returned.
 */
export async function fillSweep(
  frame: SweepResult,
  slot: number,
  lanes: Promise<SweepLane | undefined>[],
  publish: (sweep: SweepResult) => void,
): Promise<Problem | undefined> {
  const waiting = frame.points.map((_, index) => index);
  const values = frame.series.map((series) => [...series.values]);
  const problems = new Map<number, Problem>();
  let [pointsDone, unproven] = [0, 0];

  const soFar = (): SweepResult => ({
    ...frame,
    series: frame.series.map((series, index) => ({ ...series, values: [...values[index]] })),
    pointsDone,
    notes: unproven > 0 ? [...frame.notes, unprovenNote(unproven)] : frame.notes,
  });

  await new Promise<void>((resolve, reject) => {
    if (waiting.length === 0) resolve();
    const drain = async (lane: SweepLane | undefined): Promise<void> => {
      // Batches start at one point and grow only while they come back whole, so slow points are shared evenly.
      for (let batch = 1; lane && waiting.length > 0;) {
        const indices = waiting.splice(0, Math.min(batch, Math.ceil(waiting.length / (2 * lanes.length))));
        const points = await lane.sweep(slot, indices);
        waiting.unshift(...indices.slice(points.length));
        batch = points.length < indices.length ? points.length : Math.min(MOST_AT_ONCE, 2 * batch);
        points.forEach((point, at) => {
          if ('problem' in point) problems.set(indices[at], point.problem);
          else point.values.forEach((value, series) => (values[series][indices[at]] = value));
        });
        unproven += points.filter((point) => 'unproven' in point && point.unproven).length;
        pointsDone += points.length;
        publish(soFar());
        if (pointsDone === frame.pointCount) resolve();
      }
    };
    for (const lane of lanes) lane.then(drain).catch(reject);
  });

  const first = problems.get(Math.min(...problems.keys()));
  if (first && problems.size === frame.pointCount) return first;
  const gaps = first ? [`No value at ${problems.size} of the ${frame.pointCount} points. ${first.message}`] : [];
  const sweep = soFar();
  publish({ ...sweep, notes: [...sweep.notes, ...gaps], status: 'done' });
  return undefined;
}

function unprovenNote(points: number): string {
  return `At ${points} of the points, the curve of best is that of a rule that was not proven best. Sweep with of = best to see the gap.`;
}
