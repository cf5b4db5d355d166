// One machine's bar in a Gantt chart.
import type { VNode } from 'preact';
import type { Segment } from '../../results/parts';
import { countOf, formatAmount } from '../words/numbers';
import { round, type Canvas } from './drawing';
import { fit, jobSymbol, Label, textWidth } from './type';

/** A segment with its place in pixels. */
export interface Block extends Segment {
  x: number;
  width: number;
}

const LABEL_SIZE = 11;
/** Fewer letters of a name tell less than the job's rank does. */
const SHORTEST_STUB = 6;

/** Neighbours of less than `thinnest` pixels become one block. */
export function layBlocks(segments: Segment[], left: number, length: number, thinnest: number): Block[] {
  const blocks: Block[] = [];
  let x = left;
  let merging = false;
  for (const segment of segments) {
    const width = segment.share * length;
    const thin = segment.count > 1 || width < thinnest;
    const last = blocks.at(-1);
    if (last && thin && merging) {
      const count = last.count + segment.count;
      const share = last.share + segment.share;
      blocks[blocks.length - 1] = { rank: last.rank, count, share, x: last.x, width: last.width + width };
    } else blocks.push({ ...segment, x, width });
    x += width;
    merging = thin;
  }
  return blocks;
}

export function sizeText(size: string): string {
  return size.startsWith('≈') ? size.replace(/^≈ ?/, '≈ ') : formatAmount(size);
}

/** The most telling label that fits. */
function labelOf(canvas: Canvas, { rank, count, name, size, width }: Block): string | undefined {
  const room = width - 5;
  const fits = (text: string): boolean => textWidth(canvas, text, LABEL_SIZE) <= room;
  if (count > 1) return [countOf(count, 'job')].find((text) => fits(`${text}  `));
  const symbol = jobSymbol(rank);
  const amount = size && sizeText(size);
  if (!name)
    return [...(amount ? [`${symbol}${amount.startsWith('≈') ? '' : ' ='} ${amount}`] : []), symbol].find(fits);
  // A bare number in a block would be read as its size.
  const whole = /^\d+$/.test(name) ? `#${name}` : name;
  if (fit(canvas, whole, room, LABEL_SIZE) === whole)
    return [...(amount ? [`${whole} · ${amount}`] : []), whole].find(fits);
  // Paths and the names of tests start alike, and differ in their last part, unless that was cut to save it.
  const last = (!whole.endsWith('…') && whole.split(/\/|\\|::/).at(-1)) || whole;
  const short = fit(canvas, last === whole ? whole : `…${last}`, room, LABEL_SIZE);
  return short.replaceAll('…', '').length >= SHORTEST_STUB ? short : [symbol].find(fits);
}

interface LaneProps {
  canvas: Canvas;
  blocks: Block[];
  y: number;
  height: number;
  colour: string;
  highlightRank?: number;
}

/** One rectangle and one path of dividers, however many jobs there are. Merged jobs are striped. */
export function Lane({ canvas, blocks, y, height, colour, highlightRank }: LaneProps): VNode | null {
  const last = blocks.at(-1);
  if (!last) return null;
  const left = blocks[0].x;
  const right = last.x + last.width;
  const dividers = blocks.slice(1).map(({ x }) => `M${round(x)} ${y}v${height}`);
  const lit = blocks.find(({ rank, count }) => count === 1 && rank === highlightRank);
  const box = (x: number, width: number): object => ({ x: round(x), y, width: round(Math.max(width, 1)), height });
  return (
    <g font-size={LABEL_SIZE} text-anchor="middle">
      <rect {...box(left, right - left)} rx={2} fill={colour} fill-opacity={0.2} stroke={colour} />
      {dividers.length > 0 && <path d={dividers.join('')} stroke={colour} />}
      {lit && <rect {...box(lit.x, lit.width)} fill={colour} stroke={canvas.ink.text} stroke-width={2} />}
      {blocks.map((block) => {
        const label = labelOf(canvas, block);
        const x = block.x + block.width / 2;
        const middle = y + height / 2;
        const gap = label ? textWidth(canvas, label, LABEL_SIZE) / 2 + 3 : 0;
        const stripes = `M${round(block.x)} ${middle}H${round(x - gap)}M${round(block.x + block.width)} ${middle}H${round(x + gap)}`;
        return (
          <>
            {block.count > 1 && (
              <path d={stripes} stroke={colour} stroke-width={height} stroke-dasharray="1 2" stroke-opacity={0.55} />
            )}
            {label && <Label x={x} y={middle + 4} text={label} fill={block === lit ? canvas.ink.paper : undefined} />}
          </>
        );
      })}
    </g>
  );
}
