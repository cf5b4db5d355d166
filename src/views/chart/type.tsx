// Setting text in SVG, which neither wraps nor clips it.
import type { VNode } from 'preact';
import { piecesOf, unbrokenWords, type ProsePart } from '../words/code';
import { harmless } from '../words/plain';
import { terminalWidth } from '../words/width';
import { round, type Canvas } from './drawing';

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 17;
/** Bold faces run about this much wider. */
export const BOLD = 1.12;

interface LabelProps {
  x: number;
  y: number;
  text: string;
  fill?: string;
  anchor?: 'start' | 'middle' | 'end';
  size?: number;
  bold?: boolean;
  /** Whether the text is a sentence, whose code is set as code. */
  prose?: boolean;
  /** Follows in a plain face, wherever the real font ends the text. */
  aside?: { text: string; fill: string; size?: number };
}

/** All text goes through here: XML cannot hold control characters, not even escaped. */
export function Label({ x, y, text, fill, anchor, size, bold, prose, aside }: LabelProps): VNode {
  return (
    <text
      x={round(x)}
      y={round(y)}
      fill={fill}
      text-anchor={anchor === 'start' ? undefined : anchor}
      font-size={size}
      font-weight={bold ? 600 : undefined}
    >
      {prose ? piecesOf(harmless(text)).map(setPiece) : harmless(text)}
      {aside?.text && (
        <tspan dx={8} fill={aside.fill} font-size={aside.size} font-weight={400}>
          {harmless(aside.text)}
        </tspan>
      )}
    </text>
  );
}

function setPiece({ text, isCode }: ProsePart): VNode | string {
  if (!isCode) return text;
  return (
    <tspan font-family="Menlo, Consolas, monospace" font-size={FONT_SIZE - 1}>
      {text}
    </tspan>
  );
}

/** Helvetica's widths by class of character, rounded up: a stand-alone picture cannot measure its text. */
export function estimateWidth(text: string): number {
  let width = 0;
  for (const char of text) {
    if (" .,:;'!|/ijlftI".includes(char)) width += 0.29;
    else if (/[r()[\]"₀-₉ₚ·-]/.test(char)) width += 0.4;
    else if (/[mwMW@%…∞]/.test(char)) width += 0.95;
    else if (/[a-z\d=≈≤≥×<>+]/.test(char)) width += 0.58;
    else width += terminalWidth(char) === 2 ? 1.2 : 0.75;
  }
  return width;
}

export function textWidth(canvas: Canvas, text: string, size = FONT_SIZE): number {
  return canvas.measure(harmless(text)) * size;
}

/** The text, or as much of its start as fits before an ellipsis. */
export function fit(canvas: Canvas, text: string, room: number, size = FONT_SIZE): string {
  // No glyph is narrower than a fifth of its size, so a very long name need not be measured whole.
  const chars = [...text.slice(0, Math.max(0, Math.ceil((5 * room) / size)) + 1)];
  if (chars.join('') === text && textWidth(canvas, text, size) <= room) return text;
  let low = 0;
  let high = chars.length;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (textWidth(canvas, `${chars.slice(0, middle).join('')}…`, size) <= room) low = middle;
    else high = middle - 1;
  }
  return low === 0 ? '' : `${chars.slice(0, low).join('').trimEnd()}…`;
}

/** Breaks at spaces, but not within code. A word longer than a line is shortened. */
export function wrap(canvas: Canvas, text: string, room: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (const word of unbrokenWords(text)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(canvas, longer, size) <= room) lines[lines.length - 1] = longer;
    else lines.push(fit(canvas, word, room, size));
  }
  return lines;
}

/** The paper's name for the job of this rank: p₁₂. */
export function jobSymbol(rank: number): string {
  return `p${subscript(rank)}`;
}

export function subscript(index: number | bigint): string {
  return `${index}`.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}
