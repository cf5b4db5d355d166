export const COLUMN_GAP = 28;

/** The widths of a main figure and a smaller one beside it; undefined where they must go one under the other. */
export function columnWidths(width: number): [number, number] | undefined {
  if (width < 700) return undefined;
  const side = Math.round(Math.min(width * 0.38, 420));
  return [width - side - COLUMN_GAP, side];
}
