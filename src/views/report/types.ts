// A result in words and tables. The text form and the LaTeX export are two layouts of this one report.

export interface Report {
  title: string;
  theorem?: Theorem;
  /** The answer first, then what it rests on. */
  facts: Fact[];
  /** What qualifies the facts: the bound's source, an unfinished search. */
  sentences: string[];
  tables: Table[];
}

/** What a result asserts, in one sentence. `label` is `Theorem` only where that is earned. */
export interface Theorem {
  label: string;
  sentence: string;
}

export type Fact = [label: string, value: string];

export interface Table {
  caption: string;
  columns: Column[];
  /** The rows at hand. They are made on demand, since a layout may want 50 of a million. */
  length: number;
  row(index: number): string[];
  /** The rows that exist, where the result may have been cut. */
  total?: number;
  /** For a curve: to save room, skip rows evenly instead of dropping the last ones. */
  thin?: boolean;
  /** The most rows that a short form shows, where the table only backs up another. */
  brief?: number;
}

/** A `count` is a whole number, a `number` comes from `words/numbers`, and text may be the user's `name` or a `formula`. */
export type Column = [title: string, kind: 'count' | 'number' | 'text', sort?: 'name' | 'formula'];

export function tableOf<T>(caption: string, columns: Column[], items: T[], row: (item: T) => string[]): Table {
  return { caption, columns, length: items.length, row: (index) => row(items[index]) };
}

/** The indices of at most `count` rows to show. */
export function chooseRows({ length, thin }: Table, count: number): number[] {
  const shown = Math.min(count, length);
  const step = thin && shown > 1 ? (length - 1) / (shown - 1) : 1;
  return Array.from({ length: shown }, (_, index) => Math.round(index * step));
}
