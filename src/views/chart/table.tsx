import { cutSentence } from '../report/report';
import { chooseRows, type Table } from '../report/types';
import { round, type Canvas, type Drawing } from './drawing';
import { paragraphs, stack } from './stack';
import { BOLD, fit, Label, textWidth } from './type';

const ROW = 20;
const GAP = 20;

/** The first `most` rows, ruled as a journal would, with the cut stated. */
export function drawTable(canvas: Canvas, table: Table, most: number): Drawing {
  const rows = [table.columns.map(([title]) => title), ...chooseRows(table, most).map(table.row)];
  const wanted = table.columns.map((_, column) =>
    Math.max(...rows.map((row, index) => textWidth(canvas, row[column]) * (index === 0 ? BOLD : 1))),
  );
  const widths = squeezed(wanted, canvas.width - GAP * (wanted.length - 1));
  const lefts = widths.map((_, column) => widths.slice(0, column).reduce((sum, width) => sum + width + GAP, 0));
  const right = round(lefts.at(-1)! + widths.at(-1)!);
  const height = rows.length * ROW + 2;
  const body = (
    <>
      <path d={[0, ROW, height].map((y) => `M0 ${y}H${right}`).join('')} stroke={canvas.ink.muted} stroke-width={0.6} />
      {rows.map((row, index) =>
        row.map((cell, column) => {
          const flush = table.columns[column][1] !== 'text';
          const x = lefts[column] + (flush ? widths[column] : 0);
          const text = fit(canvas, cell, widths[column] + 0.5);
          return (
            text && <Label x={x} y={index * ROW + 14} text={text} anchor={flush ? 'end' : 'start'} bold={index === 0} />
          );
        }),
      )}
    </>
  );
  const cut = paragraphs(canvas, [cutSentence(table, rows.length - 1) ?? ''], canvas.ink.muted);
  return stack([paragraphs(canvas, [table.caption], canvas.ink.muted), { height, body }, cut], 4);
}

/** The widest columns give way first. */
function squeezed(wanted: number[], room: number): number[] {
  let left = room;
  let limit = Infinity;
  for (const [index, width] of wanted.toSorted((a, b) => a - b).entries()) {
    const share = left / (wanted.length - index);
    if (width > share) limit = Math.min(limit, share);
    left -= Math.min(width, limit);
  }
  return wanted.map((width) => Math.min(width, limit));
}
