// Changes fields of cells in a notebook's own text. Parsing and printing the whole of it would turn 1.0 into 1, round
// long numbers and reorder keys.
import { parseTree, type Node } from 'jsonc-parser';
import { InputError } from '../../core/errors';
import { isRecord } from '../../results/damage';

export type CellFields = Record<string, unknown>;

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** `text` has passed `readNotebook`, and `changes` is keyed by a cell's index. */
export function withCellFields(text: string, changes: Map<number, CellFields>): string {
  const cells = childOf(treeOf(text), 'cells')?.children ?? [];
  const [, lineEnd = '', unit = ''] = /^\s*\{[ \t]*(\r\n|\n|\r)([ \t]*)/.exec(text) ?? [];
  // A cell's fields are three levels deep.
  const newLine = lineEnd + unit.repeat(3);
  const edits = [...changes].flatMap(([index, fields]) =>
    Object.entries(fields).map(([key, value]): Edit => {
      const json = JSON.stringify(value, sortKeys, unit).replaceAll('\n', newLine);
      const old = childOf(cells[index], key);
      if (old) return { start: old.offset, end: old.offset + old.length, text: json };
      const start = cells[index].offset + 1;
      return { start, end: start, text: `${newLine}"${key}": ${json},` };
    }),
  );
  edits.sort((a, b) => a.start - b.start);
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

function treeOf(text: string): Node | undefined {
  try {
    return parseTree(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError('bad-notebook', 'The notebook is nested too deeply to be written.');
  }
}

/** Of a repeated key the last counts, as in `JSON.parse`. */
function childOf(object: Node | undefined, key: string): Node | undefined {
  return object?.children?.findLast(({ children }) => children?.[0].value === key)?.children?.[1];
}

/** VS Code and Jupyter sort keys as they save, so the next save changes no more lines than it must. */
function sortKeys(_key: string, value: unknown): unknown {
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}
