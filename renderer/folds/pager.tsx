import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { clamp } from '../../src/views/chart/drawing';
import { cutSentence } from '../../src/views/report/report';
import type { Table } from '../../src/views/report/types';
import { formatCount } from '../../src/views/words/numbers';
import { TableView } from './table-view';

const PAGE_ROWS = 20;

interface Paging {
  /** The rows of this page, from 0, the end exclusive. */
  from: number;
  to: number;
  length: number;
  /** Turns to the page with this row. */
  show(row: number): void;
}

/** The page stays where it is when the rows are replaced, as long as it still exists. */
export function usePaging(length: number, pageRows = PAGE_ROWS): Paging {
  const [row, show] = useState(0);
  const from = Math.floor(clamp(row, 0, length - 1) / pageRows) * pageRows;
  return { from, to: Math.min(from + pageRows, length), length, show };
}

/** Buttons at an end are not `disabled`, which would drop the keyboard's focus. */
export function Pager({ from, to, length, show, noun = 'Row' }: Paging & { noun?: string }): VNode | null {
  if (from === 0 && to === length) return null;
  const turn = (label: string, sign: string, row: number, idle: boolean): VNode => (
    <button type="button" aria-label={label} title={label} aria-disabled={idle} onClick={() => idle || show(row)}>
      {sign}
    </button>
  );
  const jump = ({ valueAsNumber }: HTMLInputElement): void => {
    if (Number.isFinite(valueAsNumber)) show(valueAsNumber - 1);
  };
  return (
    <div class="ordinal-pager" role="group" aria-label="Pages">
      {turn('First page', '«', 0, from === 0)}
      {turn('Previous page', '‹', from - 1, from === 0)}
      {turn('Next page', '›', to, to === length)}
      {turn('Last page', '»', length - 1, to === length)}
      <span aria-live="polite">{`${noun}s ${formatCount(from + 1)} to ${formatCount(to)} of ${formatCount(length)}`}</span>
      {length > 5 * PAGE_ROWS && (
        <label>
          Go to {noun.toLowerCase()}{' '}
          <input type="number" min={1} max={length} onChange={(event) => jump(event.currentTarget)} />
        </label>
      )}
    </div>
  );
}

export function CutNotice({ table }: { table: Table }): VNode | null {
  const cut = cutSentence(table, table.length);
  return cut ? <p class="ordinal-muted">{cut}</p> : null;
}

export function PagedTable({ table, quiet }: { table: Table; quiet?: boolean }): VNode {
  const paging = usePaging(table.length);
  return (
    <>
      <Pager {...paging} />
      <TableView table={table} from={paging.from} to={paging.to} quiet={quiet} />
      <CutNotice table={table} />
    </>
  );
}
