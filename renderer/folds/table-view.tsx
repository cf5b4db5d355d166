import { Fragment, type ComponentChildren, type VNode } from 'preact';
import { excerpt } from '../../src/core/errors';
import type { Table } from '../../src/views/report/types';
import { harmless } from '../../src/views/words/plain';

const LONGEST_TEXT = 300;

interface Props {
  table: Table;
  /** The rows to show, the end exclusive. All by default. */
  from?: number;
  to?: number;
  /** Where a fold's title already names the table. */
  quiet?: boolean;
  /** A first column, and a row of full width to follow a row. */
  opener?: { title: string; cell(index: number): ComponentChildren; detail(index: number): ComponentChildren };
}

/** It scrolls sideways in a narrow output, so it takes the keyboard's focus. */
export function TableView({ table, from = 0, to = table.length, quiet, opener }: Props): VNode {
  const { caption, columns } = table;
  const indices = Array.from({ length: Math.max(Math.min(to, table.length) - from, 0) }, (_, at) => from + at);
  return (
    <div class="ordinal-table">
      {!quiet && <p class="ordinal-muted">{caption}</p>}
      <div class="ordinal-scroll" tabIndex={0} role="group" aria-label={caption}>
        <table aria-label={caption}>
          <thead>
            <tr>
              {opener && <th scope="col">{opener.title}</th>}
              {columns.map(([title, kind]) => (
                <th scope="col" data-column={kind}>
                  {harmless(title)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {indices.map((index) => {
              const detail = opener?.detail(index);
              return (
                <Fragment key={index - from}>
                  <tr>
                    {opener && <td>{opener.cell(index)}</td>}
                    {table.row(index).map((cell, column) => {
                      const kind = columns[column][1];
                      return (
                        <td data-column={kind}>{harmless(kind === 'text' ? excerpt(cell, LONGEST_TEXT) : cell)}</td>
                      );
                    })}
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
    </div>
  );
}
