import { Fragment, type ComponentChildren, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { excerpt } from '../../src/core/errors';
import type { Canvas } from '../../src/views/chart/drawing';
import { BOLD } from '../../src/views/chart/type';
import type { Badge } from '../../src/views/panels/panel';
import type { Table } from '../../src/views/report/types';
import { harmless } from '../../src/views/words/plain';
import { HostContext } from '../host';
import { BadgeView } from '../panel/badge';

const LONGEST_TEXT = 300;
/** As in the style sheet. */
const TEXT_SIZE = 13;
const PADDING = 18;
const WIDEST_TEXT = 360;
const OPENER_WIDTH = 64;
const BADGE_PADDING = 20;

interface Props {
  table: Table;
  /** The rows to show, the end exclusive. All by default. */
  from?: number;
  to?: number;
  /** Where a title already names the table. */
  quiet?: boolean;
  /** One for each row, in place of its last cell. */
  badges?: (Badge | undefined)[];
  /** A first column, and a row of full width to follow a row. */
  opener?: { title: string; cell(index: number): ComponentChildren; detail(index: number): ComponentChildren };
}

/** A table wider than its output would hide the last columns, which hold the answers: its rows wrap instead. */
export function TableView({ table, from = 0, to = table.length, quiet, badges, opener }: Props): VNode {
  const { canvas } = useContext(HostContext);
  const { caption, columns } = table;
  const titles = columns.map(([title]) => harmless(title));
  const rows = Array.from({ length: Math.max(to - from, 0) }, (_, at) =>
    table
      .row(from + at)
      .map((cell, column) => harmless(columns[column][1] === 'text' ? excerpt(cell, LONGEST_TEXT) : cell)),
  );
  const room = canvas.width - (opener ? OPENER_WIDTH : 0) - (badges ? BADGE_PADDING : 0);
  return (
    <div class="ordinal-table" data-wrapped={naturalWidth(canvas, table, rows) > room}>
      {!quiet && <p class="ordinal-muted">{caption}</p>}
      <table aria-label={caption}>
        <thead>
          <tr>
            {opener && <th scope="col">{opener.title}</th>}
            {titles.map((title, column) =>
              title === '' ? (
                <td />
              ) : (
                <th scope="col" data-column={columns[column][1]}>
                  {title}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => {
            const badge = badges?.[from + at];
            const detail = opener?.detail(from + at);
            return (
              <Fragment key={at}>
                <tr>
                  {opener && <td>{opener.cell(from + at)}</td>}
                  {row.map((cell, column) => (
                    <td data-column={columns[column][1]} data-title={titles[column] || undefined}>
                      {badge && column === row.length - 1 ? <BadgeView {...badge} /> : cell}
                    </td>
                  ))}
                </tr>
                {detail && (
                  <tr class="ordinal-detail">
                    <td colSpan={columns.length + 1}>{detail}</td>
                  </tr>
                )}
              </Fragment>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

function naturalWidth({ measure }: Canvas, { columns }: Table, rows: string[][]): number {
  const widths = columns.map(([title, kind], column) => {
    const widest = TEXT_SIZE * Math.max(measure(title) * BOLD, ...rows.map((row) => measure(row[column])));
    return kind === 'text' ? Math.min(widest, WIDEST_TEXT) : widest;
  });
  return widths.reduce((sum, width) => sum + width + PADDING, -PADDING);
}
