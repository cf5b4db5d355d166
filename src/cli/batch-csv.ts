// The table of `ordinal evaluate --csv`: one row for each file and objective, or for a file's error.
import type { Problem } from '../core/errors';
import { machineCountOf } from '../results/machines';
import type { EvaluationResult, Result } from '../results/types';
import { linesOf, plain, quantity, range, text, type Field } from '../views/csv/fields';

export interface FileOutcome {
  file: string;
  timed: { result: Result; seconds: number }[];
  problem?: Problem;
}

interface BatchRow {
  file: string;
  result?: EvaluationResult;
  seconds?: number;
  error?: string;
}

const FIELDS: Field<BatchRow>[] = [
  text('file', ({ file }) => file),
  plain('objective', ({ result }) => result?.objective),
  plain('n', ({ result }) => result?.jobCount),
  plain('m', ({ result }) => result && machineCountOf(result)),
  text('rule', ({ result }) => result?.rule.name),
  quantity('value', ({ result }) => result?.value),
  range('optimum', ({ result }) => result?.optimum),
  range('ratio', ({ result }) => result?.ratio),
  plain('proven', ({ result }) => result?.proven),
  plain('seconds', ({ seconds }) => seconds?.toFixed(3)),
  text('error', ({ error }) => error?.replace(/\s*\n\s*/g, ' ')),
];

export const [BATCH_HEADER] = linesOf([], FIELDS);

export function batchRows({ file, timed }: FileOutcome, error: string | undefined): string[] {
  const rows = timed.flatMap(({ result, seconds }): BatchRow[] =>
    result.kind === 'evaluation' ? [{ file, result, seconds }] : [],
  );
  if (error) rows.push({ file, error });
  return linesOf(rows, FIELDS).slice(1);
}
