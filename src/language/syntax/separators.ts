// Lists are typed with commas, semicolons, spaces or line breaks, and numbers are typed with commas and spaces too.
// Where a list can be read both ways, it is refused: a wrong instance would give a wrong ratio in silence.
import { written, type Cursor } from './cursor';
import { Mistake, replacing, spanning } from './mistake';
import { isSpeedOrExponent, type Node } from './nodes';

/** `tight` is a comma with no space on either side; `wrapped` is one at a line break. */
export type Separator = 'tight' | 'comma' | 'wrapped' | 'semicolon' | 'thin' | 'space' | 'line';

/** `separators[i]` stands between `items[i]` and `items[i + 1]`. */
export function checkSeparators(cursor: Cursor, items: Node[], separators: Separator[], bracketed: boolean): void {
  const used = new Set(separators);
  const commas = used.has('tight') || used.has('comma') || used.has('wrapped') || used.has('semicolon');
  const fewKinds = [...used].every((kind) => kind === 'tight' || kind === 'wrapped');
  if (used.has('tight')) checkTightCommas(cursor, items, separators, !fewKinds);
  separators.forEach((separator, index) => {
    if (separator !== 'space' && separator !== 'thin') return;
    const left = items[index];
    const right = items[index + 1];
    const grouped = separator === 'thin' ? /^\d{3}(\.|$)/ : /^0\d\d(\.|$)/;
    if (left.kind === 'number' && right.kind === 'number' && /^\d{1,3}$/.test(left.text) && grouped.test(right.text)) {
      throw groupedDigits(cursor, [left, right]);
    }
    if (
      (left.kind === 'string' || (left.kind === 'name' && !isSpeedOrExponent(left.text))) &&
      right.kind === 'number'
    ) {
      const message = `A colon goes between a name and its size: ${written(cursor, left)}: ${written(cursor, right)}.`;
      throw new Mistake(
        'missing-colon',
        message,
        spanning(left, right),
        replacing({ start: left.end, end: right.start }, ': '),
      );
    }
    // Without brackets, `2 s` and `2 (s + 1)` look as much like a product as like two jobs.
    const product =
      !bracketed && left.kind !== 'name' && right.kind !== 'named' && !/[\d."'“‘]/.test(cursor.source[right.start]);
    if (commas || product) {
      const message = `Is "${written(cursor, spanning(left, right))}" two items or one? Put a comma between them, or * for a product. Sizes take no unit.`;
      throw new Mistake(
        'missing-comma',
        message,
        spanning(left, right),
        replacing({ start: left.end, end: right.start }, ', ', '*'),
      );
    }
  });
}

/** `5,4,3` is three items. But `1,000` is not two, and nor is `1,5` in a list that is otherwise spaced. */
function checkTightCommas(cursor: Cursor, items: Node[], separators: Separator[], spacedElsewhere: boolean): void {
  const runs: Node[][] = [];
  let joined = false;
  for (const [index, separator] of separators.entries()) {
    const before = items[index];
    const after = items[index + 1];
    const left = before.kind === 'named' ? before.size : before;
    const right = after.kind === 'repeat' ? after.size : after;
    const betweenDigits = separator === 'tight' && left.kind === 'number' && right.kind === 'number';
    if (betweenDigits && joined && before.kind === 'number') runs.at(-1)!.push(right);
    else if (betweenDigits) runs.push([left, right]);
    joined = betweenDigits;
  }
  const textOf = (run: Node[]): string => cursor.source.slice(run[0].start, run.at(-1)!.end);
  const grouped = (run: Node[]): boolean => run.length < 10 && /^\d{1,3}(,\d{3})+(\.\d*)?$/.test(textOf(run));
  const oneNumber = (run: Node[]): boolean =>
    grouped(run) || /^(\d+|\d{1,3}(\.\d{3}){1,9}),\d+([eE][-+]?\d+)?$/.test(textOf(run));
  const padded = runs.find((run) => /,0\d/.test(textOf(run)));
  const suspect = spacedElsewhere || items.some(({ kind }) => kind === 'named');
  const run = padded ?? (suspect && runs.every(oneNumber) ? runs[0] : undefined);
  if (run) throw grouped(run) || run.length > 2 ? groupedDigits(cursor, run) : decimalComma(cursor, run);
}

function groupedDigits(cursor: Cursor, run: Node[]): Mistake {
  const span = spanning(run[0], run.at(-1)!);
  const parts = run.map(({ start, end }) => cursor.source.slice(start, end));
  const message = `Is "${written(cursor, span)}" one number or several? Write a number without separators, as in 1000 or 1.5, and put a comma and a space between items.`;
  return new Mistake('grouped-digits', message, span, replacing(span, parts.join(''), parts.join(', ')));
}

function decimalComma(cursor: Cursor, [left, right]: Node[]): Mistake {
  const span = spanning(left, right);
  const whole = written(cursor, left);
  const part = written(cursor, right);
  const message = `Is "${whole},${part}" one number or two? Write ${whole}.${part} with a decimal point, or "${whole}, ${part}" with a space.`;
  return new Mistake('decimal-comma', message, span, replacing({ start: left.end, end: right.start }, '.', ', '));
}
