import { InputError } from '../../core/errors';

/** Offsets into a cell's text; the end is exclusive. */
export interface TextSpan {
  start: number;
  end: number;
}

/** Text to put in place of a span, which mends a mistake. */
export interface Fix extends TextSpan {
  text: string;
}

/** An input error inside one cell. It gets its line, column and cell when it leaves the language. */
export class Mistake extends InputError {
  readonly span: TextSpan;

  constructor(
    code: string,
    message: string,
    { start, end }: TextSpan,
    readonly fixes: Fix[] = [],
  ) {
    super(code, message);
    this.span = { start, end };
  }
}

export function spanning(first: TextSpan, last: TextSpan): TextSpan {
  return { start: first.start, end: last.end };
}

export function replacing({ start, end }: TextSpan, ...texts: string[]): Fix[] {
  return texts.map((text) => ({ start, end, text }));
}

/** Runs `work`, and pins to `span` any input error that the core raises without a place. */
export function pinned<T>(span: TextSpan, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Mistake || !(error instanceof InputError) || error.place) throw error;
    throw new Mistake(error.code, error.message, span);
  }
}

/** What `work` returns, or else the mistake that it throws. */
export function orMistake<T>(work: () => T): T | Mistake {
  try {
    return work();
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
}
