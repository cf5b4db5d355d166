// An ordinal rule itself: one column for each rank, with the job on its machine's line.
import { layOut, partAt, periodLength } from '../../core/model/pattern';
import { parsePattern } from '../../core/model/pattern-text';
import { round, type Canvas, type Drawing, type Figure, type Spot } from '../chart/drawing';
import { BOLD, fit, FONT_SIZE, jobSymbol, Label, textWidth } from '../chart/type';
import { countOf, formatCount } from '../words/numbers';

interface StripCell {
  name: string | null;
  machine: number;
  /** Which part of the rule put it there. */
  part?: string;
}

interface Strip {
  title: string;
  /** By rank, from 1. Those that do not fit are left off, and counted. */
  cells: StripCell[];
  /** `Infinity` for a rule that goes on for ever. */
  jobCount: number;
  /** The ranks of the first round of the period, the end exclusive, from 0. */
  period?: { from: number; to: number };
}

const [LEFT, TOP, CELL, GAP, WIDEST] = [26, 20, 24, 3, 110];
const MOST_CELLS = 64;

export function rankStrip(strip: Strip): Figure {
  const first = strip.cells.slice(0, 12).map(({ name, machine }, at) => `${name ?? jobSymbol(at + 1)} to M${machine}`);
  const more = strip.jobCount > first.length ? ', and so on' : '';
  return {
    description: `${strip.title}: ${first.join(', ') || 'no jobs'}${more}.`,
    draw: (canvas) => draw(canvas, strip),
  };
}

/** A rule for `n` jobs is drawn on just those. One for any number is drawn until its period has shown itself. */
export function patternStrip(title: string, text: string, n: number | null): Figure {
  const pattern = parsePattern(text);
  const [from, length] = [pattern.prefix.length, Number(periodLength(pattern))];
  const jobCount = length > 0 ? (n ?? Infinity) : from;
  const shown = Math.min(MOST_CELLS, jobCount, Math.max(from + 3 * length, 12));
  const cells = [...layOut(pattern, shown)].map((machine, at) => {
    const where = partAt(pattern, at + 1);
    return { name: null, machine: machine + 1, part: `place ${where.place} of the ${where.part}` };
  });
  return rankStrip({
    title,
    cells,
    jobCount,
    period: jobCount > from + length || n === null ? { from, to: from + length } : undefined,
  });
}

function draw(canvas: Canvas, { title, cells, jobCount, period }: Strip): Drawing {
  const { ink, width } = canvas;
  const placed: (Spot & { label: string })[] = [];
  let x = LEFT;
  for (const [at, { name, machine, part }] of cells.slice(0, MOST_CELLS).entries()) {
    const label = name ? fit(canvas, name, WIDEST) : jobSymbol(at + 1);
    const size = Math.max(CELL, round(textWidth(canvas, label) + 10));
    if (x + size > width - (at + 1 < jobCount ? 16 : 1)) break;
    const lines = [name || label, `rank ${at + 1}, on M${machine}`, ...(part ? [part] : [])];
    placed.push({ x: round(x), y: TOP + (machine - 1) * (CELL + GAP), width: size, height: CELL, label, lines });
    x += size + GAP;
  }
  const bottom = TOP + 2 * (CELL + GAP);
  const cut = placed.length < jobCount;
  const [start, end] = [period && placed[period.from], period && placed[period.to - 1]];
  const caption = period
    ? `period of ${Number.isSafeInteger(period.to) ? countOf(period.to - period.from, 'job') : 'very many jobs'}, repeated`
    : `the first ${placed.length} of ${formatCount(jobCount)} jobs`;
  const captionAt = Math.max(0, Math.min(start?.x ?? LEFT, width - textWidth(canvas, caption, 11)));
  const captioned = period ? start !== undefined : cut;
  const body = (
    <>
      <Label x={0} y={12} text={fit(canvas, title, width, FONT_SIZE * BOLD)} bold />
      {[1, 2].map((machine) => {
        const y = TOP + (machine - 1) * (CELL + GAP) + 16;
        return (
          <g fill={ink.muted}>
            <Label x={0} y={y} text={`M${machine}`} />
            {cut && <Label x={x} y={y} text="…" />}
          </g>
        );
      })}
      <g fill={ink.series[0]} fill-opacity={0.2} stroke={ink.series[0]}>
        {placed.map(({ x, y, width, height }) => (
          <rect {...{ x, y, width, height }} rx={3} />
        ))}
      </g>
      <g text-anchor="middle">
        {placed.map(({ x, y, width, label }) => (
          <Label x={x + width / 2} y={y + 16} text={label} />
        ))}
      </g>
      {start && (
        <path
          d={`M${start.x} ${bottom}v5H${round(end ? end.x + end.width : x + 12)}${end ? 'v-5' : ''}`}
          fill="none"
          stroke={ink.muted}
        />
      )}
      {captioned && <Label x={captionAt} y={bottom + 18} text={caption} size={11} fill={ink.muted} />}
    </>
  );
  return { height: bottom + (captioned ? 22 : 0), body, spots: () => placed };
}
