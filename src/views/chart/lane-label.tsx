// The name and the speed of a machine, to the left of its lane.
import type { VNode } from 'preact';
import type { Quantity } from '../../results/quantity';
import { shortSpeed } from '../words/machines';
import type { Canvas } from './drawing';
import { Label, textWidth } from './type';

export interface LaneName {
  machine: number;
  speed?: Quantity;
}

const SPEED_SIZE = 11;
/** A lane of this height has room for the speed under the name. In a thinner one it follows the name. */
const TWO_LINES = 28;
const GAP = 8;

function speedText({ speed }: LaneName): string {
  return speed ? `speed ${shortSpeed(speed)}` : '';
}

/** Where lanes of this height can start, clear of all their labels. */
export function laneStart(canvas: Canvas, lanes: LaneName[], height: number): number {
  const widths = lanes.map((lane) => {
    const name = textWidth(canvas, `M${lane.machine}`);
    const speed = textWidth(canvas, speedText(lane), SPEED_SIZE);
    return height >= TWO_LINES || !lane.speed ? Math.max(name, speed) : name + GAP + speed;
  });
  return Math.ceil(Math.max(0, ...widths)) + GAP;
}

export function LaneLabel(props: { canvas: Canvas; lane: LaneName; y: number; height: number }): VNode {
  const { canvas, lane, y, height } = props;
  const name = `M${lane.machine}`;
  const speed = { text: speedText(lane), fill: canvas.ink.muted, size: SPEED_SIZE };
  const middle = y + height / 2;
  if (height < TWO_LINES || !lane.speed) return <Label x={0} y={middle + 4} text={name} aside={speed} />;
  return (
    <>
      <Label x={0} y={middle - 2} text={name} />
      <Label x={0} y={middle + 11} {...speed} />
    </>
  );
}
