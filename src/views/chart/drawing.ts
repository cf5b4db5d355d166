// A figure is drawn anew for each width and never scaled, so its text keeps its size. It needs no DOM.
import type { ComponentChildren } from 'preact';
import type { Ink } from './ink';

export interface Canvas {
  width: number;
  ink: Ink;
  /** The width of a text at a font size of one pixel. */
  measure(text: string): number;
  /** Neighbouring jobs of fewer pixels are drawn as one block. A picture that must be small raises it. */
  thinnestJob?: number;
}

/** A box with something to say: a tooltip for the pointer, and a stop for the arrow keys. A point has no area. */
export interface Spot {
  x: number;
  y: number;
  width: number;
  height: number;
  /** The first line is the title. */
  lines: string[];
  /** Spots of one job in several schedules light up together. */
  rank?: number;
}

export interface Drawing {
  height: number;
  body: ComponentChildren;
  /** Worked out only when someone points at the figure. */
  spots?(): Spot[];
}

export interface Figure {
  /** The text alternative: what a sighted reader would take from the picture. */
  description: string;
  draw(canvas: Canvas): Drawing;
}

/** A tenth of a pixel is finer than any screen, and keeps saved pictures small. */
export function round(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
