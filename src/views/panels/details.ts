// Tables that a reader unfolds.
import { machineCountOf, onPaperMachines } from '../../results/machines';
import { isClosed, type Quantity, type Range } from '../../results/quantity';
import { MOST_LANES } from '../../results/schedule';
import type { Estimate, Result } from '../../results/types';
import { schedulesOf } from '../report/instance';
import { loadTables } from '../report/loads';
import { amountText } from '../report/parts';
import { tableOf, type Column, type Table } from '../report/types';
import { formatAmount, formatRange } from '../words/numbers';

/** Estimates whose condition fails are listed too: the reader sees which case of a lemma these jobs are in. */
export function estimateTable(estimates: Estimate[]): Table {
  const columns: Column[] = [
    ['Source', 'text'],
    ['Condition', 'text'],
    ['Applies', 'text'],
    ['Claim', 'text'],
    ['Left side', 'number'],
    ['Right side', 'number'],
  ];
  const caption = 'T is the total size, and P that of the jobs after p₃. L₁ and L₂ are the loads under Procedure(k).';
  return tableOf(caption, columns, estimates, (one) => [
    one.source,
    one.condition ?? 'none',
    one.applies ? 'yes' : 'no',
    one.claim,
    formatRange(one.actual, amountText),
    amountText(one.estimate),
  ]);
}

/** Every machine's speed and exact loads. On two machines the chart's tooltips are enough. */
export function machineTable(result: Result): Table | undefined {
  const hasSchedules = result.kind === 'evaluation' || result.kind === 'comparison';
  return hasSchedules && machineCountOf(result) > 2 ? loadTables(result, schedulesOf(result)).at(-1) : undefined;
}

export const LONGEST_PATTERN_SHOWN = 40;

/** The rule's pattern, if the panel shows only its start. */
export function longPattern(result: Result): string | undefined {
  const rule = 'rule' in result && typeof result.rule === 'object' ? result.rule : null;
  return rule?.pattern && rule.pattern.length > LONGEST_PATTERN_SHOWN ? rule.pattern : undefined;
}

type Named = [name: string, value: Quantity | null];

/** The exact values that are too long for the panel, where they stand rounded. */
export function longValues(result: Result): [name: string, exact: string][] {
  const all: Named[] = [...valuesOf(result), ['Tight bound', result.bound], ...speedsOf(result)];
  return all.flatMap(([name, value]) =>
    value?.exact && formatAmount(value).startsWith('≈') ? [[name, value.exact]] : [],
  );
}

function speedsOf(result: Result): Named[] {
  if (onPaperMachines(result)) return [['s', result.speeds[1]]];
  return result.speeds.slice(0, MOST_LANES).map((speed, index) => [`Speed of M${index + 1}`, speed]);
}

function valuesOf(result: Result): Named[] {
  switch (result.kind) {
    case 'evaluation':
      return [
        ...endsOf('Ratio', result.ratio),
        ['Value', result.value],
        ...endsOf('Optimum', result.optimum),
        ...result.loads.slice(0, MOST_LANES).map((load, index): Named => [`Load of M${index + 1}`, load]),
        ['Total size', result.total],
      ];
    case 'comparison':
      return [
        ...result.entries.flatMap(({ rule, ratio }) => endsOf(`Ratio of ${rule.name}`, ratio)),
        ...endsOf('Optimum', result.optimum),
      ];
    case 'assignment':
      return endsOf('Guarantee', result.guarantee);
    case 'worst':
    case 'best':
      return endsOf('Ratio', result.ratio);
    default:
      return [];
  }
}

function endsOf(name: string, range: Range): Named[] {
  if (isClosed(range)) return [[name, range.low]];
  return [
    [`${name}, low end`, range.low],
    [`${name}, high end`, range.high],
  ];
}
