// The facts and tables that several kinds of result share.
import type { JobRow, RuleSummary, Schedule } from '../../results/parts';
import type { Quantity, Range } from '../../results/quantity';
import type { EvaluationResult, Result, WorstResult } from '../../results/types';
import { formatAmount, formatBoth, formatCount, formatFull, formatQuantity, formatRange } from '../words/numbers';
import { equation, objectiveTitle } from '../words/phrases';
import { tableOf, type Column, type Table } from './types';

/** `Machine covering, s = 13/10`. */
export function settingTitle(result: Result): string {
  if (result.kind === 'sweep' && result.over === 's') return objectiveTitle(result);
  return `${objectiveTitle(result)}, ${equation('s', formatQuantity(result.speeds[1]))}`;
}

export function ratioText(ratio: Range): string {
  return formatRange(ratio, formatBoth);
}

export function headlineRatio(ratio: Range): string {
  return formatRange(ratio, formatFull);
}

export function amountText(amount: Quantity): string {
  return formatBoth(amount, formatAmount);
}

/** `qom: Procedure(2), pattern 211(21211)`. */
export function ruleText({ name, title, pattern }: RuleSummary): string {
  if (pattern !== null && name === `pattern("${pattern}")`) return name;
  const named = title.toLowerCase() === name.toLowerCase() ? title : `${name}: ${title}`;
  if (pattern === null) return `${named} (sees sizes)`;
  return title.includes(pattern) ? named : `${named}, pattern ${pattern}`;
}

/** The default rule is made for covering, so elsewhere its ratio overstates what knowing only the order costs. */
export function ruleAdvice({ rule, bound }: EvaluationResult | WorstResult): string[] {
  return rule.name === 'qom' && !bound ? ['qom is made for covering: for this objective, try rule = best.'] : [];
}

/** Null stands for an offline schedule that is not known yet. */
export type NamedSchedule = [name: string, schedule: Schedule | null];

export function loadTable(schedules: NamedSchedule[]): Table {
  const columns: Column[] = [
    ['Schedule', 'text'],
    ['M1 jobs', 'count'],
    ['M1 load', 'number'],
    ['M2 jobs', 'count'],
    ['M2 load', 'number'],
  ];
  const known = schedules.flatMap(([name, schedule]) => (schedule ? [{ name, ...schedule }] : []));
  return tableOf('Loads', columns, known, ({ name, machines }) => [
    name,
    ...machines.flatMap(({ jobCount, load }) => [formatCount(jobCount), amountText(load)]),
  ]);
}

/** Columns that would say nothing are left out. `offline` is the title of the offline schedule's. */
export function jobTable(jobs: JobRow[], total: number, offline = ''): Table {
  const all: [Column, boolean, (job: JobRow) => string][] = [
    [['Rank', 'count'], true, (job) => `${job.rank}`],
    [['Position', 'count'], jobs.some((job) => job.position !== job.rank), (job) => `${job.position}`],
    [['Name', 'text', 'name'], jobs.some((job) => job.name !== null), (job) => job.name ?? ''],
    [['Size', 'number'], jobs.some((job) => job.size !== null), (job) => (job.size ? formatAmount(job.size) : '')],
    [['Machine', 'text'], true, (job) => `M${job.machine}`],
    [[offline, 'text'], jobs.some((job) => job.optimalMachine), (job) => `M${job.optimalMachine ?? '?'}`],
  ];
  const used = all.filter(([, wanted]) => wanted);
  const columns = used.map(([column]) => column);
  return { ...tableOf('Jobs', columns, jobs, (job) => used.map(([, , cell]) => cell(job))), total };
}
