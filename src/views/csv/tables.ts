// The one table that each kind of result exports. Its headers are part of the documented format.
import type { JobRow } from '../../results/parts';
import type { Quantity, Range } from '../../results/quantity';
import type * as Types from '../../results/types';
import { percentOf, quantileOf, sharesOf } from '../report/sample';
import { boundAtPoint, sweepRange } from '../report/sweep';
import { linesOf, plain, quantity, range, text, type Field } from './fields';
import { settingFields } from './setting';

export function jobLines(result: Types.EvaluationResult | Types.AssignmentResult): string[] {
  const fields: Field<JobRow>[] = [
    plain('rank', (job) => job.rank),
    plain('position', (job) => job.position),
    text('name', (job) => job.name),
  ];
  const machine = plain<JobRow>('machine', (job) => job.machine);
  if (result.kind === 'assignment') return linesOf(result.jobs, [...fields, machine]);
  const offline = plain<JobRow>(result.proven ? 'optimal_machine' : 'best_found_machine', (job) => job.optimalMachine);
  return linesOf(result.jobs, [...fields, quantity('size', (job) => job.size), machine, offline]);
}

export function boundLines(result: Types.BoundResult): string[] {
  return linesOf(
    [result],
    [...settingFields(result), text('source', () => result.boundSource), text('rule', () => result.rule?.title)],
  );
}

export function comparisonLines(result: Types.ComparisonResult): string[] {
  return linesOf(result.entries, [
    text('rule', ({ rule }) => rule.name),
    plain('sees_sizes', ({ rule }) => rule.pattern === null),
    quantity('m1_load', ({ schedule }) => schedule.machines[0].load),
    quantity('m2_load', ({ schedule }) => schedule.machines[1].load),
    quantity('value', ({ schedule }) => schedule.value),
    range('optimum', () => result.optimum),
    plain('proven', () => result.proven),
    range('ratio', ({ ratio }) => ratio),
    plain('verdict', ({ verdict }) => verdict),
    ...settingFields(result),
  ]);
}

export function worstLines(result: Types.WorstResult): string[] {
  const rows: { part: string; n: number | null; ratio?: Range; size?: Quantity }[] = [
    { part: 'answer', n: result.n, ratio: result.ratio },
    ...result.witness.map(({ size, count }) => ({ part: 'witness', n: count, size })),
    ...result.growth.map(({ n, ratio }) => ({ part: 'growth', n, ratio: sweepRange(ratio) ?? undefined })),
  ];
  return linesOf(rows, [
    plain('part', ({ part }) => part),
    plain('jobs', ({ n }) => n),
    quantity('size', ({ size }) => size),
    range('ratio', ({ ratio }) => ratio),
    plain('numerical', () => result.numerical),
    text('rule', () => result.rule.name),
    ...settingFields(result),
  ]);
}

export function sweepLines(result: Types.SweepResult): string[] {
  const bounds = result.points.map((point) => boundAtPoint(result, point));
  const rows = result.series.flatMap(({ label, values }) => values.map((value, index) => ({ label, value, index })));
  const fixedP = result.objective === 'norm' ? result.p : null;
  return linesOf(rows, [
    text('series', ({ label }) => label),
    quantity('s', ({ index }) => (result.over === 's' ? result.points[index] : result.speeds[1])),
    quantity('p', ({ index }) => (result.over === 'p' ? result.points[index] : fixedP)),
    range('ratio', ({ value }) => sweepRange(value)),
    quantity('bound', ({ index }) => bounds[index]),
    plain('numerical', () => result.numerical),
    plain('objective', () => result.objective),
  ]);
}

export function sampleLines(result: Types.SampleResult): string[] {
  type Row = Types.SampleSeries;
  const bins = result.series.reduce((most, { histogram }) => Math.max(most, histogram.length), 0);
  return linesOf<Row>(result.series, [
    text('rule', ({ rule }) => rule.name),
    plain('sees_sizes', ({ rule }) => rule.pattern === null),
    plain('trials', () => result.trialsDone),
    plain('unproven', () => result.unproven),
    quantity('noise', () => result.noise),
    plain('keep_order', () => result.keepOrder),
    plain('mean', ({ mean }) => mean),
    ...sharesOf(result).map((share) => plain<Row>(`q${percentOf(share)}`, (row) => quantileOf(row, share))),
    range('worst', ({ worst }) => worst?.ratio),
    plain('worst_trial', ({ worst }) => worst?.trial),
    plain('worst_seed', ({ worst }) => worst?.seed),
    plain('infinite', ({ infinite }) => infinite),
    plain('above_bound', ({ aboveBound }) => (result.bound ? aboveBound : null)),
    ...settingFields(result),
    plain('bins_from', () => result.histogramRange[0]),
    plain('bins_to', () => result.histogramRange[1]),
    ...Array.from({ length: bins }, (_, bin) => plain<Row>(`bin_${bin + 1}`, ({ histogram }) => histogram[bin])),
  ]);
}
