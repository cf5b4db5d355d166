// A quick fix is worked out from one mistake, and may not fit the rest of its cell. So each is tried before it is offered.
import { parseCell, type ParsedCell } from '../cell';
import type { Fix } from '../syntax/mistake';
import { diagnose, type Finding } from './diagnostics';

/** A fix may lead to another, as `s = 0,5` does. */
const LONGEST_CHAIN = 3;
/** These ask for a further declaration, and find no fault with the mended text. */
const MISSING_DECLARATION = ['no-jobs', 'norm-needs-p', 'p-not-finite'];

export function applyFix(source: string, { start, end, text }: Fix): string {
  return source.slice(0, start) + text + source.slice(end);
}

/** The fixes of a finding in the last cell that leave no dead end where it stood. */
export function workingFixes(cells: ParsedCell[], finding: Finding, chain = LONGEST_CHAIN): Fix[] {
  if (chain === 0) return [];
  return finding.fixes.filter((fix) => {
    const mended = cells.with(-1, parseCell(applyFix(cells.at(-1)!.source, fix)));
    const growth = fix.text.length - (fix.end - fix.start);
    const start = Math.min(finding.span.start, fix.start);
    const end = Math.max(finding.span.end, fix.end) + growth;
    const remaining = diagnose(mended).filter(
      ({ severity, code, span }) =>
        severity === 'error' && !MISSING_DECLARATION.includes(code) && span.start < end && span.end > start,
    );
    return remaining.every((next) => workingFixes(mended, next, chain - 1).length > 0);
  });
}
