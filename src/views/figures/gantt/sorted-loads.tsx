// All machines of a schedule as one outline: their bars without the jobs, sorted by load, on the chart's time axis.
import { machineCountOf } from '../../../results/machines';
import { round, type Drawing, type Spot } from '../../chart/drawing';
import { Label } from '../../chart/type';
import { formatCount } from '../../words/numbers';
import { lengthAt, type GanttFrame } from './frame';
import { roughLoadText } from './rows';

const LANES_HIGH = 3;

export function drawSortedLoads(frame: GanttFrame, extents: number[], colour: string, top: number): Drawing {
  const { canvas, setting, scale, left } = frame;
  const count = machineCountOf(setting);
  const height = LANES_HIGH * frame.laneHeight;
  const step = height / extents.length;
  const ends = extents.map((extent) => round(left + lengthAt(frame, extent)));
  // One corner for each run of bars that end alike.
  const corners = ends.map((x, at) => (x === ends[at + 1] ? '' : `H${x}V${round(top + (at + 1) * step)}`));
  const half = Math.ceil(ends.length / 2);
  const firstText = roughLoadText(scale, extents[0]);
  const lastText = roughLoadText(scale, extents.at(-1)!);
  const outline = `M${left} ${top}${corners.join('')}H${left}z`;
  const body = (
    <g>
      <Label x={0} y={top + height / 2 - 2} text={`All ${formatCount(count)}`} />
      <Label x={0} y={top + height / 2 + 11} text="by load" size={11} fill={canvas.ink.muted} />
      <path class="sorted-loads" d={outline} fill={colour} fill-opacity={0.35} stroke={colour} />
      <Label x={Math.max(...ends.slice(0, half)) + 6} y={top + 10} text={firstText} />
      <Label x={Math.max(...ends.slice(half)) + 6} y={top + height - 2} text={lastText} />
    </g>
  );
  const spotAt = (extent: number, at: number): Spot => {
    const place = 1 + Math.round((at * (count - 1)) / (extents.length - 1));
    const load = roughLoadText(scale, extent);
    const lines = [`Number ${formatCount(place)} of ${formatCount(count)} by load`, ...(load ? [`load ${load}`] : [])];
    return { x: left, y: top + at * step, width: Math.max(ends[at] - left, 1), height: step, lines };
  };
  return { height, body, spots: () => extents.map(spotAt) };
}
