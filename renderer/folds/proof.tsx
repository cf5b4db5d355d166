// The proof of the lower bound: numbered rows or steps, each of which opens as a schedule.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { BestResult } from '../../src/results/types';
import type { Badge } from '../../src/views/panels/panel';
import { lowerExtent, proofTitle } from '../../src/views/proof/extent';
import { DECIDES, decidingLines, decidingSentence } from '../../src/views/proof/deciding';
import { proofTable } from '../../src/views/proof/rows';
import { stepTable, wordedSteps } from '../../src/views/proof/steps';
import type { Table } from '../../src/views/report/types';
import { formatCount } from '../../src/views/words/numbers';
import { Fold } from './fold';
import { CutNotice, Pager, usePaging } from './pager';
import { AttackSchedule, RowSchedule } from './proof-schedules';
import { TableView } from './table-view';

const MOST_OPEN_ROWS = 16;
/** A proof by steps is read to its end, so a short one stays on one page. */
const STEPS_A_PAGE = 40;
const DECIDING: Badge = { words: DECIDES, tone: 'warning' };

/** A row or a step. */
interface ProofLine {
  /** Not its number: lines move while the search goes on. */
  key: string;
  /** Absent for a step that has no instance. */
  schedule?: () => VNode;
}

export function ProofFold({ result }: { result: BestResult }): VNode | null {
  const extent = lowerExtent(result);
  if (!extent) return null;
  return (
    <Fold
      name="proof"
      title={`${proofTitle(result)} of the lower bound (${extent})`}
      startsOpen={result.status !== 'running' && result.proofRowCount <= MOST_OPEN_ROWS}
    >
      {() => (result.lowerProof ? <Steps result={result} /> : <Rows result={result} />)}
    </Fold>
  );
}

function Rows({ result }: { result: BestResult }): VNode {
  const lines = result.proof.map((row) => ({
    key: row.prefix,
    schedule: () => <RowSchedule result={result} row={row} />,
  }));
  return <ProofLines result={result} table={proofTable(result)} lines={lines} />;
}

function Steps({ result }: { result: BestResult }): VNode {
  const table = useMemo(() => stepTable(result), [result]);
  const lines = wordedSteps(result).map(({ attack, isLast }, at) => ({
    key: `${at} ${attack?.jobs}`,
    schedule: attack && (() => <AttackSchedule result={result} attack={attack} isLast={isLast} />),
  }));
  return <ProofLines result={result} table={table} lines={lines} />;
}

function ProofLines({ result, table, lines }: { result: BestResult; table: Table; lines: ProofLine[] }): VNode {
  const noun = result.lowerProof ? 'Step' : 'Row';
  const paging = usePaging(table.length, result.lowerProof ? STEPS_A_PAGE : undefined);
  const [opened, setOpened] = useState<string[]>([]);
  const toggle = (key: string): void =>
    setOpened(opened.includes(key) ? opened.filter((other) => other !== key) : [...opened, key]);

  const cell = (index: number): VNode => {
    const { key, schedule } = lines[index];
    const number = formatCount(index + 1);
    if (!schedule) return <span class="ordinal-step-number">{number}</span>;
    return (
      <button
        type="button"
        class="ordinal-opener"
        aria-expanded={opened.includes(key)}
        aria-label={`${noun} ${number} as a schedule`}
        onClick={() => toggle(key)}
      >
        {number}
      </button>
    );
  };
  const detail = (index: number): VNode | undefined =>
    opened.includes(lines[index].key) ? lines[index].schedule?.() : undefined;
  const badges = decidingLines(result).map((decides) => (decides ? DECIDING : undefined));
  return (
    <>
      <p>
        {table.caption}. {decidingSentence(result)}
      </p>
      <Pager {...paging} noun={noun} />
      <TableView
        table={table}
        from={paging.from}
        to={paging.to}
        opener={{ title: noun, cell, detail }}
        badges={badges}
        quiet
      />
      <CutNotice table={table} />
    </>
  );
}
