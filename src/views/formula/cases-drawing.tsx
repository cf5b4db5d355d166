// The formula as a display in cases: a brace, a column of values, and a column of conditions.
import type { ComponentChildren } from 'preact';
import type { FormulaResult } from '../../results/types';
import { round, type Canvas, type Drawing } from '../chart/drawing';
import { paragraphs, stack } from '../chart/stack';
import { countOf } from '../words/numbers';
import { caseBlocks, type CaseBlock } from './cases';
import type { Expression } from './expression';
import { boxAt, typeset, type Box } from './typeset';

const MOST_LINES = 10;
const BRACE_WIDTH = 18;
const COLUMN_GAP = 18;
const LINE_GAP = 7;
/** Narrower than this, a display is not shrunk any further, and its end is lost. */
const LEAST_SCALE = 0.5;

/** The widest blocks that fit, in rising order. A piece goes before a gap. */
export function shownBlocks(blocks: CaseBlock[]): CaseBlock[] {
  const byWorth = blocks.toSorted(
    (a, b) => Number(a.kind === 'gap') - Number(b.kind === 'gap') || b.to - b.from - (a.to - a.from),
  );
  const shown = new Set<CaseBlock>();
  let lineCount = 0;
  for (const block of byWorth) {
    lineCount += block.lines.length;
    if (lineCount <= MOST_LINES) shown.add(block);
  }
  return blocks.filter((block) => shown.has(block));
}

/** `width` is what it takes of the canvas. */
export function drawCases(canvas: Canvas, result: FormulaResult): Drawing & { width: number } {
  const blocks = caseBlocks(result);
  const shown = shownBlocks(blocks);
  const layouts = [false, true].map((isNarrow) => display(canvas, shown, isNarrow));
  const natural = layouts.find(({ width }) => width <= canvas.width) ?? layouts[1];
  const scale = Math.max(LEAST_SCALE, Math.min(1, Math.floor((100 * canvas.width) / natural.width) / 100));
  const width = Math.min(canvas.width, Math.max(natural.width, 320));
  const cases = {
    height: natural.height * scale,
    body: scale === 1 ? natural.body : <g transform={`scale(${scale})`}>{natural.body}</g>,
  };

  const left = blocks.length - shown.length;
  const rest = left > 0 ? `These are the widest cases. The table of pieces has ${countOf(left, 'other')}.` : '';
  const inner = { ...canvas, width };
  const definitions = shown.map((block) => flow(inner, block.definitions));
  return { ...stack([cases, ...definitions, paragraphs(inner, [rest], canvas.ink.muted)], LINE_GAP), width };
}

/** A narrow display has its name above it, and the values of k under their condition. */
function display(canvas: Canvas, blocks: CaseBlock[], isNarrow: boolean): Drawing & { width: number } {
  const name = typeset(canvas, ['r(s) = ']);
  const rows = blocks
    .flatMap((block) => block.lines)
    .map(({ value, condition, counter }) => {
      const beside = counter && !isNarrow ? [...condition, ', ', ...counter] : condition;
      const below = counter && isNarrow ? typeset(canvas, counter) : undefined;
      return { value: typeset(canvas, value), condition: typeset(canvas, beside), below };
    });
  const braceLeft = isNarrow ? 0 : name.width;
  const valueLeft = braceLeft + BRACE_WIDTH;
  const conditionLeft = valueLeft + Math.max(0, ...rows.map(({ value }) => value.width)) + COLUMN_GAP;

  const top = isNarrow ? 2 * name.reach + LINE_GAP : 0;
  let bottom = top;
  const lines = rows.map(({ value, condition, below }) => {
    const lift = below ? below.reach : 0;
    const reach = Math.max(value.reach, condition.reach + lift);
    const axis = bottom + reach;
    bottom = axis + reach + LINE_GAP;
    const counter = below && boxAt(below, conditionLeft, axis + condition.reach);
    return [boxAt(value, valueLeft, axis), boxAt(condition, conditionLeft, axis - lift), counter];
  });
  const height = bottom - LINE_GAP;
  return {
    width:
      conditionLeft +
      Math.max(0, ...rows.map(({ condition, below }) => Math.max(condition.width, below?.width ?? 0))) +
      2,
    height,
    body: (
      <g class="formula-cases">
        {boxAt(name, 0, isNarrow ? name.reach : height / 2)}
        {brace(canvas, braceLeft, top + 1, height - top - 2)}
        {lines}
      </g>
    ),
  };
}

function brace({ ink }: Canvas, left: number, top: number, height: number): ComponentChildren {
  const curl = Math.min(6, round(height / 4));
  const arm = round(height / 2 - 2 * curl);
  const half = (turn: number): string => `q${5 * turn} 0 ${5 * turn} ${curl}v${arm}q0 ${curl} ${5 * turn} ${curl}`;
  return (
    <path
      d={`M${round(left + 12)} ${round(top)}${half(-1)}${half(1)}`}
      fill="none"
      stroke={ink.text}
      stroke-width={1.2}
    />
  );
}

/** A family's definitions as one sentence, on as many lines as it needs. */
function flow(canvas: Canvas, definitions: Expression[]): Drawing {
  const lines: Box[][] = [];
  for (const [at, definition] of definitions.entries()) {
    const ending = at === definitions.length - 1 ? '.' : '; ';
    const box = typeset(canvas, [{ words: at === 0 ? 'Here ' : '' }, ...definition, { words: ending }]);
    const used = lines.at(-1)?.reduce((sum, { width }) => sum + width, 0) ?? Infinity;
    if (used + box.width <= canvas.width) lines.at(-1)!.push(box);
    else lines.push([box]);
  }
  const drawings = lines.map((boxes): Drawing => {
    const reach = Math.max(...boxes.map((box) => box.reach));
    let x = 0;
    const body = boxes.map((box) => {
      x += box.width;
      return boxAt(box, x - box.width, reach);
    });
    return { height: 2 * reach, body };
  });
  return stack(drawings, 2);
}
