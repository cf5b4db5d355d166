import type { Result } from '../../results/types';
import { formulaReport } from '../formula/report';
import { formatCount } from '../words/numbers';
import { statusSentence } from '../words/phrases';
import { bestReport, worstReport } from './adversary';
import { boundReport } from './bound';
import { assignmentReport, comparisonReport, evaluationReport } from './instance';
import { sampleReport } from './sample';
import { sweepReport } from './sweep';
import type { Report, Table } from './types';
import { valueReport } from './value';

export function reportOf(result: Result): Report {
  const report = reportOfKind(result);
  const status = statusSentence(result);
  return {
    ...report,
    sentences: [...(status ? [status] : []), ...report.sentences, ...result.notes],
    tables: report.tables.filter(({ length }) => length > 0),
  };
}

/** Undefined if no row is missing. */
export function cutSentence(table: Table, shown: number): string | undefined {
  const total = Math.max(table.total ?? 0, table.length);
  if (shown >= total) return undefined;
  return `${formatCount(shown)} of ${formatCount(total)} rows are shown${table.thin ? ', evenly spread' : ''}.`;
}

function reportOfKind(result: Result): Report {
  switch (result.kind) {
    case 'evaluation':
      return evaluationReport(result);
    case 'assignment':
      return assignmentReport(result);
    case 'bound':
      return boundReport(result);
    case 'comparison':
      return comparisonReport(result);
    case 'worst':
      return worstReport(result);
    case 'best':
      return bestReport(result);
    case 'sweep':
      return sweepReport(result);
    case 'formula':
      return formulaReport(result);
    case 'sample':
      return sampleReport(result);
    case 'value':
      return valueReport(result);
  }
}
