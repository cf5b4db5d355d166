// Our own format: settings, `#` comments, and one job a line.
import { bareName, sizeOfLine, withoutComment } from '../job-line';
import { isTotalLabel } from '../labels';
import { declareCount, declareSpeeds } from '../machines';
import { addJob, flag, lineOf, quote, skip, type Format, type FileReading } from '../reading';
import { declareSetting } from '../settings';
import { spanAt } from '../spans';
import { isNameHeader, isSizeHeader } from '../tables/headers';
import { SAMPLE_ROWS } from '../tables/table';
import { isDigit, filledLines, textAt, trimmed } from '../text';
import { skipTotal } from '../totals';
import type { Span } from '../types';
import { isValue } from '../values/value';

const SETTING_LINE = /^([spm]|speeds)\s*=/i;
/** `rule = lpt` or `n=2`, but not the job `n=100 2.5`. */
const OTHER_SETTING = /^\w+(?:\s+=|=\s|=\S*$)/;
/** What stands before the last number of `build 5 4 3`, `build 5, 4` or `build 15 x 3`. */
const LIST_END = /(?:^|\s)[\d.]+(?:\s+[\d.]+|\s*[,;x×*/+])$/;
/** What stands before the size in `12.5` and `build 12.5`. Such lines are spared the checks that others need. */
const SIMPLE_NAME = /(?:[A-Za-z][\w./-]+[ \t])?(?=[\d.]+(?:\r?\n|$))/;
const ONE_JOB = 'Write one job a line, as "size" or "name size"';

export const jobs: Format = {
  name: 'jobs',
  title: 'a job list',
  doc: 'Optional lines that set `s`, `p`, `m` or `speeds`, `#` comments, then one job a line, as `size` or `name size`.',
  read(reading) {
    const { text } = reading;
    const numbered: number[] = [];
    let hasOddLines = false;
    const simple = new RegExp(SIMPLE_NAME, 'y');
    for (const whole of filledLines(text)) {
      simple.lastIndex = whole.start;
      if (simple.test(text)) {
        const size = { start: simple.lastIndex, end: whole.end };
        const name = text.slice(whole.start, Math.max(whole.start, size.start - 1));
        if (isTotalLabel(name)) skipTotal(reading, size);
        else addJob(reading, size, name, whole);
        continue;
      }
      const line = withoutComment(text, whole);
      const written = textAt(text, line);
      if (written === '' || (written.includes('=') && readSetting(reading, line, written))) continue;
      hasOddLines = true;
      const size = sizeOfLine(text, line);
      const label = textAt(text, trimmed(text, line.start, size.end < line.end ? size.start - 1 : size.start));
      if (label === '') addJob(reading, size, '', line);
      else if (readNamedJob(reading, line, label, size) && startsAsNumber(label) && isValue(label)) {
        numbered.push(reading.names.length - 1);
      }
    }
    checkNumbered(reading, numbered);
    if (hasOddLines) remarkSplitNumber(reading);
  },
};

function readSetting(reading: FileReading, line: Span, written: string): boolean {
  const setting = SETTING_LINE.exec(written);
  if (setting) {
    const value = trimmed(reading.text, line.start + setting[0].length, line.end);
    const name = setting[1].toLowerCase();
    if (name === 's' || name === 'p') declareSetting(reading, name, value, line);
    else if (name === 'm') declareCount(reading, value, line);
    else declareSpeeds(reading, value, line);
  } else if (OTHER_SETTING.test(written)) {
    const message = `A job file sets only s, p, m and speeds, not ${quote(reading, line)}. ${ONE_JOB}.`;
    flag(reading, line, 'unknown-setting', message);
  } else return false;
  return true;
}

/** Whether the line was a job. */
function readNamedJob(reading: FileReading, line: Span, label: string, size: Span): boolean {
  const name = bareName(label);
  if (/^speeds:? +\d/i.test(label)) {
    flag(reading, line, 'unknown-setting', 'Write "speeds =" to set the speeds, or quote the name of a job.');
  } else if (
    (startsAsNumber(label) && isNumberList(label)) ||
    (label.includes(' ') && LIST_END.test(label.slice(-100)))
  ) {
    const message = `${quote(reading, line)} is not one job. ${ONE_JOB}, and quote a name that ends in numbers.`;
    flag(reading, line, 'several-sizes', message);
  } else if (label.length <= 2 && /^[sp]:?$/i.test(label)) {
    flag(reading, line, 'unknown-setting', `Write "${name} =" to set ${name}, or quote the name of a job.`);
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

function startsAsNumber(label: string): boolean {
  return isDigit(label.charCodeAt(0)) || label[0] === '.' || label[0] === '-';
}

/** What stands before the last number of `5 4 3`, `5, 4`, `15 x 3` or `1 / 2`. */
function isNumberList(label: string): boolean {
  const words = label.split(/[\s;x×*/+]+|,(?!\d)/, 50);
  return words.length > 1 && words.every((word) => word === '' || isValue(word));
}

/** `7 120` is job 7 in a list where every job has a name. Among bare sizes it may be two of them, or 7,120. */
function checkNumbered(reading: FileReading, numbered: number[]): void {
  if (numbered.length === 0) return;
  if (!reading.names.includes('')) {
    remarkLines(reading, numbered[0], "the first number is the job's name");
    return;
  }
  for (const job of numbered) {
    const line = spanAt(reading.records, job);
    const message = `${quote(reading, line)} could be one size, two, or a name and a size. ${ONE_JOB}, and quote a name that is a number.`;
    flag(reading, line, 'several-sizes', message);
  }
}

/** `build 1 234` is the job "build 1", though it might have been meant as 1234, and `build 5 3` as two columns. */
function remarkSplitNumber(reading: FileReading): void {
  const { text, names, sizes, records } = reading;
  const stems = names.slice(0, SAMPLE_ROWS).map((name) => /^(.*\S)\s[\d.]+$/.exec(name.slice(-100))?.[1]);
  const columnar = !stems.includes(undefined) && new Set(stems).size > 1 && text[records.starts[0]] !== '"';
  const split = names.findIndex(
    (name, at) =>
      isDigit(name.charCodeAt(name.length - 1)) &&
      / [1-9]\d{0,2}$/.test(name) &&
      text[records.starts[at]] !== '"' &&
      /^(?:\d{3}(?!\d)|\d+\/)/.test(textAt(text, spanAt(sizes, at))),
  );
  const job = columnar ? 0 : split;
  if (job >= 0) remarkLines(reading, job, 'only the last number is the size');
}

function remarkLines(reading: FileReading, job: number, how: string): void {
  const line = spanAt(reading.records, job);
  reading.notes.push(`In lines such as ${quote(reading, line)} (line ${lineOf(reading, line)}) ${how}.`);
}
