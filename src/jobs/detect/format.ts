// Tells a file's format from its name where that is telling, and else from its first lines.
import { bpplib } from '../formats/bpplib';
import { counted } from '../formats/counted';
import { csv } from '../formats/csv';
import { jobs } from '../formats/jobs';
import { json } from '../formats/json';
import { pcmax, PCMAX_HEADER } from '../formats/pcmax';
import { plain } from '../formats/plain';
import { swf, SWF_FIELDS } from '../formats/swf';
import { isComment, isProse, withoutBrackets } from '../list-lines';
import type { Format, FileReading } from '../reading';
import { findAcross } from '../tables/across';
import { columnOf, countsUp } from '../tables/columns';
import { SPACES } from '../tables/cut';
import { headingOf } from '../tables/field-counts';
import { isNameHeader, isOneHeader, isSizeHeader, isTitle, speaksOfSizes } from '../tables/headers';
import { findLayout, type Layout } from '../tables/layout';
import { BY_WORDS } from '../tables/spaced';
import { SAMPLE_ROWS } from '../tables/table';
import { firstOf, filledLines, textAt } from '../text';
import { isMissing, isValue } from '../values/value';
import { listWords, wordAt, wordsOf } from '../words';
import { ambiguousFormat, withWayOut } from './ambiguous';
import { hasShape } from './counts';
import { detectList } from './list';

