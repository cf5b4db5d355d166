// What R, MATLAB, Julia, Python and database consoles print around numbers. It is blanked, so that all offsets hold.
import { excerpt } from '../core/errors';
import { mistake, type FileReading } from './reading';

/** Each of these shows that the numbers are one list, however its lines are wrapped. */
const LIST_MARKS = [
  /^\d+-element (?:Vector|Array)\{.*:(?= *\r?$)/gm,
  /^ *\[\d+\](?= +(?:[\d.-]|NA\b|NaN\b))/gm,
  /^ *Columns? \d+(?: (?:through|and|to) \d+)?:?(?= *\r?$)/gm,
];
const SERIES_MARK = /^(?:Name: .*, )?(?:Length: \d+, )?dtype: \S+(?= *\r?$)/gm;
/** What may stand below a header: a column's type in R, Polars, DuckDB or Julia, or a unit in brackets. */
const TYPE =
  '<[a-z]+>|str|varchar|[iuf]\\d+|(?:[Ii]nt|Float)\\d+\\??|String\\d*\\??|double|[Bb]ool(?:ean)?|[([][a-zµ]{1,7}[)\\]]';
const OTHER_MARKS = [
  // A prompt with its command, and the name that MATLAB prints above a value.
  /^\s*(?:>{1,3}|In \[\d+\]:) [a-z].*(?=\r?\n(?!>))/gi,
  /^Out\[\d+\]:/gm,
  /^\s*(?!s\b)\w+ =(?=(?: *\r?\n)+ +\d|\s+Columns? \d)/g,
  // NumPy's type around each number.
  /\b(?:np|numpy)\.(?:float|u?int)\d*\((?=[^()\n]{1,60}\))|\)(?<=\b(?:np|numpy)\.(?:float|u?int)\d*\([^()\n]{1,60}\))/g,
  // The shape and the types of a data frame.
  /^(?:\[\d+ rows x \d+ columns\]|\(\d+ rows?(?: affected)?\)|\d+ rows? in set.*|shape: \(\d+, \d*\))(?= *\r?$)/gm,
  /^ *\d+×\d+ (?:Matrix\{.*:|DataFrame|table)(?= *\r?$)|, dtype=[\w.]+(?=\))/gm,
  new RegExp(`^(?:[ │┆]+(?:${TYPE}))+[ │]*(?=\\r?$)`, 'gm'),
  // The processor times that the shell's `time` prints below the real one.
  /^user[ \t].*\r?\nsys[ \t].*(?<=^real[ \t].*\r?\n.*\r?\n.*)/gm,
];
const MARKS = [...LIST_MARKS, SERIES_MARK, ...OTHER_MARKS];

const LOSSES: [sign: RegExp, what: string][] = [
  [
    /^[ │]*(?:\.\.|…|⋮)[ .…⋮┆│]*(?=\r?$)(?=\s+[│\d])|^# (?:ℹ|i|… with|\.\.\. with) [\d,]+ more rows|^ *\[ reached .*max\.print/m,
    'leaves out rows',
  ],
  [/^(?:\w+\()?\[[\d\s.,e+-]*\s\.\.\.[,\s]/, 'leaves out numbers'],
  [/^ [^.\n]* \.\.\. (?! *\d+\s)[^.\n]*\n\S.* \.\.\. |^# (?:ℹ|i|… with) \d+ more variable/m, 'leaves out columns'],
  [/^ *1\.0+e[+-]\d+ \*(?= *\r?$)/m, 'has rounded and scaled its numbers'],
];
const BORDER = /^ *(?:[\u2500-\u257f]{3}|[│┃║])/m;
/** Marks are looked for only so far from either end. */
const REACH = 5000;

/** Leaves the numbers and their headers in `reading.text`. */
export function cleanPrintout(reading: FileReading): void {
  checkWhole(reading);
  let example: string | undefined;
  for (const mark of MARKS) {
    const found = endsOf(reading.text).match(mark);
    if (!found) continue;
    example ??= found[0].trim().replace(/\s+/g, ' ');
    if (LIST_MARKS.includes(mark)) reading.printed = 'list';
    if (mark === SERIES_MARK) reading.printed = 'series';
    reading.text = reading.text.replace(mark, (written) => written.replace(/[^\n]/g, ' '));
  }
  if (example) reading.notes.push(`What a console prints, such as "${excerpt(example)}", is left out.`);
  if (BORDER.test(endsOf(reading.text))) reading.text = withPlainBorders(reading.text);
}

function checkWhole(reading: FileReading): void {
  for (const [sign, what] of LOSSES) {
    const match = sign.test(endsOf(reading.text)) && sign.exec(reading.text);
    if (!match) continue;
    const message = `This is a printout that ${what}. Export the data itself, with to_csv, write.csv or writematrix.`;
    throw mistake(reading, { start: match.index, end: match.index + match[0].length }, 'partial-printout', message);
  }
}

function endsOf(text: string): string {
  return text.length > 2 * REACH ? `${text.slice(0, REACH)}\n${text.slice(-REACH)}` : text;
}

/** Box-drawing characters become the bars and dashes of Markdown. */
function withPlainBorders(text: string): string {
  // Julia draws one bar, after the numbers of the rows, and aligns the other columns.
  const bar = /^ *Row │[^│\n]*$/m.test(endsOf(text)) ? ' ' : '|';
  return text.replace(/[│┃┆║]/g, bar).replace(/[\u2500-\u257f]/g, '-');
}
