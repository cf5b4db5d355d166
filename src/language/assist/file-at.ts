import { InputError } from '../../core/errors';
import type { ReadOptions } from '../../jobs/types';
import { parseCell } from '../cell';
import { statementsOf } from '../in-force';
import { isCallTo } from '../job-file';
import { jobFileOf } from '../program';
import type { TextSpan } from '../syntax/mistake';

/** The `file(...)` whose quoted path is at `offset`, if it is free of mistakes. The span is that of the path. */
export function fileAt(
  source: string,
  offset: number,
): (TextSpan & { path: string; options: ReadOptions }) | undefined {
  if (!/file/i.test(source)) return undefined;
  const covers = ({ start, end }: TextSpan): boolean => start <= offset && offset < end;
  const located = statementsOf([parseCell(source)], 0).find(({ statement }) => covers(statement));
  if (!located || !isCallTo(located, 'file')) return undefined;
  try {
    const file = jobFileOf(located);
    return file && covers(file) ? file : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
