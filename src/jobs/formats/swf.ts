// The Standard Workload Format of the Parallel Workloads Archive: 18 fields a job, with −1 for a missing value.
import { stateMachines } from '../machines';
import { amount } from '../notes';
import { addJob, flag, mistake, skip, type Format, type FileReading } from '../reading';
import { namedColumn } from '../tables/columns';
import { isSizeHeader } from '../tables/headers';
import { SAMPLE_ROWS } from '../tables/table';
import { firstOf, filledLines, textAt } from '../text';
import type { Span } from '../types';

export const SWF_FIELDS = (
  'job_number submit_time wait_time run_time allocated_processors average_cpu_time used_memory requested_processors ' +
  'requested_time requested_memory status user group executable queue partition preceding_job think_time'
).split(' ');
const RUN_TIME = SWF_FIELDS.indexOf('run_time');
const STATUS = SWF_FIELDS.indexOf('status');
/** All 18 fields, and not the status of a part. */
const ORDINARY_LINE = `${'[!-~]+[ \\t]+'.repeat(STATUS)}(?![234])[!-~]+${'[ \\t]+[!-~]+'.repeat(SWF_FIELDS.length - STATUS - 1)}`;
const MOST_FIELDS = 64;

export const swf: Format = {
  name: 'swf',
  title: 'Standard Workload Format',
  doc: 'The Standard Workload Format: `;` comments, and the run time in field 4.',
  hasColumns: true,
  read(reading) {
    const { text } = reading;
    const column = namedColumn(reading, SWF_FIELDS, { start: 0, end: 0 }) ?? RUN_TIME;
    const header = new Map<string, string>();
    const bounds = new Int32Array(2 * MOST_FIELDS);
    const field = (index: number): Span => ({ start: bounds[2 * index], end: bounds[2 * index + 1] });
    const width = widthOf(text, column);
    const ordinary = new RegExp(ORDINARY_LINE, 'y');
    let records = 0;
    for (const line of filledLines(text)) {
      if (isComment(text, line)) {
        const entry = /^;\s*(Max(?:Jobs|Records|Procs|Nodes))\s*:\s*(\d+)/i.exec(textAt(text, line));
        if (entry) header.set(entry[1].toLowerCase(), entry[2]);
        continue;
      }
      if (records === 0 && isHeaderRow(text, line)) {
        checkHeaderRow(reading, line, width, column);
        skip(reading, line, 'a header');
        continue;
      }
      records++;
      // The pattern passes over a line faster than a loop, which then needs only the first fields.
      ordinary.lastIndex = line.start;
      const isOrdinary = width === SWF_FIELDS.length && ordinary.test(text) && ordinary.lastIndex === line.end;
      const found = findFields(text, line, bounds, isOrdinary ? column + 1 : Infinity);
      const count = isOrdinary ? width : found;
      if (count !== width) {
        const message = `This line has ${amount(count, 'field')}, not ${width}. It may be cut short or damaged.`;
        flag(reading, line, 'wrong-field-count', message);
      } else if (text[bounds[2 * column]] === '-' && Number(textAt(text, field(column))) < 0) {
        const isMissing = Number(textAt(text, field(column))) === -1;
        skip(reading, line, `${SWF_FIELDS[column]} is ${isMissing ? '−1, for missing' : 'negative'}`);
      } else {
        const isPart = !isOrdinary && count > STATUS && isPartial(textAt(text, field(STATUS)));
        if (isPart) reading.parts.add(reading.names.length);
        addJob(reading, field(column), textAt(text, field(0)), line);
      }
    }
    reading.notes.push(`Sizes are from field ${column + 1}, ${SWF_FIELDS[column]}, and names are the job numbers.`);
    if (width !== SWF_FIELDS.length) reading.notes.push(`Its lines have ${width} fields, not the standard's 18.`);
    noteHeader(reading, header, records);
  },
};

function isComment(text: string, line: Span): boolean {
  return text[line.start] === ';' || text[line.start] === '#';
}

/** Some tools write the fields' names above the records. */
function isHeaderRow(text: string, line: Span): boolean {
  return !/(?:^|[\s,])-?[\d.]+(?:[\s,]|$)/.test(textAt(text, line));
}

/** Fields are told by their place, so a header must not put the sizes elsewhere. */
function checkHeaderRow(reading: FileReading, line: Span, width: number, column: number): void {
  const written = textAt(reading.text, line);
  const headers = written.split(written.includes('\t') ? /\t+/ : /\s+/);
  if (reading.options.column !== undefined || headers.length !== width) return;
  if (isSizeHeader(headers[column]) || !headers.some((header) => /^(?:run_?time|duration)$/i.test(header))) return;
  const message = 'This header does not have the run time in field 4, as the standard has. Set format = "csv".';
  throw mistake(reading, line, 'ambiguous-format', message, { option: 'format', candidates: ['csv'] });
}

/** The standard's 18 fields, unless the first lines all agree on another number. */
function widthOf(text: string, column: number): number {
  const records = firstOf(filledLines(text), SAMPLE_ROWS).filter(
    (line) => !isComment(text, line) && !isHeaderRow(text, line),
  );
  const counts = records.map((line) => findFields(text, line, new Int32Array(2 * MOST_FIELDS)));
  const agreed =
    (counts.length > 1 || counts[0] > SWF_FIELDS.length) &&
    counts[0] > column &&
    counts.every((count) => count === counts[0]);
  return agreed ? counts[0] : SWF_FIELDS.length;
}

/** Writes each field's start and end to `bounds`, which spares a million lines 18 objects each. Gives their number. */
function findFields(text: string, { start, end }: Span, bounds: Int32Array, most = Infinity): number {
  let count = 0;
  for (let at = start; at < end && count < most; count++) {
    const from = at;
    while (at < end && text.charCodeAt(at) > 32) at++;
    if (count < MOST_FIELDS) {
      bounds[2 * count] = from;
      bounds[2 * count + 1] = at;
    }
    while (at < end && text.charCodeAt(at) <= 32) at++;
  }
  return count;
}

function isPartial(status: string): boolean {
  return status === '2' || status === '3' || status === '4';
}

function noteHeader(reading: FileReading, header: Map<string, string>, records: number): void {
  const promised = Number(header.get('maxrecords') ?? header.get('maxjobs') ?? records);
  if (promised > records) {
    reading.notes.push(
      `The header promises ${amount(promised, 'record')}, but the file has ${records}: it is an excerpt, or cut short.`,
    );
  }
  const machines = header.get('maxprocs') ?? header.get('maxnodes');
  if (machines) stateMachines(reading, Number(machines));
}
