// One machine of a Gantt chart: its name, its jobs and its load.
import { givesValue } from '../../../results/overview';
import type { NumberedMachine } from '../../../results/parts';
import { round, type Drawing, type Spot } from '../../chart/drawing';
import { Lane, layBlocks, sizeText, type Block } from '../../chart/lane';
import { LaneLabel } from '../../chart/lane-label';
import { BOLD, jobSymbol, Label, textWidth } from '../../chart/type';
import { countOf, formatAmount, formatCount, formatFull, formatQuantity } from '../../words/numbers';
import { equation } from '../../words/phrases';
import { lengthAt, type GanttFrame } from './frame';
import { loadText, type ShownRow } from './rows';

const THINNEST = 4;

export function drawMachine(
  frame: GanttFrame,
  row: ShownRow,
  lane: NumberedMachine,
  colour: string,
  y: number,
): Drawing {
  const { canvas, setting, left, highlightRank, laneHeight: height } = frame;
  const length = lengthAt(frame, lane.extent);
  const blocks = layBlocks(lane.segments, left, length, canvas.thinnestJob ?? THINNEST);
  const decides = setting.objective !== 'norm' && givesValue(lane, row.schedule!);
  const body = (
    <>
      <LaneLabel {...{ canvas, lane, y, height }} />
      {blocks.length === 0 && <path d={`M${left} ${y}v${height}`} stroke={canvas.ink.muted} />}
      <Lane {...{ canvas, blocks, y, height, colour, highlightRank }} />
      <Label x={left + length + 6} y={y + height / 2 + 4} text={loadText(lane)} bold={decides} />
    </>
  );
  const spots = (): Spot[] => {
    const place = `${row.title}: on M${lane.machine}`;
    const width = round(textWidth(canvas, loadText(lane)) * BOLD + 4);
    const load = { x: round(left + length + 4), y, width, height, lines: loadLines(lane, place) };
    return [...blocks.map((block) => ({ ...jobSpot(block, place), y, height })), load];
  };
  return { height, body, spots };
}

function loadLines({ load, jobCount, speed }: NumberedMachine, place: string): string[] {
  const work = `${countOf(jobCount, 'job')} at speed ${formatQuantity(speed)}`;
  return [equation('load', formatFull(load, formatAmount)), work, place];
}

function jobSpot({ rank, count, name, size, x, width }: Block, place: string): Omit<Spot, 'y' | 'height'> {
  const box = { x: round(x), width: Math.max(round(width), 1) };
  if (count > 1) {
    return { ...box, lines: [countOf(count, 'job'), `too thin to draw apart; the first is ${jobSymbol(rank)}`, place] };
  }
  const facts = `rank ${formatCount(rank)}${size ? `, size ${sizeText(size)}` : ''}`;
  return { ...box, rank, lines: [name || jobSymbol(rank), facts, place] };
}
