// The proof's table, whose rows open as schedules.
import type { VNode } from 'preact';
import { useContext, useMemo, useState } from 'preact/hooks';
import { proofRowSchedules } from '../../src/results/proof-row';
import type { BestResult, SavedProofRow } from '../../src/results/types';
import { gantt } from '../../src/views/figures/gantt';
import type { Table } from '../../src/views/report/types';
import { formatBoth, formatCount } from '../../src/views/words/numbers';
import { harmless } from '../../src/views/words/plain';
import { HostContext } from '../host';
import { Chart } from '../panel/chart';
import { CutNotice, Pager, usePaging } from './pager';
import { TableView } from './table-view';

const [INDENT, WIDEST] = [24, 860];

export function ProofRows({ result, table }: { result: BestResult; table: Table }): VNode {
  const paging = usePaging(table.length);
  // By prefix, not by number: the rows move while the search goes on.
  const [opened, setOpened] = useState<string[]>([]);
  const isOpen = (index: number): boolean => opened.includes(result.proof[index].prefix);
  const toggle = ({ prefix }: SavedProofRow): void =>
    setOpened(opened.includes(prefix) ? opened.filter((other) => other !== prefix) : [...opened, prefix]);
  const opener = {
    title: 'Row',
    cell: (index: number) => (
      <button
        type="button"
        class="ordinal-opener"
        aria-expanded={isOpen(index)}
        aria-label={`Row ${formatCount(index + 1)} as a schedule`}
        onClick={() => toggle(result.proof[index])}
      >
        {formatCount(index + 1)}
      </button>
    ),
    detail: (index: number) => isOpen(index) && <RowSchedule result={result} row={result.proof[index]} />,
  };
  return (
    <>
      <Pager {...paging} />
      <TableView table={table} from={paging.from} to={paging.to} opener={opener} />
      <CutNotice table={table} />
    </>
  );
}

function RowSchedule({ result, row }: { result: BestResult; row: SavedProofRow }): VNode {
  const width = Math.min(useContext(HostContext).canvas.width - INDENT, WIDEST);
  const figure = useMemo(() => {
    const { schedule, offline } = proofRowSchedules(result, row);
    return gantt(result, [
      { title: 'This assignment', schedule, series: 0 },
      { title: 'Offline schedule', schedule: offline },
    ]);
  }, [result, row]);
  return (
    <div style={{ width: `${width}px` }}>
      <p>
        The assignment <span class="ordinal-code">{row.prefix}</span> on{' '}
        <span class="ordinal-code">{harmless(`jobs = ${row.jobs}`)}</span> has a ratio of at least{' '}
        {formatBoth(row.ratio)}.
      </p>
      <Chart figure={figure} width={width} />
    </div>
  );
}
