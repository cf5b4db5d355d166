import { SaxesParser } from 'saxes';
import type { Drawing, Figure } from '../../../../src/views/chart/drawing';
import { INKS } from '../../../../src/views/chart/ink';
import { pictureOf } from '../../../../src/views/chart/picture';
import { estimateWidth } from '../../../../src/views/chart/type';

export interface Element {
  name: string;
  attributes: Record<string, string>;
  text: string;
}

/** Every element, in order. Throws unless the file is well-formed XML. */
export function parse(svg: string): Element[] {
  const [all, open]: Element[][] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    open.push({ name, attributes: { ...attributes }, text: '' });
    all.push(open.at(-1)!);
  });
  parser.on('text', (text) => void (open.at(-1)!.text += text));
  parser.on('closetag', () => {
    // Code stays in its sentence.
    const closed = open.pop()!;
    if (closed.name !== 'tspan' || !closed.attributes['font-family']) return;
    open.at(-1)!.text += closed.text;
    all.pop();
  });
  parser.write(svg).close();
  return all;
}

export function textsOf(svg: string): string[] {
  return parse(svg).flatMap(({ name, text }) => (name === 'text' || name === 'tspan' ? [text] : []));
}

export function draw(figure: Figure, width = 600): Drawing & { svg: string } {
  const canvas = { width, ink: INKS.light, measure: estimateWidth };
  const drawing = figure.draw(canvas);
  return { ...drawing, svg: pictureOf(drawing, canvas, { description: figure.description, margin: 0, opaque: false }) };
}
