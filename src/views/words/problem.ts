import type { Place, Problem } from '../../core/errors';
import { harmless } from './plain';
import { terminalWidth } from './width';

/** Characters of a long line that are shown on each side of a mistake's start. */
const CONTEXT = 50;

/**
 * The place, the message, and the line with carets under the mistake. `nameOf` names a cell by its index in `sources`;
 * by default the last needs no name, and the others are counted back from it.
 */
export function problemText(problem: Problem, sources: string[], nameOf = cellAbove(sources)): string {
  const { place } = problem;
  const message = problem.message.split('\n').map(harmless).join('\n');
  if (!place) return message;
  const cell = place.cell ?? sources.length - 1;
  const name = place.file ?? nameOf(cell);
  const where = `${name ? `${harmless(name)}, line` : 'Line'} ${place.line}, column ${place.column}`;
  const line = place.file === undefined ? sources[cell]?.split(/\r\n|\r|\n/)[place.line - 1] : undefined;
  return `${where}: ${message}${line?.trim() ? `\n${pointAt(line, place)}` : ''}`;
}

function cellAbove(sources: string[]): (cell: number) => string {
  return (cell) => {
    const distance = sources.length - 1 - cell;
    if (distance <= 0) return '';
    return distance === 1 ? 'The Ordinal cell above' : `${distance} Ordinal cells above`;
  };
}

function pointAt(line: string, place: Place): string {
  const start = place.column - 1;
  const from = Math.max(start - CONTEXT, 0);
  const to = start + CONTEXT;
  const end = (place.endLine ?? place.line) > place.line ? line.length : (place.endColumn ?? place.column) - 1;
  const show = (a: number, b: number): string => harmless(line.slice(a, b).replaceAll('\t', ' '));
  const before = `${from > 0 ? '…' : ''}${show(from, start)}`;
  const carets = '^'.repeat(Math.max(terminalWidth(show(start, Math.min(end, to))), 1));
  return `  ${before}${show(start, to)}${to < line.length ? '…' : ''}\n  ${' '.repeat(terminalWidth(before))}${carets}`;
}

/**
 * The lines of a cell's error output. VS Code does not wrap them, which would hide the mend at a message's end, and it
 * turns `<a href=…>` into a link, which an invisible joiner prevents. The quoted line and its carets are indented.
 */
export function tracebackOf(text: string): string[] {
  const lines = text.replace(/<(?=a\s)/gi, '<\u2060').split('\n');
  return lines.flatMap((line) => (line.startsWith('  ') ? line : (line.match(/\S.{0,79}(?= |$)|\S+/g) ?? '')));
}
