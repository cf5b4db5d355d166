// Is `1,234` a thousand or one? The other sizes of the file decide, or else its delimiter, or else the user.
import { mistake, quote, quoteWithLine, type FileReading } from '../reading';
import { spanAt } from '../spans';
import { textAt } from '../text';
import type { Span } from '../types';
import type { DecimalMark } from './number';
import { isValue } from './value';

export const DECIMAL_MARKS = new Map<string, DecimalMark>([
  ['point', '.'],
  ['comma', ','],
]);

export interface Notation {
  mark: DecimalMark;
  /** Why, to complete a sentence. */
  evidence?: string;
}

const POINT = 46;
const COMMA = 44;
const SAMPLE_SIZES = 1000;

export function settleNotation(reading: FileReading): Notation {
  const { text, sizes, options, delimiter } = reading;
  const given = DECIMAL_MARKS.get(options.decimal ?? '');
  if (given) return { mark: given, evidence: `decimal = "${options.decimal}" says` };
  if (delimiter !== ';' && !text.includes(',')) return pointByDefault(reading);

  const doubtful = new Map<string, Span>();
  for (let job = 0; job < sizes.count; job++) {
    if (!hasMark(text, sizes.starts[job], sizes.ends[job])) continue;
    const span = spanAt(sizes, job);
    const value = textAt(text, span);
    const either = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\s*[a-zµμ]+)?$/i.exec(value)?.[1];
    if (either) doubtful.set(either, doubtful.get(either) ?? span);
    else if (isValue(value)) {
      return { mark: markOf(value), evidence: `${quoteWithLine(reading, span)} shows` };
    }
  }

  const point = doubtful.get('.');
  const comma = doubtful.get(',');
  if (comma && !point && delimiter === ',') return { mark: '.', evidence: 'commas between the fields suggest' };
  if (comma && !point && delimiter === ';') return { mark: ',', evidence: 'semicolons between the fields suggest' };
  const open = comma ?? (delimiter === ';' ? point : undefined);
  if (!open) return pointByDefault(reading);
  const value = textAt(text, open);
  const byPoint = value.replace(',', '');
  const byComma = value.replace('.', '').replace(',', '.');
  const message = `"${value}" could be ${byPoint} or ${byComma}. Set decimal = "point" for the first, or "comma" for the second.`;
  throw mistake(reading, open, 'ambiguous-number', message, {
    option: 'decimal',
    candidates: [...DECIMAL_MARKS.keys()],
  });
}

/** In `1.200` beside `950`, the point may well set thousands apart, and then the ratios are others. */
function pointByDefault(reading: FileReading): Notation {
  const { text, sizes } = reading;
  const sample = Array.from({ length: Math.min(sizes.count, SAMPLE_SIZES) }, (_, job) => spanAt(sizes, job));
  const grouped = sample.find((span) => /^[1-9]\d{0,2}(?:\.\d{3}){2,9}$/.test(textAt(text, span)));
  if (grouped) return { mark: ',', evidence: `${quoteWithLine(reading, grouped)} shows` };
  const pointed = sample.filter((span) => !/^\d{1,3}$/.test(textAt(text, span)));
  const doubtful = pointed.every((span) => /^[1-9]\d{0,2}\.\d{3}$/.test(textAt(text, span)));
  if (doubtful && pointed.length > 0 && pointed.length < sample.length) {
    reading.notes.push(
      `The point in ${quote(reading, pointed[0])} was read as a decimal mark. If it sets thousands apart, set decimal = "comma".`,
    );
  }
  return { mark: '.' };
}

function hasMark(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT || code === COMMA) return true;
  }
  return false;
}

/** The last mark of a value is its decimal mark, unless that one is repeated and so groups thousands. */
function markOf(value: string): DecimalMark {
  const last = value.lastIndexOf(',') > value.lastIndexOf('.') ? ',' : '.';
  if (!/([.,])\d+\1\d+\D*$/.test(value)) return last;
  return last === ',' ? '.' : ',';
}
