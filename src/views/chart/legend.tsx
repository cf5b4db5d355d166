import type { ComponentChildren, VNode } from 'preact';
import { excerpt } from '../../core/errors';
import { round, type Canvas, type Drawing } from './drawing';
import { Label, LINE_HEIGHT, textWidth, wrap } from './type';

export interface LegendEntry {
  label: string;
  /** Drawn about the origin, at most 22 pixels wide. */
  swatch: ComponentChildren;
}

const SWATCH = 28;
const LONGEST_LABEL = 120;

/** Entries side by side, on as many lines as they need. */
export function legend(canvas: Canvas, entries: LegendEntry[], top: number): Drawing {
  let x = 0;
  let y = top;
  const body = entries.map(({ label, swatch }): VNode => {
    const lines = wrap(canvas, excerpt(label, LONGEST_LABEL), canvas.width - SWATCH);
    const width = SWATCH + Math.max(...lines.map((line) => textWidth(canvas, line)));
    if (x > 0 && (lines.length > 1 || x + width > canvas.width)) {
      x = 0;
      y += LINE_HEIGHT;
    }
    const transform = `translate(${round(x + 11)} ${round(y + 8)})`;
    x += width + 16;
    y += (lines.length - 1) * LINE_HEIGHT;
    return (
      <g transform={transform}>
        {swatch}
        {lines.map((text, index) => (
          <Label x={SWATCH - 11} y={4 + index * LINE_HEIGHT} text={text} />
        ))}
      </g>
    );
  });
  return { height: entries.length > 0 ? y - top + LINE_HEIGHT : 0, body };
}
