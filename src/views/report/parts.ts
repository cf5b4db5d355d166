// The facts and tables that several kinds of result share.
import { excerpt } from '../../core/errors';
import type { JobRow, RuleSummary } from '../../results/parts';
import type { Quantity, Range } from '../../results/quantity';
import type { Result } from '../../results/types';
import { machinesTitle } from '../words/machines';
import { formatAmount, formatBoth, formatFull, formatRange } from '../words/numbers';
import { objectiveTitle } from '../words/phrases';
import { tableOf, type Column, type Table } from './types';

/** Past nine machines a pattern has commas, and runs to thousands of ranks. The JSON has more of it. */
const LONGEST_COMMA_PATTERN = 60;

/** `Machine covering, s = 13/10`, `Makespan, 4 identical machines`. */
export function settingTitle(result: Result): string {
  return `${objectiveTitle(result)}, ${machinesTitle(result)}`;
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
  if (title.includes(pattern)) return named;
  return `${named}, pattern ${pattern.includes(',') ? excerpt(pattern, LONGEST_COMMA_PATTERN) : pattern}`;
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
