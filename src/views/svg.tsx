import type { Result } from '../kernel/results/types';
import { INKS } from './chart/ink';
import { pictureOf } from './chart/picture';
import { estimateWidth, Label } from './chart/type';
import { boundSentence, objectiveTitle } from './words/phrases';

export function resultSvg(result: Result): string {
  const canvas = { width: 720, ink: INKS.light, measure: estimateWidth };
  const description = `${objectiveTitle(result)}. ${boundSentence(result)}`;
  const drawing = { height: 16, body: <Label x={0} y={12} text={description} /> };
  return pictureOf(drawing, canvas, { description, margin: 20, opaque: true });
}
