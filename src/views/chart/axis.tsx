import { scaleLinear } from 'd3-scale';
import type { VNode } from 'preact';
import { clamp, round, type Canvas } from './drawing';
import { Label, textWidth } from './type';

export interface Tick {
  value: number;
  label: string;
}

export const TICK_SIZE = 11;

/** About `count` round values from `low` to `high`, each written with just the digits that set it apart. */
export function linearTicks(low: number, high: number, count: number): Tick[] {
  const scale = scaleLinear([low, high], [0, 1]);
  const extreme = high >= 1e7 || high < 1e-4;
  const plain = scale.tickFormat(count, ',~f');
  const power = (value: number): string => (value === 0 ? '0' : scale.tickFormat(count, '~e')(value).replace('+', ''));
  return scale.ticks(count).map((value) => ({ value, label: extreme ? power(value) : plain(value) }));
}

interface PlacedLabel {
  /** The middle of the label. */
  x: number;
  label: string;
}

/** Keeps each label inside the canvas, and drops those that would touch an earlier one. */
export function spreadLabels<T extends PlacedLabel>(canvas: Canvas, labels: T[], size = TICK_SIZE): T[] {
  const kept: { item: T; half: number }[] = [];
  for (const item of labels) {
    const half = textWidth(canvas, item.label, size) / 2;
    const x = clamp(item.x, half, canvas.width - half);
    const clear = kept.every((other) => Math.abs(other.item.x - x) >= other.half + half + size / 4);
    if (clear) kept.push({ item: { ...item, x }, half });
  }
  return kept.map(({ item }) => item);
}

interface AxisProps {
  canvas: Canvas;
  y: number;
  from: number;
  to: number;
  ticks: PlacedLabel[];
}

export const AXIS_HEIGHT = 20;

export function BottomAxis({ canvas, y, from, to, ticks }: AxisProps): VNode {
  const marks = ticks.map(({ x }) => `M${round(x)} ${round(y)}v4`).join('');
  return (
    <g fill={canvas.ink.muted} font-size={TICK_SIZE} text-anchor="middle">
      <path d={`M${round(from)} ${round(y)}H${round(to)}${marks}`} stroke={canvas.ink.muted} fill="none" />
      {spreadLabels(canvas, ticks).map(({ x, label }) => (
        <Label x={x} y={y + 16} text={label} />
      ))}
    </g>
  );
}
