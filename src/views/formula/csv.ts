// One row for each piece and each gap.
import { includesEnd } from '../../results/open-ends';
import type { FormulaResult, OpenEnds, SavedPiece } from '../../results/types';
import { csvLines, plainField, quantity, text, type Field } from '../csv/fields';
import { openEndsOfGap } from './cases';
import { expressionText, quotientExpression } from './expression';
import { isSavedGap, sectionsOf, type SavedSection } from './report';

type SectionField = Field<SavedSection>;

function ofPiece(get: (piece: SavedPiece) => string): (section: SavedSection) => string | undefined {
  return (section) => (isSavedGap(section) ? undefined : get(section));
}

export function formulaLines(result: FormulaResult): string[] {
  const openEnds = (section: SavedSection): OpenEnds =>
    isSavedGap(section) ? openEndsOfGap(result, section) : section.open;
  const ends = (['from', 'to'] as const).flatMap((end): SectionField[] => [
    plainField(end, (section) => section[end].approx),
    text(`${end}_exact`, (section) => section[end].exact),
    plainField(`${end}_included`, (section) => includesEnd(openEnds(section), end)),
  ]);
  const coefficients = (['numerator', 'denominator'] as const).flatMap((part) =>
    ['constant', 's'].map((name, power): SectionField =>
      plainField(
        `${part}_${name}`,
        ofPiece((piece) => piece[part][power] ?? '0'),
      ),
    ),
  );
  return csvLines(sectionsOf(result), [
    plainField('kind', (section) => (isSavedGap(section) ? 'gap' : 'piece')),
    ...ends,
    text(
      'formula',
      ofPiece((piece) => expressionText(quotientExpression(piece))),
    ),
    ...coefficients,
    text(
      'rule',
      ofPiece((piece) => piece.rule),
    ),
    text(
      'instance',
      ofPiece((piece) => piece.instance),
    ),
    quantity('gap_low', (section) => (isSavedGap(section) ? section.low : null)),
    quantity('gap_high', (section) => (isSavedGap(section) ? section.high : null)),
    plainField('objective', () => result.objective),
    plainField('of', () => result.of),
    plainField('n', () => result.n),
    text('speeds', () => result.speedsInS.join(', ')),
  ]);
}
