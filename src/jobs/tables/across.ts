// A table that lies on its side, as papers and textbooks print an instance: one job a column.
import { addJob, lineOf, skip, type FileReading } from '../reading';
import { firstOf } from '../text';
import { isValue } from '../values/value';
import { countsUp } from './columns';
import { cellText, isRemark, isRule, SPACES, type Cut, type CutRow } from './cut';
import { isIdHeader, isNameHeader, isOneHeader, isSizeHeader } from './headers';
import { BY_WORDS } from './spaced';
import { MOST_COLUMNS } from './table';

const MOST_ROWS = 6;

interface Across {
  names: CutRow;
  sizes: CutRow;
  others: CutRow[];
}

/** The first row must be headed like names, and just one other like sizes. */
export function findAcross(text: string, cut: Cut): Across | undefined {
  const all = firstOf((cut.isPadded ? BY_WORDS : cut).rows(text, 0), MOST_ROWS + 1);
  if (cut.delimiter === SPACES) for (const row of all) joinLabel(text, row);
  const [names, ...rows] = all.filter((row) => !isRule(text, row) && !isRemark(text, row));
  if (all.length > MOST_ROWS || !names || names.filled < 4 || names.filled >= MOST_COLUMNS) return undefined;
  const cellsOf = (row: CutRow): string[] => row.cells.slice(0, row.filled).map((cell) => cellText(text, cell));
  const [label, ...ids] = cellsOf(names);
  const [sizes, ...rivals] = rows.filter((row) => isSizeHeader(cellsOf(row)[0]));
  if (!sizes || rivals.length > 0 || sizes.filled !== names.filled || !cellsOf(sizes).slice(1).every(isValue)) return;
  // Else the first row is an ordinary header, or a job, and the other a job with a name such as `p`.
  const named = countsUp(ids) || (rows.length === 1 && !ids.some((id) => isValue(id) || isSizeHeader(id)));
  if (!named || !(isNameHeader(label) || isIdHeader(label))) return undefined;
  return { names, sizes, others: rows.filter((row) => row !== sizes) };
}

/** Between spaces, `Processing time` at the start of a row is one cell. */
function joinLabel(text: string, row: CutRow): void {
  const [first, second] = row.cells;
  if (!second || !isOneHeader(cellText(text, first), cellText(text, second))) return;
  row.cells.splice(0, 2, { start: first.start, end: second.end });
  row.filled--;
}

export function readAcross(reading: FileReading, { names, sizes, others }: Across): void {
  reading.notes.push(
    `Each column is a job, with its name on line ${lineOf(reading, names)} and its size on line ${lineOf(reading, sizes)}.`,
  );
  for (const row of others) skip(reading, row, 'neither names nor sizes');
  for (let at = 1; at < sizes.filled; at++) {
    addJob(reading, sizes.cells[at], cellText(reading.text, names.cells[at]), sizes.cells[at]);
  }
}
