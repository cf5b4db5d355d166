// The table of jobs. Pages past the saved rows come from the extension.
import type { VNode } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { JobRow } from '../../src/results/parts';
import type { AssignmentResult, EvaluationResult } from '../../src/results/types';
import { jobTable } from '../../src/views/report/parts';
import { formatCount } from '../../src/views/words/numbers';
import { optimumTitle } from '../../src/views/words/phrases';
import { keyOf, messageOf } from '../extension';
import { HostContext } from '../host';
import type { Overrides } from '../sliders/use-preview';
import { Pager, usePaging } from './pager';
import { TableView } from './table-view';

type Listed = EvaluationResult | AssignmentResult;

/** Each request runs the cell again, so it brings the next few pages too. */
const FETCHED_ROWS = 200;

interface Batch {
  result: Listed;
  start: number;
  rows: JobRow[];
  failure?: string;
}

export function JobRows({ result, overrides }: { result: Listed; overrides: Overrides }): VNode {
  const { extension } = useContext(HostContext);
  const { jobs, jobCount } = result;
  const canFetch = extension && result.status !== 'running';
  const paging = usePaging(canFetch ? jobCount : jobs.length);
  const { from, to } = paging;
  const start = to <= jobs.length ? undefined : from - (from % FETCHED_ROWS);
  const [batch, setBatch] = useState<Batch | undefined>(undefined);
  useEffect(() => {
    if (start === undefined || !extension) return undefined;
    let current = true;
    const settle = (rows: JobRow[], failure?: string): void =>
      void (current && setBatch({ result, start, rows, failure }));
    extension.ask({ type: 'rows', key: keyOf(result), from: start + 1, count: FETCHED_ROWS, ...overrides }).then(
      (reply) => settle(reply.type === 'rows' ? reply.rows : []),
      (error) => settle([], messageOf(error)),
    );
    return () => void (current = false);
  }, [result, start, extension, overrides]);

  const fetched = batch?.result === result && batch.start === start ? batch : undefined;
  const rows = start === undefined ? jobs.slice(from, to) : (fetched?.rows.slice(from - start, to - start) ?? []);
  const offline = result.kind === 'evaluation' ? optimumTitle(result.proven) : undefined;
  return (
    <>
      <Pager {...paging} />
      {rows.length > 0 && <TableView table={jobTable(rows, jobCount, offline)} quiet />}
      {start !== undefined && !fetched && <p role="status">Fetching these rows…</p>}
      {fetched?.failure && <p role="alert">{fetched.failure}</p>}
      {!canFetch && jobs.length < jobCount && (
        <p class="ordinal-muted">{`The first ${formatCount(jobs.length)} of ${formatCount(jobCount)} jobs are saved here.`}</p>
      )}
    </>
  );
}
