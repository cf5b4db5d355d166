// The members of a JSON list become jobs: sizes by themselves, or the rows of a table.
import { mistake, type FileReading } from '../reading';
import type { Span } from '../types';
import { isValue } from '../values/value';
import { chooseColumns } from './columns';
import { JsonCursor, jsonText, type JsonKey } from './json-cursor';
import { addRow, MOST_COLUMNS, SAMPLE_ROWS, type Row } from './table';

/** Calls `visit` with the cursor at each member in turn, until it returns true. It can be walked more than once. */
export type JsonList = (visit: (cursor: JsonCursor, key: JsonKey | undefined) => boolean | void) => void;

/** Column 0 is a member's key, where the list is an object; column 1 is the member, where it is a bare size. */
const BARE = { name: 0, size: 1 };

export function readJsonList(reading: FileReading, list: JsonList): void {
  const fields = new Map<string, number>();
  const sample: Row[] = [];
  let tabular = false;
  list((cursor, key) => {
    tabular ||= sample.length === 0 && cursor.kind !== 'scalar';
    return sample.push(tabular ? tableRow(reading, cursor, key, fields) : bareRow(cursor, key)) === SAMPLE_ROWS;
  });
  reading.declaresNone = sample.length === 0;
  if (!tabular) {
    if (reading.options.column !== undefined) reading.notes.push('The list has no columns, so column is unused.');
    return list((cursor, key) => addRow(reading, bareRow(cursor, key), BARE, jsonText));
  }

  let headers = [...fields.keys()].map((field) => (field.startsWith('.') ? field.slice(1) : ''));
  const cells = sample.map((row) => headers.map((_, column) => jsonText(reading.text, row.cells[column])));
  let headed = !headers.some(Boolean) && cells.length > 1 && !cells[0].some(isValue) && cells[0].every(Boolean);
  headed &&= cells[0].some((cell) => /^(?:name|id|job|size|duration|time|seconds)$/i.test(cell));
  if (headed) headers = cells.shift() ?? headers;
  const columns = chooseColumns(reading, headers, cells, sample[0]);
  list((cursor, key) => {
    const row = tableRow(reading, cursor, key, fields);
    if (headed) headed = false;
    else addRow(reading, row, columns, jsonText);
  });
}

function keyCell(key: JsonKey | undefined): Span | undefined {
  return key && { start: key.start + 1, end: key.end - 1 };
}

function bareRow(cursor: JsonCursor, key: JsonKey | undefined): Row {
  const start = key?.start ?? cursor.offset;
  const cells = [keyCell(key), cursor.value()];
  return { start, end: cursor.passed, cells };
}

/** `fields` numbers the columns as they are first seen: `.name` for a property, and a bare index for an element. */
function tableRow(
  reading: FileReading,
  cursor: JsonCursor,
  key: JsonKey | undefined,
  fields: Map<string, number>,
): Row {
  const start = key?.start ?? cursor.offset;
  if (cursor.kind === 'scalar') {
    const message = 'This job is a bare value, while the first is an object or a list. Write all jobs alike.';
    throw mistake(reading, cursor.value(), 'bad-json', message);
  }
  if (cursor.kind === 'end') cursor.refuse('a job');
  const cells: Row['cells'] = [];
  const put = (field: string, cell: Span | undefined): void => {
    if (!fields.has(field) && fields.size < MOST_COLUMNS) fields.set(field, fields.size);
    const column = fields.get(field);
    if (column !== undefined) cells[column] = cell;
  };
  if (key) put('key', keyCell(key));
  let index = 0;
  cursor.members((field) => put(field ? `.${field.name}` : `${index++}`, cursor.value()));
  return { start, end: cursor.passed, cells };
}
