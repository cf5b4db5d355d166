// Tabs either part the cells of a table, or only pad its lines.
import { columnOf, countsUp } from './columns';
import { hasUnnamedColumn, headingOf } from './field-counts';
import type { Layout } from './layout';

const ENDS_IN_SIZE = /(?:\t| {2})[\d.]+\s*$/m;

/** They are padding if more rows fit that way. A title that ends in a number does not count as one more. */
export function arePadding(text: string, tabbed: Layout, spaced: Layout): boolean {
  const losesJob = ENDS_IN_SIZE.test(text.slice(spaced.start, tabbed.start));
  return (spaced.cut.isPadded || losesJob) && countFitting(text, spaced) > countFitting(text, tabbed);
}

function countFitting(text: string, layout: Layout): number {
  const { header, sample, regularity } = layout;
  const { headers } = headingOf(text, layout);
  const isWhole = (cells: string[]): boolean => cells.length === headers.length;
  if (hasUnnamedColumn(headers)) {
    // A column without a header needs regular rows, and some with more or fewer cells than there are headers.
    const named = headers.filter(Boolean).length;
    const areNamed = sample.every((cells) => cells.at(-1) && cells.filter(Boolean).length === named);
    if (areNamed || !sample.every(isWhole)) return 0;
  }
  const mayBeNumbered = header !== undefined && regularity === 1 && countsUp(columnOf(sample, 0));
  const hasRowNumber = (cells: string[]): boolean => mayBeNumbered && cells.length === headers.length + 1;
  const isHeaded = (cells: string[]): boolean => cells.length > 1 && cells.every((cell, at) => !cell || headers[at]);
  const fitting = sample.filter((cells) => isWhole(cells) || hasRowNumber(cells) || isHeaded(cells));
  return fitting.length + Number(header !== undefined);
}
