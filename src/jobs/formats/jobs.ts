// Our own format: `s =` and `p =` lines, `#` comments, and one job a line.
import { addJob, flag, lineOf, quote, skip, type Format, type Reading } from '../reading';
import { declareSetting } from '../settings';
import { spanAt } from '../spans';
import { isNameHeader, isSizeHeader } from '../tables/headers';
import { isDigit, isGap, linesOf, textAt, trimmed } from '../text';
import { isTotalLabel, skipTotal } from '../totals';
import type { Span } from '../types';
import { isValue } from '../values/value';

export const SETTING_LINE = /^([sp])\s*=/i;
/** `rule = lpt` or `m=2`, but not the job `n=100 2.5`. */
const OTHER_SETTING = /^\w+(?:\s+=|=\s|=\S*$)/;
/** The most words in one size: `1 d 2 h 3 min 4 s`. */
const SIZE_WORDS = 8;
const ONE_JOB = 'Write one job a line, as "size" or "name size"';

export const jobs: Format = {
  name: 'jobs',
  title: 'a job list',
  doc: 'Optional `s =` and `p =` lines, `#` comments, then one job a line, as `size` or `name size`.',
  read(reading) {
    const { text } = reading;
    const numbered: number[] = [];
    for (const whole of linesOf(text)) {
      const line = withoutComment(text, whole);
      const written = textAt(text, line);
      if (written === '' || (written.includes('=') && readSetting(reading, line, written))) continue;
      const size = sizeOfLine(text, line);
      const label = textAt(text, trimmed(text, line.start, size.start));
      if (label === '') addJob(reading, size, '', line);
      else if (readNamedJob(reading, line, label, size) && startsAsNumber(label) && isValue(label)) {
        numbered.push(reading.names.length - 1);
      }
    }
    checkNumbered(reading, numbered);
  },
};

function readSetting(reading: Reading, line: Span, written: string): boolean {
  const setting = SETTING_LINE.exec(written);
  if (setting) {
    const value = trimmed(reading.text, line.start + setting[0].length, line.end);
    declareSetting(reading, setting[1].toLowerCase() === 's' ? 's' : 'p', value, line);
  } else if (OTHER_SETTING.test(written)) {
    flag(reading, line, 'unknown-setting', `A job file sets only s and p, not ${quote(reading, line)}. ${ONE_JOB}.`);
  } else return false;
  return true;
}

/** Whether the line was a job. */
function readNamedJob(reading: Reading, line: Span, label: string, size: Span): boolean {
  const name = nameOf(label);
  if (startsAsNumber(label) && isNumberList(label)) {
    const message = `${quote(reading, line)} is not one job. ${ONE_JOB}, and quote a name that is made of numbers.`;
    flag(reading, line, 'several-sizes', message);
  } else if (label.length === 2 && /^[sp]:$/i.test(label)) {
    flag(reading, line, 'unknown-setting', `Write "${name} =" to set ${name}, or drop the colon to name a job.`);
  } else if (label[0] !== '"' && isTotalLabel(name)) {
    skipTotal(reading, size);
  } else if (reading.names.length === 0 && isNameHeader(name) && isSizeHeader(textAt(reading.text, size))) {
    skip(reading, line, 'a header');
  } else {
    addJob(reading, size, name, line);
    return true;
  }
  return false;
}

/** A `#` begins a comment, but not within a name such as `C#` or between quotes. */
function withoutComment(text: string, line: Span): Span {
  const written = textAt(text, line);
  if (!written.includes('#')) return line;
  const quoted = written[0] === '"' ? written.indexOf('"', 1) + 1 : 0;
  const comment = /(?:^|[\s=])[\d.,/]*#/.exec(written.slice(quoted));
  return comment ? trimmed(text, line.start, line.start + quoted + comment.index + comment[0].length - 1) : line;
}

/** The last word, or as many of the last words as make one duration. */
function sizeOfLine(text: string, line: Span): Span {
  const wordStart = (end: number): number => {
    while (end > line.start && !isGap(text, end - 1)) end--;
    return end;
  };
  const size = { start: wordStart(line.end), end: line.end };
  if (isDigit(text.charCodeAt(line.end - 1))) return size;
  if (text[line.end - 1] === '"') {
    const open = text.lastIndexOf('"', line.end - 2);
    if (open >= line.start && open < line.end - 1) return { start: open + 1, end: line.end - 1 };
  }
  for (let start = size.start, words = 1; start > line.start && words < SIZE_WORDS; words++) {
    start = wordStart(trimmed(text, line.start, start).end);
    const longer = text.slice(start, line.end);
    // In `job 1 200 s` the 1 belongs to the name.
    if (!/\d\s+\d/.test(longer) && isValue(longer)) size.start = start;
  }
  return size;
}

/** Without the quotes around it, the punctuation after it, and the opening quote of the size. */
function nameOf(label: string): string {
  if (!':,;"'.includes(label[label.length - 1])) return label;
  return /^"(.*?)"[\s:,;"]*$/.exec(label)?.[1] ?? label.replace(/[:,;]? ?"?$/, '');
}

function startsAsNumber(label: string): boolean {
  return isDigit(label.charCodeAt(0)) || label[0] === '.' || label[0] === '-';
}

/** What stands before the last number of `5 4 3`, `5, 4`, `15 x 3` or `1 / 2`. */
function isNumberList(label: string): boolean {
  const words = label.split(/[\s;x×*/+]+|,(?!\d)/, 50);
  return words.length > 1 && words.every((word) => word === '' || isValue(word));
}

/** `7 120` is job 7 in a list where every job has a name. Among bare sizes it may be two of them, or 7,120. */
function checkNumbered(reading: Reading, numbered: number[]): void {
  if (numbered.length === 0) return;
  if (!reading.names.includes('')) {
    const first = spanAt(reading.records, numbered[0]);
    reading.notes.push(
      `In lines such as ${quote(reading, first)} (line ${lineOf(reading, first)}) the first number is the job's name.`,
    );
    return;
  }
  for (const job of numbered) {
    const line = spanAt(reading.records, job);
    const message = `${quote(reading, line)} could be one size, two, or a name and a size. ${ONE_JOB}, and quote a name that is a number.`;
    flag(reading, line, 'several-sizes', message);
  }
}
