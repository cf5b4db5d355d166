// The table of `ordinal evaluate --csv`: one row for each file and objective, or for a file's error.
import type { Problem } from '../core/errors';
import { machineCountOf } from '../results/machines';
import type { EvaluationResult, Result } from '../results/types';
import { csvLines, plainField, quantity, range, text, type Field } from '../views/csv/fields';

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
  plainField('objective', ({ result }) => result?.objective),
  plainField('n', ({ result }) => result?.jobCount),
  plainField('m', ({ result }) => result && machineCountOf(result)),
  text('rule', ({ result }) => result?.rule.name),
  quantity('value', ({ result }) => result?.value),
  range('optimum', ({ result }) => result?.optimum),
  range('ratio', ({ result }) => result?.ratio),
  plainField('proven', ({ result }) => result?.proven),
  plainField('seconds', ({ seconds }) => seconds?.toFixed(3)),
  text('error', ({ error }) => error?.replace(/\s*\n\s*/g, ' ')),
];

export const [BATCH_HEADER] = csvLines([], FIELDS);

export function batchRows({ file, timed }: FileOutcome, error: string | undefined): string[] {
  const rows = timed.flatMap(({ result, seconds }): BatchRow[] =>
    result.kind === 'evaluation' ? [{ file, result, seconds }] : [],
  );
  if (error) rows.push({ file, error });
  return csvLines(rows, FIELDS).slice(1);
}
