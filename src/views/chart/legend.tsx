import type { ComponentChildren, VNode } from 'preact';
import type { Canvas, Drawing } from './drawing';
import { round } from './drawing';
import { fit, Label, LINE_HEIGHT, textWidth } from './type';

export interface LegendEntry {
  label: string;
  /** Drawn about the origin, at most 22 pixels wide. */
  swatch: ComponentChildren;
}

const SWATCH = 28;

/** Entries side by side, on as many lines as they need. */
export function legend(canvas: Canvas, entries: LegendEntry[], top: number): Drawing {
  let [x, y] = [0, top];
  const body = entries.map(({ label, swatch }): VNode => {
    const text = fit(canvas, label, canvas.width - SWATCH);
    const width = SWATCH + textWidth(canvas, text);
    if (x > 0 && x + width > canvas.width) [x, y] = [0, y + LINE_HEIGHT];
    const transform = `translate(${round(x + 11)} ${round(y + 8)})`;
    x += width + 16;
    return (
      <g transform={transform}>
        {swatch}
        <Label x={SWATCH - 11} y={4} text={text} />
      </g>
    );
  });
  return { height: entries.length > 0 ? y - top + LINE_HEIGHT : 0, body };
}
