// What each kind of result has to unfold.
import type { VNode } from 'preact';
import type { Result } from '../../src/results/types';
import { estimateTable, longPattern, longValues, machineTable } from '../../src/views/panels/details';
import { growthTable, hasGrowth } from '../../src/views/report/adversary';
import { sweepReport } from '../../src/views/report/sweep';
import type { Table } from '../../src/views/report/types';
import { formatCount } from '../../src/views/words/numbers';
import { harmless } from '../../src/views/words/plain';
import { NoteFold } from '../panel/notes';
import { PieceFolds } from '../formula/piece-folds';
import type { Overrides } from '../sliders/use-preview';
import { Fold } from './fold';
import { JobRows } from './job-rows';
import { PagedTable } from './pager';
import { ProofFold } from './proof';

export function Folds({ result, overrides }: { result: Result; overrides: Overrides }): VNode {
  const long = longValues(result);
  const pattern = longPattern(result);
  const machines = machineTable(result);
  const paged = (name: string, title: string, table: Table): VNode => (
    <Fold name={name} title={title}>
      {() => <PagedTable table={table} quiet={name === 'points'} />}
    </Fold>
  );
  return (
    <div class="ordinal-folds">
      {(result.kind === 'evaluation' || result.kind === 'assignment') && result.jobCount > 0 && (
        <Fold
          name="jobs"
          title={`Table of jobs (${formatCount(result.jobCount)})`}
          startsOpen={result.kind === 'assignment'}
        >
          {() => <JobRows result={result} overrides={overrides} />}
        </Fold>
      )}
      {machines && paged('machines', 'Table of machines', machines)}
      {result.kind === 'evaluation' &&
        result.estimates.length > 0 &&
        paged('lemmas', 'Estimates of Lemmas 3.2 and 3.3', estimateTable(result.estimates))}
      {result.kind === 'worst' &&
        hasGrowth(result) &&
        paged('growth', 'Table of the growth with n', growthTable(result))}
      {result.kind === 'sweep' && paged('points', 'Table of points', sweepReport(result).tables[0])}
      {result.kind === 'best' && <ProofFold result={result} />}
      {pattern && (
        <Fold name="pattern" title="The rule's pattern">
          {() => <p class="ordinal-code">{harmless(pattern)}</p>}
        </Fold>
      )}
      {result.kind === 'formula' && <PieceFolds result={result} />}
      {long.length > 0 && (
        <Fold name="exact" title="Exact values">
          {() => (
            <dl class="ordinal-exact">
              {long.map(([name, exact]) => (
                <>
                  <dt>{harmless(name)}</dt>
                  <dd class="ordinal-code">{exact}</dd>
                </>
              ))}
            </dl>
          )}
        </Fold>
      )}
      {result.notes.map((note) => (
        <NoteFold note={note} />
      ))}
    </div>
  );
}
