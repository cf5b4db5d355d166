import { InputError, type Place } from '../../core/errors';
import { Mistake, type TextSpan } from './mistake';

/** A cell's text, with the offset at which each line starts. */
export interface CellText {
  source: string;
  lineStarts: number[];
}

export function cellTextOf(source: string): CellText {
  const breaks = source.matchAll(/\r\n?|\n/g);
  return { source, lineStarts: [0, ...Array.from(breaks, (match) => match.index + match[0].length)] };
}

function lineAt({ lineStarts }: CellText, offset: number): number {
  let low = 0;
  let high = lineStarts.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (lineStarts[middle] <= offset) low = middle;
    else high = middle;
  }
  return low;
}

export function placeOf(text: CellText, cell: number, span: TextSpan): Place {
  const line = lineAt(text, span.start);
  const endLine = lineAt(text, span.end);
  return {
    cell,
    line: line + 1,
    column: span.start - text.lineStarts[line] + 1,
    endLine: endLine + 1,
    endColumn: span.end - text.lineStarts[endLine] + 1,
  };
}

/** A mistake that knows its cell. It keeps the offsets and fixes, which the editor uses. */
export class PlacedMistake extends InputError {
  constructor(
    readonly mistake: Mistake,
    text: CellText,
    readonly cell: number,
  ) {
    super(mistake.code, mistake.message, placeOf(text, cell, mistake.span));
  }
}

/** Runs `work` on one cell's syntax, and places in that cell any mistake that has no cell yet. */
export function inCell<T>(text: CellText, cell: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Mistake ? new PlacedMistake(error, text, cell) : error;
  }
}
