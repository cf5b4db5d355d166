import { renderToString } from 'preact-render-to-string';
import { harmless } from '../words/plain';
import type { Canvas, Drawing } from './drawing';
import { FONT_SIZE } from './type';

const FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif";

interface Frame {
  description: string;
  margin: number;
  /** With a ground of its own, a picture reads on any page. */
  opaque: boolean;
}

/** A drawing as an SVG file. It has no style sheet, script or id, so it survives any editor and any page. */
export function pictureOf(drawing: Drawing, canvas: Canvas, { description, margin, opaque }: Frame): string {
  const width = canvas.width + 2 * margin;
  const height = Math.ceil(drawing.height) + 2 * margin;
  const markup = renderToString(
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      font-family={FONTS}
      font-size={FONT_SIZE}
      fill={canvas.ink.text}
    >
      <title>{harmless(description)}</title>
      {opaque && <rect width={width} height={height} rx={6} fill={canvas.ink.paper} />}
      <g transform={`translate(${margin} ${margin})`}>{drawing.body}</g>
    </svg>,
  );
  // HTML allows this sequence in text, so the serializer leaves it. XML does not.
  return markup.replaceAll(']]>', ']]&gt;');
}
