import type { Canvas, Drawing, Figure } from '../chart/drawing';
import { overlay, shifted, stack } from '../chart/stack';

export const COLUMN_GAP = 28;

/** The widths of a main figure and a smaller one beside it; undefined where they must go one under the other. */
export function columnWidths(width: number): [number, number] | undefined {
  if (width < 700) return undefined;
  const side = Math.round(Math.min(width * 0.38, 420));
  return [width - side - COLUMN_GAP, side];
}

export function sideBySide(canvas: Canvas, [main, side]: Figure[]): Drawing {
  if (!main) return stack([], 0);
  if (!side) return main.draw(canvas);
  const [left, right] = columnWidths(canvas.width)!;
  return overlay(
    main.draw({ ...canvas, width: left }),
    shifted(side.draw({ ...canvas, width: right }), left + COLUMN_GAP, 0),
  );
}
