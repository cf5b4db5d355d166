// The one table that each kind of result exports. Its headers are part of the documented format.
import { machineCountOf, onPaperMachines } from '../../results/machines';
import type { JobRow } from '../../results/parts';
import type { Quantity, Range } from '../../results/quantity';
import type * as Types from '../../results/types';
import { boundAtPoint, machinesVary } from '../bounds/along-sweep';
import { percentOf, quantileOf, sharesOf } from '../report/sample';
import { sweepRange } from '../report/sweep';
import { csvLines, plainField, quantity, range, text, type Field } from './fields';
import { machineFields, otherBoundFields, settingFields, speedColumn } from './setting';

export function jobLines(result: Types.EvaluationResult | Types.AssignmentResult): string[] {
  const fields: Field<JobRow>[] = [
    plainField('rank', (job) => job.rank),
    plainField('position', (job) => job.position),
    text('name', (job) => job.name),
  ];
  const machine = plainField<JobRow>('machine', (job) => job.machine);
  if (result.kind === 'assignment') return csvLines(result.jobs, [...fields, machine]);
  const offline = plainField<JobRow>(
    result.proven ? 'optimal_machine' : 'best_found_machine',
    (job) => job.optimalMachine,
  );
  return csvLines(result.jobs, [...fields, quantity('size', (job) => job.size), machine, offline]);
}

export function boundLines(result: Types.BoundResult): string[] {
  return csvLines(
    [result],
    [
      ...settingFields(result),
      text('source', () => result.boundSource),
      text('rule', () => result.rule?.title),
      ...otherBoundFields(result, () => result.rule),
    ],
  );
}

/** Fewer than the machines where the result is cut. */
export function savedLoadCount({ entries, speeds }: Types.ComparisonResult): number {
  return entries.reduce((most, { schedule }) => Math.min(most, schedule.machines.length), speeds.length);
}

export function comparisonLines(result: Types.ComparisonResult): string[] {
  type Entry = Types.ComparisonResult['entries'][number];
  return csvLines<Entry>(result.entries, [
    text('rule', ({ rule }) => rule.name),
    plainField('sees_sizes', ({ rule }) => rule.pattern === null),
    ...Array.from({ length: savedLoadCount(result) }, (_, at) =>
      quantity<Entry>(`m${at + 1}_load`, ({ schedule }) => schedule.machines[at].load),
    ),
    quantity('value', ({ schedule }) => schedule.value),
    range('optimum', () => result.optimum),
    plainField('proven', () => result.proven),
    range('ratio', ({ ratio }) => ratio),
    plainField('verdict', ({ verdict }) => verdict),
    ...settingFields(result),
    ...otherBoundFields<Entry>(result, ({ rule }) => rule),
  ]);
}

export function worstLines(result: Types.WorstResult): string[] {
  const rows: { part: string; n: number | null; ratio?: Range; size?: Quantity }[] = [
    { part: 'answer', n: result.n, ratio: result.ratio },
    ...result.witness.map(({ size, count }) => ({ part: 'witness', n: count, size })),
    ...result.growth.map(({ n, ratio }) => ({ part: 'growth', n, ratio: sweepRange(ratio) ?? undefined })),
  ];
  return csvLines(rows, [
    plainField('part', ({ part }) => part),
    plainField('jobs', ({ n }) => n),
    quantity('size', ({ size }) => size),
    range('ratio', ({ ratio }) => ratio),
    plainField('numerical', () => result.numerical),
    text('rule', () => result.rule.name),
    ...settingFields(result),
  ]);
}

export function sweepLines(result: Types.SweepResult): string[] {
  const bounds = result.points.map((point) => boundAtPoint(result, point));
  const rows = result.series.flatMap(({ label, values }) => values.map((value, index) => ({ label, value, index })));
  const varying = result.varying ?? [];
  const fixedS = varying.includes('s') || varying.includes('speeds') ? null : speedColumn(result);
  const fixedP = result.objective === 'norm' && !varying.includes('p') ? result.p : null;
  return csvLines(rows, [
    text('series', ({ label }) => label),
    quantity('s', ({ index }) => (result.over === 's' ? result.points[index] : fixedS)),
    quantity('p', ({ index }) => (result.over === 'p' ? result.points[index] : fixedP)),
    range('ratio', ({ value }) => sweepRange(value)),
    quantity('bound', ({ index }) => bounds[index]),
    plainField('numerical', () => result.numerical),
    plainField('objective', () => result.objective),
    ...sweptMachineFields(result),
  ]);
}

/** Speeds that follow s are given as the cell declares them. */
function sweptMachineFields(result: Types.SweepResult): Field<{ index: number }>[] {
  if (result.over === 'm') return [plainField('m', ({ index }) => result.points[index])];
  if (result.over !== 's' && result.over !== 'p') {
    // A variable may have the name of another column.
    const axis = [
      text('variable', () => result.over),
      quantity<{ index: number }>('point', ({ index }) => result.points[index]),
    ];
    return machinesVary(result) ? axis : [...axis, ...machineFields(result)];
  }
  if (machinesVary(result)) return [];
  if (result.over === 'p' || onPaperMachines(result)) return machineFields(result);
  const count = machineCountOf(result);
  const declared = result.settings.find(({ name }) => name === 'speeds')?.text;
  return [plainField('m', () => count), text('speeds', () => declared ?? `1 x ${count - 1}, s`)];
}

export function sampleLines(result: Types.SampleResult): string[] {
  type Row = Types.SampleSeries;
  const bins = result.series.reduce((most, { histogram }) => Math.max(most, histogram.length), 0);
  return csvLines<Row>(result.series, [
    text('rule', ({ rule }) => rule.name),
    plainField('sees_sizes', ({ rule }) => rule.pattern === null),
    plainField('trials', () => result.trialsDone),
    plainField('unproven', () => result.unproven),
    quantity('noise', () => result.noise),
    plainField('keep_order', () => result.keepOrder),
    plainField('mean', ({ mean }) => mean),
    ...sharesOf(result).map((share) => plainField<Row>(`q${percentOf(share)}`, (row) => quantileOf(row, share))),
    range('worst', ({ worst }) => worst?.ratio),
    plainField('worst_trial', ({ worst }) => worst?.trial),
    plainField('worst_seed', ({ worst }) => worst?.seed),
    plainField('infinite', ({ infinite }) => infinite),
    plainField('above_bound', ({ aboveBound }) => (result.bound ? aboveBound : null)),
    ...settingFields(result),
    plainField('bins_from', () => result.histogramRange[0]),
    plainField('bins_to', () => result.histogramRange[1]),
    ...Array.from({ length: bins }, (_, bin) => plainField<Row>(`bin_${bin + 1}`, ({ histogram }) => histogram[bin])),
    ...otherBoundFields<Row>(result, ({ rule }) => rule),
  ]);
}

export function valueLines(result: Types.ValueResult): string[] {
  return csvLines([result], [text('formula', ({ formula }) => formula), quantity('value', ({ value }) => value)]);
}
