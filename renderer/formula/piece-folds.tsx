// The pieces and gaps of a formula. Each opens to its rule and its proof.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { FormulaResult } from '../../src/results/types';
import { excessTable, isSavedGap, sectionsOf, sectionTable, type SavedSection } from '../../src/views/formula/report';
import { formatCount } from '../../src/views/words/numbers';
import { Fold } from '../folds/fold';
import { CutNotice, PagedTable, Pager, usePaging } from '../folds/pager';
import { TableView } from '../folds/table-view';
import { PieceDetail } from './piece-detail';

export function PieceFolds({ result }: { result: FormulaResult }): VNode {
  const count = formatCount(result.pieceCount);
  return (
    <>
      <Fold name="pieces" title={`Table of pieces (${count}), with their rules and proofs`}>
        {() => <Pieces result={result} />}
      </Fold>
      {result.excesses.length > 0 && (
        <Fold name="excess" title="Excess over c(s) of Theorem 2.1">
          {() => <PagedTable table={excessTable(result)} quiet />}
        </Fold>
      )}
    </>
  );
}

/** Not its number: pieces move while the search goes on. */
function keyOfSection({ from, to }: SavedSection): string {
  return `${from.exact} ${to.exact}`;
}

function Pieces({ result }: { result: FormulaResult }): VNode {
  const sections = useMemo(() => sectionsOf(result), [result]);
  const table = useMemo(() => sectionTable(result), [result]);
  const paging = usePaging(table.length);
  const [opened, setOpened] = useState<string | undefined>(undefined);

  const cell = (index: number): VNode => {
    const key = keyOfSection(sections[index]);
    const number = formatCount(index + 1);
    return (
      <button
        type="button"
        class="ordinal-opener"
        aria-expanded={key === opened}
        aria-label={`Row ${number}: the proof of this ${isSavedGap(sections[index]) ? 'gap' : 'piece'}`}
        onClick={() => setOpened(key === opened ? undefined : key)}
      >
        {number}
      </button>
    );
  };
  const detail = (index: number): VNode | undefined =>
    keyOfSection(sections[index]) === opened ? (
      <PieceDetail key={opened} result={result} section={sections[index]} />
    ) : undefined;
  return (
    <>
      <Pager {...paging} />
      <TableView table={table} from={paging.from} to={paging.to} opener={{ title: 'Row', cell, detail }} quiet />
      <CutNotice table={table} />
    </>
  );
}
