// The wording that notes and messages share. A note's length never grows with the file.
import { excerpt } from '../core/errors';
import type { FileReading } from './reading';

const MOST_LISTED = 12;

export function amount(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b and c`; or `a, b and 7 more` where `total` is more than are given or fit. */
export function listed(items: string[], conjunction = 'and', total = items.length): string {
  const shown = items.slice(0, MOST_LISTED).map((item) => excerpt(item));
  const last = total > shown.length ? `${total - shown.length} more` : shown.pop();
  return shown.length === 0 ? (last ?? '') : `${shown.join(', ')} ${conjunction} ${last}`;
}

export function skipNotes(reading: FileReading): string[] {
  return [...reading.skipped].map(([reason, { count, offsets }]) => {
    const lines = [...new Set(offsets.map((offset) => String(reading.locate(offset).line)))];
    const where = `${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}${count > offsets.length ? ', …' : ''}`;
    return `Skipped ${amount(count, 'row')} (${where}): ${reason}.`;
  });
}
