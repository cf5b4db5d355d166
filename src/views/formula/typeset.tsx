// An expression as SVG: stacked fractions, roots and indices, set along one axis.
import type { ComponentChildren } from 'preact';
import { excerpt } from '../../core/errors';
import { round, type Canvas } from '../chart/drawing';
import { textWidth } from '../chart/type';
import type { Expression, MathToken } from './expression';

/** Its origin is at its left end, on the line of the fraction bars. */
export interface Box {
  width: number;
  /** How far it reaches above that line, and as far below. */
  reach: number;
  body: ComponentChildren;
}

const SIZE = 14;
const INDEX_SIZE = 11;
/** From the line of the bars down to the foot of the letters. */
const BASELINE = 4.5;
const HALF_LINE = 9;
const FRACTION_PADDING = 2;
const RADICAL_WIDTH = 9;
const LONGEST_RUN = 60;
const SIGNS: Record<string, string> = { '-': '−', '^2': '²', '^3': '³' };

export function boxAt({ body }: Box, x: number, y: number): ComponentChildren {
  return x === 0 && y === 0 ? body : <g transform={`translate(${round(x)} ${round(y)})`}>{body}</g>;
}

export function typeset(canvas: Canvas, expression: Expression): Box {
  let width = 0;
  const boxes = expression.map((token) => boxOf(canvas, token));
  const body = boxes.map((box) => {
    width += box.width;
    return boxAt(box, width - box.width, 0);
  });
  return { width, reach: Math.max(HALF_LINE, ...boxes.map(({ reach }) => reach)), body };
}

function boxOf(canvas: Canvas, token: MathToken): Box {
  if (typeof token === 'string') return run(canvas, token, true);
  if ('words' in token) return run(canvas, token.words, false);
  if ('radicand' in token) return root(canvas, token.radicand);
  if ('top' in token) return fraction(canvas, typeset(canvas, token.top), typeset(canvas, token.bottom));
  const name = run(canvas, token.name, true);
  const index = run(canvas, token.index.replaceAll(' ', ''), true, INDEX_SIZE);
  return { width: name.width + index.width + 1, reach: HALF_LINE, body: [name.body, boxAt(index, name.width + 1, 3)] };
}

/**
 * SVG drops the spaces at the ends of a text, so they are measured and left out. A stand-alone picture does not know its
 * font, so the text is held to its measured length.
 */
function run(canvas: Canvas, source: string, isMath: boolean, size = SIZE): Box {
  const text = isMath ? excerpt(source, LONGEST_RUN).replace(/-|\^[23]/g, (sign) => SIGNS[sign]) : source;
  const space = 0.3 * size;
  const lead = text.startsWith(' ') ? space : 0;
  const trimmed = text.trim();
  const length = textWidth(canvas, trimmed, size);
  const parts = isMath ? trimmed.split(/([a-z]+)/) : [trimmed];
  const body = trimmed && (
    <text
      x={round(lead) || undefined}
      y={BASELINE}
      font-size={size}
      textLength={round(length)}
      lengthAdjust="spacingAndGlyphs"
    >
      {parts.map((part, at) => (at % 2 ? <tspan font-style="italic">{part}</tspan> : part))}
    </text>
  );
  return { width: lead + length + (text.endsWith(' ') ? space : 0), reach: HALF_LINE, body };
}

function root(canvas: Canvas, radicand: string): Box {
  const inside = run(canvas, radicand, true);
  const width = RADICAL_WIDTH + inside.width + 1;
  const sign = (
    <path d={`M1 1l2-1 2.5 6 3-14.5H${round(width)}`} fill="none" stroke={canvas.ink.text} stroke-width={0.8} />
  );
  return { width, reach: HALF_LINE + 1, body: [sign, boxAt(inside, RADICAL_WIDTH, 0)] };
}

function fraction({ ink }: Canvas, top: Box, bottom: Box): Box {
  const width = Math.max(top.width, bottom.width) + 2 * FRACTION_PADDING;
  const bar = <path d={`M0 0H${round(width)}`} stroke={ink.text} stroke-width={0.8} />;
  return {
    width,
    reach: 2 * Math.max(top.reach, bottom.reach),
    body: [
      boxAt(top, (width - top.width) / 2, -HALF_LINE),
      bar,
      boxAt(bottom, (width - bottom.width) / 2, bottom.reach),
    ],
  };
}