const BY_EXTENSION = new Map(Object.entries({ jobs, json, jsonl: json, ndjson: json, swf, bpp: bpplib }));
const JSON_START = /^(?:\{\s*(?:["}]|$)|\[\s*(?:[-\d"[\]{]|$))/;
/** Not `m =`, which also heads the files of other programs. */
const OUR_SETTING = /^(?:[sp]\s*=|speeds\s*(?:=|:\s*\d))/i;
const LONGEST_LINE = 2000;

export function formatByName(path: string): Format | undefined {
  return BY_EXTENSION.get(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '');
}

export function detectFormat(reading: FileReading): Format {
  const { text, path, options } = reading;
  const lines = firstLines(text);
  const isTable = /\.[ct]sv$/i.test(path);
  if (reading.printed === 'list' || isEnclosedList(text)) return plain;
  if (JSON_START.test(lines[0] ?? '') && (!isTable || /[\]}]/.test(text.trimEnd().slice(-1)))) return json;
  if (lines.some((line) => PCMAX_HEADER.test(line))) return pcmax;
  if (isWorkload(lines)) return swf;
  if (lines.some((line) => OUR_SETTING.test(line))) return jobs;
  if (options.column !== undefined) return csv;
  // The first number of each line is the index, whether it counts up or not.
  if (reading.printed === 'series' && lines.every((line) => /^\d+ .*\d$/.test(line))) return jobs;

  const layout = findLayout(text);
  const { header, width, cut, sample } = layout;
  const spaced = cut.delimiter === SPACES;
  if (findAcross(text, cut)) return csv;
  if (isNamesAndSizes(text, layout)) return jobs;
  if (isHeadedTable(text, layout)) return csv;
  if (beginsWithCounts(lines) && hasShape(reading, listWords(reading).words)) {
    return options.instance === undefined ? withWayOut(reading, counted, plain) : counted;
  }

  if (isList(lines)) return detectList(reading, isTable);
  // Names with spaces in them make lines of unequal width, and the first of those must not pass for a title.
  const above = text.slice(0, layout.start).split('\n');
  const ragged = layout.regularity < 1 || above.some((line) => /^[^#].*\d\s*$/.test(line) && !speaksOfSizes(line));
  if (width < 2 || (spaced && ragged && !header)) return jobs;
  if (cut.delimiter === ',' && !isTable && sample.every((row) => row.length <= 2 && /\s\d+$|^\d+$/.test(row[0]))) {
    throw ambiguousFormat(reading, 'Each comma could be a decimal mark, or stand between a name and its size', [
      [jobs, 'for decimal marks'],
      [csv, 'for two columns'],
    ]);
  }
  return csv;
}

/** `Name Duration` above names that hold spaces, where nothing is aligned. */
function isNamesAndSizes(text: string, { header, cut, sample }: Layout): boolean {
  if (cut !== BY_WORDS || header?.filled !== 2) return false;
  const [name, size] = header.cells.map((cell) => textAt(text, cell));
  const endsInSize = (cells: string[]): boolean => cells.findIndex(isValue) === cells.length - 1;
  return (
    isNameHeader(name) && isSizeHeader(size) && sample.every(endsInSize) && sample.some((cells) => cells.length > 2)
  );
}

/** Between spaces, a title above a wrapped list could pass for a header. */
function isHeadedTable(text: string, layout: Layout): boolean {
  const { header, width, cut, sample } = layout;
  if (!header) return false;
  const { headers, reason } = headingOf(text, layout);
  if (cut.delimiter !== SPACES) return header.filled > 1 || reason !== undefined;
  const areNumbers = sample.every((cells) => cells.every(isValue));
  const namesSizes = headers.some(isSizeHeader);
  const mayBeTitle = isTitle(textAt(text, header).trim());
  // One line of numbers is a list, as R prints one below its names, unless a size stands under its header.
  if (areNumbers && sample.length === 1 && !(cut.isPadded && namesSizes && !mayBeTitle)) return false;
  if (cut.isPadded) return true;
  const mayBeList = areNumbers && !countsUp(columnOf(sample, 0));
  if (reason) return !(mayBeList && mayBeTitle);
  if (header.filled < 2 || sample.length < 2) return false;
  if (mayBeList && mayBeTitle && header.filled === 2 && isOneHeader(headers[0], headers[1])) return false;
  // A header with a word too many or too few is for the table's reader to explain or refuse.
  const isNear = width <= header.filled + 1 && sample.some((cells) => cells.length > 1);
  return header.filled === width || (namesSizes && !mayBeTitle && isNear);
}

function beginsWithCounts(lines: string[]): boolean {
  return /^\d+(?:[ \t]+\d+){0,2}$/.test(lines.find((line) => !isProse(line)) ?? '');
}

function firstLines(text: string): string[] {
  return firstOf(filledLines(text), 2 * SAMPLE_ROWS)
    .map(({ start, end }) => text.slice(start, Math.min(end, start + LONGEST_LINE)))
    .filter((line) => !isComment(line));
}

/** `{5, 4, 3}` and `[5 4 3]` are not JSON, as `[5, 4, 3]` and `{}` are. */
function isEnclosedList(text: string): boolean {
  const inside = textAt(text, withoutBrackets(text));
  const isJson = text.trimStart().startsWith('[') && inside.includes(',');
  return inside.length < text.length && !isJson && /\d/.test(inside) && !/[^\d\s.,eE+/-]/.test(inside);
}

function isWorkload(lines: string[]): boolean {
  const records = lines.filter((line) => !line.startsWith(';'));
  const commented = lines.some((line) => /^;\s*\w+\s*:/.test(line));
  const fields = records[0]?.split(/\s+/) ?? [];
  return fields.length === SWF_FIELDS.length ? commented || fields.includes('-1') : commented && records.length === 0;
}

/** Whether the lines below any title are mostly numbers and nothing else. */
function isList(lines: string[]): boolean {
  const first = lines.findIndex((line) => !isProse(line));
  if (first < 0) return lines.length === 0;
  const wordy = lines.filter(
    (line) => isProse(line) && /[\s,;|][\d"]/.test(line) && !/^[nm] *= *\d+$/i.test(line),
  ).length;
  const numeric = lines.slice(first).filter(isNumbers).length;
  return 2 * numeric >= lines.length - first && wordy <= Math.max(1, numeric / 2) && (first < 2 || wordy < first);
}

function isNumbers(line: string): boolean {
  if (isValue(line)) return true;
  if (line.includes('|')) return false;
  const words = wordsOf(line, [{ start: 0, end: line.length }], true);
  const values = Array.from({ length: words.count }, (_, index) => wordAt(line, words, index));
  const bad = values.filter((word) => !isValue(word) && !isMissing(word)).length;
  return bad === 0 || (!isProse(line) && 4 * bad <= values.length) || (values.length === 1 && !isProse(line));
}
