// Tables with booktabs: a float while it fits on a page, a longtable beyond, and never wider than the text.
import { excerpt } from '../../core/errors';
import { cutSentence } from '../report/report';
import { chooseRows, type Table } from '../report/types';
import { escapeText, printedLength } from './escape';
import { formulaLatex, numberLatex, proseLatex } from './math';

/** About the letters on a line of small type, and those that the gap between two columns takes. */
const LINE = 100;
const GAP = 2.6;
/** The fewest letters to which a column is wrapped. */
const NARROWEST = { count: 12, number: 19, text: 12 };
const LINES_ON_PAGE = 34;
/** A hundred pages. More is data, not a document. */
const MOST_ROWS = 5000;
const LONGEST_TEXT = 200;

const SETTERS = { count: numberLatex, number: numberLatex, text: proseLatex, name: escapeText, formula: formulaLatex };

interface Grid {
  caption: string;
  /** Each column's alignment, and the letters in its widest cell. */
  columns: { align: 'l' | 'r'; width: number }[];
  /** Whole lines, with their ends. */
  head: string[];
  rows: string[][];
}

/** One table, or several that share the first column where there are too many columns for a page. */
export function tableLatex(table: Table): string[] {
  const rows = chooseRows(table, MOST_ROWS).map((index) => table.row(index).map((cell) => excerpt(cell, LONGEST_TEXT)));
  const cut = cutSentence(table, rows.length);
  const columns = table.columns.map(([title, kind, sort], index) => ({
    head: proseLatex(excerpt(title, LONGEST_TEXT)),
    cells: rows.map((row) => SETTERS[sort ?? kind](row[index])),
    narrowest: NARROWEST[kind],
    align: kind === 'count' ? ('r' as const) : ('l' as const),
    width: rows.reduce((most, row) => Math.max(most, printedLength(row[index])), printedLength(title)),
  }));
  return sideBySide(columns).map((group, part) =>
    gridLatex({
      caption: proseLatex(
        `${table.caption}${part ? ', continued' : ''}.${cut ? ` ${cut} The JSON export has them all.` : ''}`,
      ),
      columns: group,
      head: [rowLatex(group.map(({ head }) => head))],
      rows: rows.map((_, index) => group.map(({ cells }) => cells[index])),
    }),
  );
}

function sideBySide<T extends { width: number; narrowest: number }>([first, ...rest]: T[]): T[][] {
  const groups = [[first]];
  for (const column of rest) {
    const group = groups[groups.length - 1];
    const widths = [...group, column].map(({ width, narrowest }) => Math.min(width, narrowest));
    if (widestThatFits(widths) === LINE) group.push(column);
    else groups.push([first, column]);
  }
  return groups;
}

export function rowLatex(cells: string[]): string {
  return `${cells.join(' & ')} \\\\`;
}

export function gridLatex({ caption, columns, head, rows }: Grid): string {
  const widths = columns.map(({ width }) => width);
  const widest = widestThatFits(widths);
  const wrapped = `>{\\raggedright\\arraybackslash}p{${(widest / LINE).toFixed(3)}\\linewidth}`;
  const layout = `{@{}${columns.map(({ align, width }) => (width > widest ? wrapped : align)).join('')}@{}}`;
  const top = ['\\toprule', ...head, '\\midrule'];
  const body = rows.map(rowLatex).join('\n');
  const style = '\\small\\renewcommand{\\arraystretch}{1.25}';
  const lines = rows.length * Math.ceil(Math.max(...widths) / widest);
  if (lines <= LINES_ON_PAGE) {
    const tabular = [`\\begin{tabular}${layout}`, ...top, body, '\\bottomrule', '\\end{tabular}'];
    return ['\\begin{table}[!htbp]', `\\centering${style}`, `\\caption{${caption}}`, ...tabular, '\\end{table}'].join(
      '\n',
    );
  }
  const heads = [rowLatex([`\\caption{${caption}}`]), ...top, '\\endfirsthead', ...top, '\\endhead'];
  const longtable = [`\\begin{longtable}${layout}`, ...heads, '\\bottomrule', '\\endfoot', body, '\\end{longtable}'];
  return [`\\begingroup${style}`, ...longtable, '\\endgroup'].join('\n');
}

/** The width to which the widest columns must wrap for all to fit on a line. */
function widestThatFits(widths: number[]): number {
  const total = (most: number): number => widths.reduce((sum, width) => sum + Math.min(width, most) + GAP, -GAP);
  let widest = LINE;
  while (widest > 6 && total(widest) > LINE) widest--;
  return widest;
}
