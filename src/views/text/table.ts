import { excerpt } from '../../core/errors';
import { cutSentence } from '../report/report';
import { chooseRows, type Table } from '../report/types';
import { harmless } from '../words/plain';
import { terminalWidth } from '../words/width';

/** A wider cell pushes the rest of its own row along, and leaves the other rows compact. */
const WIDEST_COLUMN = 44;
const LONGEST_CELL = 160;
/** More rows than this never fit in a saved text. */
const MOST_ROWS = 1000;

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

export function wholeTable(table: Table): string {
  const rows = Array.from({ length: table.length }, (_, index) => table.row(index).map(harmless));
  return layOut(table, rows);
}

/** As many rows as fit in `bytes`, and at least one. */
export function fittedTable(table: Table, bytes: number): string {
  let count = Math.min(table.length, table.brief ?? MOST_ROWS);
  for (;;) {
    const rows = chooseRows(table, count).map((index) => table.row(index).map(shortCell));
    const text = layOut(table, rows);
    const size = byteLength(text);
    if (size <= bytes || count <= 1) return text;
    count = Math.max(Math.min(Math.floor((count * bytes) / size), count - 1), 1);
  }
}

function shortCell(cell: string): string {
  return harmless(excerpt(cell, LONGEST_CELL));
}

function layOut(table: Table, rows: string[][]): string {
  const head = table.columns.map(([title]) => shortCell(title));
  const widths = head.map((title, column) => {
    const widest = rows.reduce((most, row) => Math.max(most, terminalWidth(row[column])), terminalWidth(title));
    return Math.min(widest, WIDEST_COLUMN);
  });
  const pad = (cell: string, column: number): string => {
    const space = ' '.repeat(Math.max(widths[column] - terminalWidth(cell), 0));
    return table.columns[column][1] === 'count' ? space + cell : cell + space;
  };
  const lines = [head, widths.map((width) => '-'.repeat(width)), ...rows].map((row) =>
    `  ${row.map(pad).join('  ')}`.trimEnd(),
  );
  const cut = cutSentence(table, rows.length);
  if (cut) lines.push(`  ${cut} An export, or --whole on the command line, has them all.`);
  return `${table.caption}\n${lines.join('\n')}`;
}
