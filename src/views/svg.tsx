// A result as one picture: what GitHub and Jupyter show of a notebook.
import type { Result } from '../results/types';
import { round, type Canvas, type Drawing, type Figure } from './chart/drawing';
import { INKS } from './chart/ink';
import { pictureOf } from './chart/picture';
import { paragraphs, stack } from './chart/stack';
import { drawTable } from './chart/table';
import { BOLD, estimateWidth, fit, Label, textWidth } from './chart/type';
import { sideBySide } from './panels/columns';
import type { Headline } from './panels/panel';
import { panelOf } from './panels/panel-of';
import type { Table } from './report/types';
import { byteLength } from './text/table';
import { settingWords } from './words/phrases';

const WIDTH = 780;
const ASIDE_SIZE = 13;
const MOST_ROWS = 16;
const MOST_NOTES = 8;
/** With the data and the text, this keeps a saved output under 200 kB. */
const MOST_BYTES = 60_000;
/** The thinnest job that is drawn apart, in pixels. Each is tried until the picture is small enough. */
const GRAINS = [undefined, 16, 64, WIDTH];

/** Dark on a white ground of its own, so that it reads on white and on dark pages. */
export function resultSvg(result: Result): string {
  let picture = '';
  for (const thinnestJob of GRAINS) {
    picture = drawPanel(result, { width: WIDTH, ink: INKS.light, measure: estimateWidth, thinnestJob });
    if (byteLength(picture) <= MOST_BYTES) break;
  }
  return picture;
}

function drawPanel(result: Result, canvas: Canvas): string {
  const { title, theorem, headline, gauge, sentences, facts, summary, figures, tables, listing } = panelOf(result);
  const heading = {
    height: 18,
    body: <Label x={0} y={14} text={fit(canvas, title, WIDTH, 15 * BOLD)} size={15} bold />,
  };
  const factLine = facts.map(([label, value]) => `${label}: ${value}.`).join(' ');
  const notes = [
    ...result.notes.slice(0, MOST_NOTES),
    result.notes.length > MOST_NOTES ? 'More notes are in the text form.' : '',
  ];
  const declared = result.settings.filter(({ origin }) => origin !== 'default');
  const settingLine = declared.map(settingWords).join(';  ');
  const { muted } = canvas.ink;
  const drawTables = (some: Table[]): Drawing[] =>
    some.filter(({ length }) => length > 0).map((table) => drawTable(canvas, table, MOST_ROWS));
  const drawing = stack(
    [
      stack(
        [
          heading,
          paragraphs(canvas, theorem ? [`${theorem.label}. ${theorem.sentence}`] : []),
          ...(headline ? [sideBySide(canvas, [headlineFigure(headline), ...(gauge ? [gauge] : [])])] : []),
        ],
        8,
      ),
      stack([paragraphs(canvas, [sentences.join(' ')], undefined, true), paragraphs(canvas, [factLine])], 0),
      ...drawTables(summary ? [summary] : []),
      sideBySide(canvas, figures),
      ...drawTables(listing ? [...tables, listing] : tables),
      stack([paragraphs(canvas, notes, muted, true), paragraphs(canvas, [settingLine], muted)], 0),
    ],
    14,
  );
  const parts = [
    `${title}.`,
    headline && headlineFigure(headline).description,
    ...figures.map((figure) => figure.description),
  ];
  return pictureOf(drawing, canvas, { description: parts.filter(Boolean).join(' '), margin: 20, opaque: true });
}

/** The badges follow the label, on a line above the value, which may need all the room. */
function headlineFigure({ label, value, aside, badges }: Headline): Figure {
  const words = badges.map((badge) => `, ${badge.words}`).join('');
  return {
    description: `${[label, value, aside].filter(Boolean).join(' ')}${words}.`,
    draw(canvas) {
      const { ink, width } = canvas;
      const size = Math.min(
        26,
        Math.floor((width - textWidth(canvas, aside, ASIDE_SIZE) - 10) / (canvas.measure(value) * BOLD)),
      );
      let x = textWidth(canvas, label) + 10;
      const pills = badges.map(({ words, tone }) => {
        const left = x;
        const length = round(textWidth(canvas, words) * BOLD + 14);
        x += length + 6;
        return (
          <>
            <rect x={round(left)} y={0} width={length} height={18} rx={9} fill="none" stroke={ink[tone]} />
            <Label x={left + length / 2} y={13} text={words} anchor="middle" fill={ink[tone]} bold />
          </>
        );
      });
      const body = (
        <>
          <Label x={0} y={13} text={label} fill={ink.muted} />
          {pills}
          <Label
            x={0}
            y={45}
            text={value}
            size={size}
            bold
            aside={{ text: aside, fill: ink.muted, size: ASIDE_SIZE }}
          />
        </>
      );
      return { height: 48, body };
    },
  };
}
