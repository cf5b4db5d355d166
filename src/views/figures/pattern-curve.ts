// Where the literature has no bound: the worst case of the rule's own pattern over s, with the instance marked.
import { worstRatioOnPair } from '../../core/adversary/two/worst';
import { InputError } from '../../core/errors';
import { rational, toNumber } from '../../core/numbers/rational';
import { approximate } from '../../core/numbers/real';
import type { Pattern } from '../../core/model/pattern';
import { parsePattern } from '../../core/model/pattern-text';
import { onPaperMachines } from '../../results/machines';
import { objectiveOf } from '../../results/objective';
import type { EvaluationResult } from '../../results/types';
import { linearTicks } from '../chart/axis';
import { pointAt, type Point } from '../chart/curve';
import type { Figure } from '../chart/drawing';
import { extentOf, rangeFloats, ratioFloat } from '../chart/floats';
import { drawPlot } from '../chart/plot';
import { formatQuantity, formatRange, formatRounded, sharedDecimal } from '../words/numbers';
import { equation, isNumericalResult, jobScope } from '../words/phrases';

/** The axis is the slider's, unless the machine is faster. Twelfths meet the corners at 5/4, 4/3, 3/2 and 5/3. */
const LAST_SPEED = 4;
const STEPS = 36;
/** The curve is computed as it is drawn, so the work must stay within a few milliseconds. */
const FASTEST = 100;
const LONGEST_PATTERN = 120;
const LONGEST_EXPONENT = 20;

/** The pattern is held fixed, though `qom` and `best` would choose another at another speed. */
export function patternCurve(result: EvaluationResult): Figure | undefined {
  const { computedBound, jobCount, ratio, speeds } = result;
  const s = speeds[1].approx ?? Infinity;
  if (!onPaperMachines(result) || s > FASTEST || !computedBound || jobCount < 1) return undefined;
  const pattern = patternIn(result);
  const objective = objectiveOf(result);
  if (!pattern || !objective) return undefined;
  if (objective.name === 'norm' && result.p!.exact!.length > LONGEST_EXPONENT) return undefined;
  const last = Math.max(LAST_SPEED, Math.ceil(s));
  const grid = Array.from({ length: STEPS + 1 }, (_, step): Point => {
    const at = rational(STEPS + (last - 1) * step, STEPS);
    return pointAt(toNumber(at), approximate(worstRatioOnPair(pattern, { objective, s: at, n: jobCount })));
  });
  const own = pointAt(s, ratioFloat(computedBound.high));
  const points = [...grid.filter(({ x }) => x !== s), own].sort((a, b) => a.x - b.x);
  const label = `on ${jobScope(jobCount)}, ${isNumericalResult(result) ? 'numerical' : 'computed'}`;
  const mark = { ...rangeFloats(ratio), x: s, label: `this instance: ${sharedDecimal(ratio) ?? formatRange(ratio)}` };
  const place = `at ${equation('s', formatQuantity(speeds[1]))}`;
  return {
    description: `Line chart: the worst case of this pattern over s, ${label}. Marked ${mark.label} ${place}.`,
    draw: (canvas) =>
      drawPlot(canvas, {
        title: "This pattern's worst case over s",
        height: 126,
        x: { title: 'speed s', low: 1, high: last, ticks: (count) => linearTicks(1, last, count) },
        y: { title: 'ratio', low: 1, high: extentOf(points.map(({ low }) => low)).high },
        curves: [{ label, points, stroke: { colour: canvas.ink.muted, width: 2 } }],
        mark,
        tips: () => [
          { x: s, y: mark.low, lines: [mark.label, place] },
          ...points.map(({ x, low }) => ({
            x,
            y: low,
            lines: [equation('s', formatRounded(x, 4)), equation('worst ratio', formatRounded(low, 6))],
          })),
        ],
      }),
  };
}

/** Undefined where the saved text is long or shortened, or does not place every job. */
function patternIn({ rule, jobCount }: EvaluationResult): Pattern | undefined {
  if (rule.pattern === null || rule.pattern.length > LONGEST_PATTERN) return undefined;
  try {
    const pattern = parsePattern(rule.pattern);
    return pattern.period.length > 0 || pattern.prefix.length >= jobCount ? pattern : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
