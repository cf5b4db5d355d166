import { machineCountOf } from '../../results/machines';
import type { Result } from '../../results/types';
import { formulaLines } from '../formula/csv';
import { proofLines } from './proof';
import {
  boundLines,
  comparisonLines,
  jobLines,
  sampleLines,
  savedLoadCount,
  sweepLines,
  valueLines,
  worstLines,
} from './tables';

/** One table with one header row. A result that was cut says so on a last line that starts with `#`. */
export function resultCsv(result: Result): string {
  const csv = `${linesOfKind(result).join('\r\n')}\r\n`;
  // Without the mark, Excel takes the file for a legacy code page. ASCII needs none, and some readers trip on it.
  return /[\u0080-\uffff]/.test(csv) ? `\ufeff${csv}` : csv;
}

function linesOfKind(result: Result): string[] {
  switch (result.kind) {
    case 'evaluation':
    case 'assignment':
      return jobLines(result).concat(cutLine(result.jobs.length, result.jobCount, 'jobs'));
    case 'bound':
      return boundLines(result);
    case 'comparison':
      return comparisonLines(result).concat(cutLine(savedLoadCount(result), machineCountOf(result), 'machines'));
    case 'worst':
      return worstLines(result);
    case 'best':
      return proofLines(result).concat(cutLine(result.proof.length, result.proofRowCount, 'rows'));
    case 'sweep':
      return sweepLines(result).concat(cutLine(result.points.length, result.pointCount, 'points'));
    case 'formula':
      return formulaLines(result).concat(cutLine(result.pieces.length, result.pieceCount, 'pieces'));
    case 'sample':
      return sampleLines(result);
    case 'value':
      return valueLines(result);
  }
}

function cutLine(shown: number, total: number, things: string): string[] {
  return shown < total ? [`# Only ${shown} of ${total} ${things} were saved with this result.`] : [];
}
