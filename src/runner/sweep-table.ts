import type { Problem } from '../core/errors';
import type { SweepPoint } from '../kernel/actions/sweep/point';
import { mergeRoundedNumbers, withRoundedNumbers, type RoundedNumber } from '../results/rounded';
import type { SweepResult } from '../results/types';

/** The points of one sweep, as they come in. A point that fails leaves a gap and a note. */
export class SweepTable {
  private readonly values: SweepResult['series'][number]['values'][];
  private readonly problems = new Map<number, Problem>();
  private pointsDone = 0;
  private unprovenCount = 0;
  private rounded: RoundedNumber[] = [];

  /** `frame` is the sweep without its values. */
  constructor(
    readonly frame: SweepResult,
    readonly slot: number,
  ) {
    this.values = frame.series.map((series) => [...series.values]);
  }

  get isFull(): boolean {
    return this.pointsDone === this.frame.points.length;
  }

  record(index: number, point: SweepPoint): void {
    this.pointsDone++;
    if ('problem' in point) {
      this.problems.set(index, point.problem);
      return;
    }
    for (const [series, value] of point.values.entries()) this.values[series][index] = value;
    if (point.unproven) this.unprovenCount++;
    this.rounded = mergeRoundedNumbers(this.rounded, point.rounded);
  }

  soFar(): SweepResult {
    const { frame, pointsDone, unprovenCount } = this;
    const series = frame.series.map((one, index) => ({ ...one, values: [...this.values[index]] }));
    const notes = unprovenCount > 0 ? [...frame.notes, unprovenNote(unprovenCount)] : frame.notes;
    return withRoundedNumbers({ ...frame, series, pointsDone, notes }, this.rounded);
  }

  finished(): SweepResult {
    const sweep = this.soFar();
    const problem = this.firstProblem();
    if (!problem) return { ...sweep, status: 'done' };
    const gaps = `No value at ${this.problems.size} of the ${sweep.pointCount} points. ${problem.message}`;
    return { ...sweep, notes: [...sweep.notes, gaps], status: 'done' };
  }

  /** Where every point failed, the problem of the first. */
  failure(): Problem | undefined {
    return this.problems.size === this.frame.pointCount ? this.firstProblem() : undefined;
  }

  private firstProblem(): Problem | undefined {
    return this.problems.get(Math.min(...this.problems.keys()));
  }
}

function unprovenNote(points: number): string {
  return `At ${points} of the points, the curve of best is that of a rule that was not proven best. Sweep with of = best to see the gap.`;
}
