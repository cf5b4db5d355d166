// Where a statement's value stands in its cell.
import type { Place } from '../core/errors';
import type { Located } from './in-force';
import { Mistake, type TextSpan } from './syntax/mistake';
import { PlacedMistake, placeOf } from './syntax/places';

function valueSpan({ statement }: Located): TextSpan {
  return statement.kind === 'broken' ? statement : statement.value;
}

export function valuePlace(located: Located): Place {
  return placeOf(located.text, located.cell, valueSpan(located));
}

export function mistakeAt(located: Located, code: string, message: string): PlacedMistake {
  return new PlacedMistake(new Mistake(code, message, valueSpan(located)), located.text, located.cell);
}
