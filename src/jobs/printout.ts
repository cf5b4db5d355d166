// What R, MATLAB, Julia, Python and database consoles print around numbers. It is blanked, so that all offsets hold.
import { excerpt } from '../core/errors';
import { mistake, type Reading } from './reading';

/** Each of these shows that the numbers are one list, however its lines are wrapped. */
const LIST_MARKS = [
  /^\d+-element (?:Vector|Array)\{.*:(?= *\r?$)/gm,
  /^ *\[\d+\](?= +(?:[\d.-]|NA\b|NaN\b))/gm,
  /^ *Columns? \d+(?: (?:through|and|to) \d+)?:?(?= *\r?$)/gm,
];
const OTHER_MARKS = [
  // A prompt with its command, and the name that MATLAB prints above a value.
  /^\s*(?:>{1,3}|In \[\d+\]:) [a-z].*(?=\r?\n(?!>))/gi,
  /^Out\[\d+\]:/gm,
  /^\s*(?!s\b)\w+ =(?=(?: *\r?\n)+ +\d|\s+Columns? \d)/g,
  // NumPy's type around each number.
  /\b(?:np|numpy)\.(?:float|u?int)\d*\((?=[^()\n]{1,60}\))|\)(?<=\b(?:np|numpy)\.(?:float|u?int)\d*\([^()\n]{1,60}\))/g,
  // The shape and the types of a data frame.
  /^(?:\[\d+ rows x \d+ columns\]|\(\d+ rows?(?: affected)?\)|\d+ rows? in set.*|shape: \(\d+, \d*\))(?= *\r?$)/gm,
  /^(?:Name: .*, )?(?:Length: \d+, )?dtype: \S+(?= *\r?$)|, dtype=[\w.]+(?=\))/gm,
  /^(?: +<[a-z]+>)+(?= *\r?$)/gm,
  /^│(?: +(?:str|varchar|[iuf]\d+|int\d+|double|bool|boolean) +[┆│])+(?= *\r?$)/gm,
];
const MARKS = [...LIST_MARKS, ...OTHER_MARKS];

const LOSSES: [sign: RegExp, what: string][] = [
  [
    /^[ │]*(?:\.\.|…|⋮)[ .…⋮┆│]*(?=\r?$)(?=\s+[│\d])|^# (?:ℹ|i|… with|\.\.\. with) [\d,]+ more rows|^ *\[ reached .*max\.print/m,
    'leaves out rows',
  ],
  [/^ *1\.0+e[+-]\d+ \*(?= *\r?$)/m, 'has rounded and scaled its numbers'],
];
const BORDER = /^ *(?:[\u2500-\u257f]{3}|[│┃║])/m;
/** Marks are looked for only so far from either end. */
const REACH = 5000;

/** Leaves the numbers and their headers in `reading.text`. */
export function cleanPrintout(reading: Reading): void {
  checkWhole(reading);
  let example: string | undefined;
  for (const mark of MARKS) {
    const found = endsOf(reading.text).match(mark);
    if (!found) continue;
    example ??= found[0].trim();
    reading.isPrintedList ||= LIST_MARKS.includes(mark);
    reading.text = reading.text.replace(mark, (written) => written.replace(/[^\n]/g, ' '));
  }
  if (example) reading.notes.push(`What a console prints, such as "${excerpt(example)}", is left out.`);
  if (BORDER.test(endsOf(reading.text))) reading.text = withPlainBorders(reading.text);
}

function checkWhole(reading: Reading): void {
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
  return text.replace(/[│┃┆║]/g, '|').replace(/[\u2500-\u257f]/g, '-');
}
