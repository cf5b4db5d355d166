/** Where a mistake is. Lines and columns count from 1; the end is exclusive. */
export interface Place {
  /** Index into the submitted cell sources, for a mistake in a cell. */
  cell?: number;
  /** The path as the user wrote it, for a mistake in a file. */
  file?: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
}

/** An option that would settle an ambiguous input, and the values it could take. */
export interface Choice {
  option: string;
  candidates: string[];
}

/** A mistake as plain data, so that it can leave the worker. Tell problems apart by `code`, never by `message`. */
export interface Problem {
  code: string;
  message: string;
  place?: Place;
  choice?: Choice;
}

/** Bad input. Anything else that is thrown is a fault of ours. */
export class InputError extends Error implements Problem {
  constructor(
    readonly code: string,
    message: string,
    readonly place?: Place,
    readonly choice?: Choice,
  ) {
    super(message);
  }
}

/** Gives `place` to an input error that has none yet. */
export function placed(error: unknown, place: Place | undefined): unknown {
  if (!(error instanceof InputError) || error.place) return error;
  return new InputError(error.code, error.message, place, error.choice);
}

export function toProblem(error: unknown): Problem {
  if (error instanceof InputError) {
    return { code: error.code, message: error.message, place: error.place, choice: error.choice };
  }
  return { code: 'internal', message: `Internal error: ${error instanceof Error ? error.message : String(error)}` };
}

/** Shortens the user's text for a message or a label. */
export function excerpt(text: string, length = 40): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
