// Slurm lists the steps of job 501 below it, as 501.batch or 501.0. Their times are part of the job's own.
import type { FileReading } from '../reading';
import { textAt } from '../text';
import type { Row } from './table';

/** Slurm ends a field that it has cut in `+`. */
const JOB_ID = /^\d[\d_+[\]%,-]*(?:\.[\w+]+)?$/;
const NAMED_STEP = /^\d[\d_+]*\.(?:ba|ex|in)[a-z]*\+?$/;

export function areJobIds(cells: string[]): boolean {
  return cells.length > 0 && cells.every((cell) => JOB_ID.test(cell));
}

/** A test, to be given each row in turn, of whether it is a step of the job above. Undefined for other tables. */
export function stepTest(
  reading: FileReading,
  headers: string[],
  sample: string[][],
): ((row: Row) => boolean) | undefined {
  const column = headers.findIndex(
    (header, at) => /^JobID(?:Raw)?$/.test(header) || sample.some((row) => NAMED_STEP.test(row[at] ?? '')),
  );
  if (column < 0) {
    const names = sample.map((row) => row[headers.indexOf('JobName')]);
    if (names.includes('batch') || names.includes('extern')) {
      reading.notes.push("Without JobID, Slurm's steps cannot be told from jobs. sacct -X leaves them out.");
    }
    return undefined;
  }
  let job: string | undefined;
  return ({ cells }) => {
    const cell = cells[column];
    const id = cell ? textAt(reading.text, cell) : '';
    const point = id.indexOf('.');
    if (point >= 0) return id.slice(0, point) === job;
    const isCutStep = id.endsWith('+') && id.slice(0, -1) === job;
    if (!isCutStep) job = id;
    return isCutStep;
  };
}
