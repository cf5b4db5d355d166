// Formats that are not read: how each is known, and what to export instead.
import { InputError } from '../core/errors';

const AS_CSV = 'Export the names and sizes as CSV or JSON';
const UNPACK = 'Unpack it first';

/** Each signature is matched against the first bytes, read as Latin-1. */
/* eslint-disable no-control-regex */
const BINARY: [signature: RegExp, what: string, mend: string][] = [
  [/^PK\x03\x04/, 'a spreadsheet or a zip archive', 'Save the sheet as CSV, or unpack the archive'],
  [/^\xd0\xcf\x11\xe0/, 'an Excel workbook', 'Save the sheet as CSV'],
  [/^\x1f\x8b/, "compressed with gzip, as R's .rds and .RData also are", `${UNPACK}, or export it with write.csv`],
  [/^BZh\d1AY|^\xfd7zXZ|^\x28\xb5\x2f\xfd|^7z\xbc\xaf|^Rar!\x1a/, 'a compressed archive', UNPACK],
  [/^\xff\xfe\0\0|^\0\0\xfe\xff/, 'in UTF-32', 'Save it as UTF-8'],
  [/^PAR1[\0-\x1f]/, 'in Parquet', AS_CSV],
  [/^ARROW1\0/, 'in Arrow or Feather', AS_CSV],
  [/^\x89HDF/, 'in HDF5', AS_CSV],
  [/^SQLite format 3/, 'an SQLite database', AS_CSV],
  [/^\x93NUMPY/, 'a NumPy array', 'Export it with numpy.savetxt'],
  [/^\x80[\x02-\x05]/, 'a Python pickle', AS_CSV],
  [/^MATLAB \d\.\d MAT-file/, 'a MAT-file', 'Export the sizes with writematrix'],
  [/^%PDF-/, 'a PDF', 'Copy its table into a text file'],
  [/^\x89PNG|^\xff\xd8\xff/, 'a picture', 'Write the sizes into a text file'],
];
/* eslint-enable no-control-regex */

/** Text that holds numbers which are no sizes. Each sign is matched against the start of the text. */
const MARKUP: [sign: RegExp, what: string][] = [
  [/^\s*<(?:!doctype html|html|table)\b/i, 'HTML'],
  [/^\s*<(?:\?xml|!--|[\w:]+(?:\s+[\w:]+="[^"]*")*\s*>\s*<)/, 'XML'],
  [/^ *- \w+: .*\r?\n +\w+: /m, 'YAML'],
  [/^@relation \S+\s+@attribute /im, 'ARFF'],
  [/^\s*\[\[[\d .e+-]+\]\r?\n \[/, "NumPy's printout of a matrix"],
  [/^\{\\rtf/, 'rich text'],
  [/^\s*\\begin\{(?:tabular|table|longtable)/m, 'a LaTeX table'],
  [/^\s*\{\s*"cells":\s*\[\s*\{[^]*"cell_type"/, 'a notebook'],
];

/** Formats whose simplest files are job lists too. They are named only where a file cannot be read. */
const NEAR_MISSES: [extension: RegExp, sign: RegExp, what: string][] = [
  [/\.ya?ml$/i, /^\w+:[ \r]*\n *- |^- \w+: /m, 'YAML'],
  [/\.(?:toml|ini)$/i, /^\[\[?[a-z][\w.]*\]\]?\s*\n\w+ *=/im, 'TOML or INI'],
  [/\.(?:dzn|mzn|mod|gms)$/i, /^param\b.*:=|^\w+ *= *\d+;\s*\n\w+ *= *[[\d]/m, 'data for a modelling language'],
  [/\.(?:lp|mps)$/i, /^(?:subject to|ROWS)\s*$/im, 'a linear programme'],
];
const HEAD = 2000;

export function checkNotBinary(bytes: Uint8Array, path: string): void {
  const head = String.fromCharCode(...bytes.subarray(0, 32));
  const found = BINARY.find(([signature]) => signature.test(head));
  if (!found) return;
  const [, what, mend] = found;
  throw new InputError('not-text', `The file is ${what}. ${mend}.`, { file: path, line: 1, column: 1 });
}

export function checkNotMarkup(text: string, path: string): void {
  const found = MARKUP.find(([sign]) => sign.test(text.slice(0, HEAD)));
  if (found) throw unread(found[1], path);
}

/** The refusal for a file that could not be read, if it is in a format that is known and not read. */
export function nearMiss(text: string, path: string): InputError | undefined {
  const found = NEAR_MISSES.find(([extension, sign]) => extension.test(path) || sign.test(text.slice(0, HEAD)));
  return found && unread(found[2], path);
}

function unread(what: string, path: string): InputError {
  const message = `The file is ${what}, which is not read. ${AS_CSV}, or write one "name size" a line.`;
  return new InputError('unread-format', message, { file: path, line: 1, column: 1 });
}
