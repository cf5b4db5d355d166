// A rule's worst case as the number of jobs grows, against the tight bound.
import type { WorstResult } from '../../results/types';
import { linearTicks, type Tick } from '../chart/axis';
import { pointAt, type Curve } from '../chart/curve';
import type { Figure } from '../chart/drawing';
import { extentOf, ratioFloat } from '../chart/floats';
import { boundStroke, seriesStroke } from '../chart/ink';
import { drawPlot } from '../chart/plot';
import { formatBoth, formatCount, formatQuantity } from '../words/numbers';
import { equation, jobScope } from '../words/phrases';

/** Most of the growth is in the first few jobs, so a longer axis than this is logarithmic. */
const LONGEST_LINEAR = 30;

export function growth({ growth: rises, searchedTo, bound }: WorstResult): Figure {
  const last = Math.max(searchedTo, rises.at(-1)?.n ?? 1);
  const logarithmic = last > LONGEST_LINEAR;
  const along = logarithmic ? Math.log10 : (n: number): number => n;
  const low = along(1);
  const high = along(Math.max(last, 2));
  const steps = rises.flatMap(({ n, ratio }, index) =>
    [n, rises[index + 1]?.n ?? last].map((at) => pointAt(along(at), ratioFloat(ratio))),
  );
  const ticks = (count: number): Tick[] =>
    logarithmic
      ? roundCounts(last).map((n) => ({ value: along(n), label: formatCount(n) }))
      : [
          { value: 1, label: '1' },
          ...linearTicks(low, high, count).filter(({ value }) => Number.isInteger(value) && value > 1),
        ];
  const level = bound ? ratioFloat(bound) : 1;
  const top = rises.at(-1);
  const story = top ? `It reaches ${formatQuantity(top.ratio)} at n = ${formatCount(top.n)}.` : 'Nothing is known yet.';
  return {
    description: `Step chart of the worst ratio on up to n jobs, for n up to ${formatCount(last)}. ${story}`,
    draw(canvas) {
      const curves: Curve[] = [{ label: 'worst ratio', stroke: seriesStroke(canvas.ink, 0), points: steps }];
      if (bound) {
        const points = [pointAt(low, level), pointAt(high, level)];
        curves.unshift({ label: `tight bound ${formatQuantity(bound)}`, stroke: boundStroke(canvas.ink), points });
      }
      return drawPlot(canvas, {
        title: 'Growth with n',
        height: 126,
        x: { title: `at most n jobs${logarithmic ? ' (log scale)' : ''}`, low, high, ticks },
        y: { title: 'ratio', low: 1, high: extentOf([level, ...steps.map((step) => step.low)]).high },
        curves,
        tips: () =>
          rises.map(({ n, ratio }) => ({
            x: along(n),
            y: ratioFloat(ratio),
            lines: [`On ${jobScope(n)}`, equation('worst ratio', formatBoth(ratio))],
          })),
      });
    },
  };
}

/** Powers of ten first, since later labels give way to earlier ones. */
function roundCounts(last: number): number[] {
  const powers = Array.from({ length: Math.floor(Math.log10(last)) + 1 }, (_, power) => 10 ** power);
  return (last > 5000 ? [1] : [1, 5, 2])
    .flatMap((lead) => powers.map((power) => lead * power))
    .filter((n) => n <= last);
}
