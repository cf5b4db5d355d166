// An opened piece or gap. A proof that was too long to save is fetched from the extension.
import type { VNode } from 'preact';
import { useContext, useEffect, useMemo, useState } from 'preact/hooks';
import { InputError } from '../../src/core/errors';
import type { FormulaResult, IntervalProof, SavedPiece } from '../../src/results/types';
import { patternStrip } from '../../src/views/figures/rank-strip';
import { HOW_TO_READ_ATTACKS, proofTables } from '../../src/views/formula/proof';
import { isSavedGap, type SavedSection } from '../../src/views/formula/report';
import { harmless } from '../../src/views/words/plain';
import { messageOf } from '../extension';
import { PagedTable } from '../folds/pager';
import { HostContext } from '../host';
import { Chart } from '../panel/chart';

const INDENT = 24;

interface Props<Section> {
  result: FormulaResult;
  section: Section;
}

/** The proof, or why it is not here. */
function useProof({ result, section }: Props<SavedSection>): IntervalProof | string {
  const { extension } = useContext(HostContext);
  const [fetched, setFetched] = useState<IntervalProof | string>('Fetching its proof…');
  const canFetch = !section.proof && extension !== undefined && result.status !== 'running';
  useEffect(() => {
    if (!canFetch) return;
    extension.ask({ type: 'piece-proof', result, from: section.from.exact, to: section.to.exact }).then(
      (reply) => setFetched(reply.type === 'piece-proof' ? reply.proof : 'Its proof did not come.'),
      (error) => setFetched(messageOf(error)),
    );
  }, [canFetch]);
  if (section.proof) return section.proof;
  if (result.status === 'running') return 'Its proof is shown once the search ends.';
  return canFetch ? fetched : 'Its proof was too long to save. The JSON export has it.';
}

export function PieceDetail({ result, section }: Props<SavedSection>): VNode {
  const host = useContext(HostContext);
  const width = host.canvas.width - INDENT;
  const narrowed = useMemo(() => ({ ...host, canvas: { ...host.canvas, width } }), [host]);
  const proof = useProof({ result, section });
  const tables = typeof proof === 'string' ? [] : proofTables(result, section, proof);
  const remark = tables.length > 0 ? HOW_TO_READ_ATTACKS : 'These bounds need no proof.';
  return (
    <HostContext.Provider value={narrowed}>
      <div class="ordinal-piece" style={{ width: `${width}px` }}>
        {!isSavedGap(section) && <RuleAndJobs result={result} section={section} />}
        {tables.map((table) => (
          <PagedTable table={table} />
        ))}
        <p class="ordinal-muted" role="status">
          {typeof proof === 'string' ? harmless(proof) : remark}
        </p>
      </div>
    </HostContext.Provider>
  );
}

/** A damaged rule says so in its own place. */
function RuleAndJobs({ result, section }: Props<SavedPiece>): VNode {
  const { canvas } = useContext(HostContext);
  const strip = useMemo(() => {
    const machines = { speeds: [], machineCount: result.speedsInS.length };
    try {
      return patternStrip(result.of === 'best' ? 'A best rule' : 'The rule', section.rule, result.n, machines);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }, [section.rule, result.n]);
  return (
    <>
      {strip instanceof InputError ? (
        <p role="alert">{strip.message}</p>
      ) : (
        <Chart figure={strip} width={canvas.width} />
      )}
      {section.instance !== '' && (
        <p>
          The rule has this ratio on <span class="ordinal-code">{harmless(`jobs = ${section.instance}`)}</span>.
        </p>
      )}
    </>
  );
}
