import type { Canvas } from '../../chart/drawing';
import type { GanttSetting, TimeScale } from './rows';

/** What all rows of one Gantt chart share. Lengths are in pixels. */
export interface GanttFrame {
  canvas: Canvas;
  setting: GanttSetting;
  scale: TimeScale;
  /** Where time 0 is, and how long the time axis is. */
  left: number;
  length: number;
  laneHeight: number;
  laneGap: number;
  highlightRank?: number;
}

export function lengthAt({ scale, length }: GanttFrame, extent: number): number {
  return extent > 0 ? (extent / scale.longest) * length : 0;
}
