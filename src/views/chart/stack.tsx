// Laying drawings out on a page.
import { excerpt } from '../../core/errors';
import { round, type Canvas, type Drawing } from './drawing';
import { Label, LINE_HEIGHT, wrap } from './type';

const LONGEST_PARAGRAPH = 600;
/** A viewer without Helvetica may take a font that runs this much wider, and would lose the ends of the lines. */
const WIDEST_FONT = 1.08;

export function shifted({ height, body }: Drawing, x: number, y: number): Drawing {
  return { height: height + y, body: <g transform={`translate(${round(x)} ${round(y)})`}>{body}</g> };
}

/** One under the other. A drawing with no height takes no gap. */
export function stack(drawings: Drawing[], gap: number): Drawing {
  let bottom = -gap;
  const body = drawings
    .filter(({ height }) => height > 0)
    .map((drawing) => {
      const placed = shifted(drawing, 0, bottom + gap);
      bottom = placed.height;
      return placed.body;
    });
  return { height: Math.max(bottom, 0), body };
}

export function overlay(...drawings: Drawing[]): Drawing {
  return { height: Math.max(...drawings.map(({ height }) => height)), body: drawings.map(({ body }) => body) };
}

/** `prose` is for sentences, whose code is set as code. */
export function paragraphs(canvas: Canvas, texts: string[], fill?: string, prose = false): Drawing {
  const room = canvas.width / WIDEST_FONT;
  const lines = texts.flatMap((text) => (text ? wrap(canvas, excerpt(text, LONGEST_PARAGRAPH), room) : []));
  const body = lines.map((text, index) => (
    <Label x={0} y={12 + index * LINE_HEIGHT} text={text} fill={fill} prose={prose} />
  ));
  return { height: lines.length * LINE_HEIGHT, body };
}
