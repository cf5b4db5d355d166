// The facts and tables that several kinds of result share.
import { excerpt } from '../../core/errors';
import { machineCountOf, onPaperMachines } from '../../results/machines';
import type { JobRow, RuleSummary } from '../../results/parts';
import type { Quantity, Range } from '../../results/quantity';
import type { EvaluationResult, Result, SweepResult, WorstResult } from '../../results/types';
import { machinesTitle } from '../words/machines';
import { countOf, formatAmount, formatBoth, formatFull, formatQuantity, formatRange } from '../words/numbers';
import { objectiveTitle } from '../words/phrases';
import { tableOf, type Column, type Table } from './types';

/** `Machine covering, s = 13/10`, `Makespan, 4 identical machines`. */
export function settingTitle(result: Result): string {
  const machines = result.kind === 'sweep' && result.over !== 'p' ? sweptMachines(result) : machinesTitle(result);
  return machines ? `${objectiveTitle(result)}, ${machines}` : objectiveTitle(result);
}

/** What stays the same while a sweep changes the machines. */
function sweptMachines(result: SweepResult): string | undefined {
  if (onPaperMachines(result)) return undefined;
  if (result.over === 's') {
    const speeds = result.settings.find(({ name }) => name === 'speeds');
    return speeds ? `speeds ${excerpt(speeds.text)}` : countOf(machineCountOf(result), 'machine');
  }
  const s = speedOfLastMachine(result);
  return s.exact === '1' ? 'identical machines' : `the last machine at speed ${formatQuantity(s)}`;
}

/** In a sweep over m, the value of s. */
export function speedOfLastMachine(result: SweepResult): Quantity {
  return result.s ?? result.speeds.at(-1)!;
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
