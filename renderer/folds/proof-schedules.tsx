// An opened line of a proof: what the rule must do on its jobs, over the offline schedule.
import type { ComponentChildren, VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { InputError } from '../../src/core/errors';
import type { SavedAttack } from '../../src/results/certificates';
import { attackSchedules, proofRowSchedules } from '../../src/results/claims/schedules';
import type { BestResult, SavedProofRow } from '../../src/results/types';
import { gantt, type GanttRow } from '../../src/views/figures/gantt';
import { formatBoth } from '../../src/views/words/numbers';
import { harmless } from '../../src/views/words/plain';
import { HostContext } from '../host';
import { Chart } from '../panel/chart';

const INDENT = 24;
const WIDEST = 860;

export function RowSchedule({ result, row }: { result: BestResult; row: SavedProofRow }): VNode {
  const rows = (): GanttRow[] => {
    const { schedule, offline } = proofRowSchedules(result, row);
    return [
      { title: 'This assignment', schedule, series: 0 },
      { title: 'Offline schedule', schedule: offline },
    ];
  };
  return (
    <LineDetail result={result} line={row} rows={rows}>
      The assignment <Code text={row.prefix} /> on <Code text={`jobs = ${row.jobs}`} /> has a ratio of at least{' '}
      {formatBoth(row.ratio)}.
    </LineDetail>
  );
}

export function AttackSchedule(props: { result: BestResult; attack: SavedAttack; isLast: boolean }): VNode {
  const { result, attack, isLast } = props;
  const side = result.objective === 'cover' ? 'at most' : 'at least';
  const rows = (): GanttRow[] => {
    const { schedule, offline } = attackSchedules(result, attack);
    return [
      { title: `Such a rule, ${side}`, schedule, series: 0, only: attack.machine },
      { title: 'Offline schedule', schedule: offline },
    ];
  };
  return (
    <LineDetail result={result} line={attack} rows={rows}>
      On <Code text={`jobs = ${attack.jobs}`} />, a rule that keeps the earlier steps
      {isLast ? '' : ' and breaks this one'} gives M{attack.machine}{' '}
      {attack.held === '' ? (
        'no work'
      ) : (
        <>
          {side} the work of <Code text={attack.held} />
        </>
      )}
      . So its ratio is at least {formatBoth(attack.ratio)}.
    </LineDetail>
  );
}

function Code({ text }: { text: string }): VNode {
  return <span class="ordinal-code">{harmless(text)}</span>;
}

interface DetailProps {
  result: BestResult;
  /** What `rows` is made from. */
  line: object;
  rows(): GanttRow[];
  children: ComponentChildren;
}

/** A damaged line says so in its own place, and leaves the rest of the proof to be read and checked. */
function LineDetail({ result, line, rows, children }: DetailProps): VNode {
  const width = Math.min(useContext(HostContext).canvas.width - INDENT, WIDEST);
  const figure = useMemo(() => {
    try {
      return gantt(result, rows());
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }, [result, line]);
  return (
    <div style={{ width: `${width}px` }}>
      <p>{children}</p>
      {figure instanceof InputError ? <p role="alert">{figure.message}</p> : <Chart figure={figure} width={width} />}
    </div>
  );
}
