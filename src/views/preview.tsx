import type { EvaluationResult } from '../results/types';
import { INKS, type Theme } from './chart/ink';
import { pictureOf } from './chart/picture';
import { estimateWidth } from './chart/type';
import { gantt } from './figures/gantt';
import { evaluationRows } from './panels/instance';

const WIDTH = 400;

/** The small Gantt chart of a hover, which lends it its ground. `highlightRank` fills that job, if it is drawn apart. */
export function previewSvg(result: EvaluationResult, options: { theme: Theme; highlightRank?: number }): string {
  const canvas = { width: WIDTH, ink: INKS[options.theme], measure: estimateWidth };
  const rows = evaluationRows(result);
  const { description, draw } = gantt(result, rows, { compact: true, highlightRank: options.highlightRank });
  return pictureOf(draw(canvas), canvas, { description, margin: 2, opaque: false });
}
