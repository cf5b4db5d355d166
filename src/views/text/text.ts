import { excerpt } from '../../core/errors';
import type { SettingInForce } from '../../results/common';
import type { Result } from '../../results/types';
import { reportOf } from '../report/report';
import type { Report } from '../report/types';
import { formatCount } from '../words/numbers';
import { settingWords } from '../words/phrases';
import { harmless } from '../words/plain';
import { byteLength, fittedTable, wholeTable } from './table';

const MOST_BYTES = 15_000;
const LONGEST_LINE = 1000;
const CUT_NOTICE = '\n… The rest is cut. An export, or --whole on the command line, has it all.';

const ORIGINS: Record<SettingInForce['origin'], string> = {
  cell: '',
  inherited: ' (inherited)',
  file: ' (from the file)',
  override: ' (overridden)',
  default: ' (default)',
};

/** What the command line prints and a notebook saves. At most 15 kB, with each cut stated, unless `whole`. */
export function resultText(result: Result, { whole = false } = {}): string {
  const report = reportOf(result);
  const line = whole ? harmless : shortLine;
  const head = headOf(report, line);
  const settings = result.settings.map((setting) => line(`${settingWords(setting)}${ORIGINS[setting.origin]}`));
  const foot = settings.length ? [['Settings', ...settings].join('\n  ')] : [];
  if (whole) return [...head, ...report.tables.map(wholeTable), ...foot].join('\n\n');

  // Short tables first, so that the long one gets whatever they leave.
  let room = MOST_BYTES - byteLength([...head, ...foot].join('\n\n'));
  const tables = new Map(report.tables.map((table) => [table, '']));
  for (const table of report.tables.toSorted((a, b) => a.length - b.length)) {
    const text = fittedTable(table, room - 2);
    tables.set(table, text);
    room -= byteLength(text) + 2;
  }
  return withinLimit([...head, ...tables.values(), ...foot].join('\n\n'));
}

function headOf({ title, theorem, facts, sentences }: Report, line: (text: string) => string): string[] {
  const width = Math.max(...facts.map(([label]) => label.length));
  const factLines = facts.map(([label, value]) => `  ${label.padEnd(width)}  ${line(value)}`);
  const statement = theorem ? line(`${theorem.label}. ${theorem.sentence}`) : '';
  return [line(title), statement, factLines.join('\n'), sentences.map(line).join('\n')].filter((block) => block !== '');
}

function shortLine(text: string): string {
  const cut = text.length > LONGEST_LINE ? ` (cut from ${formatCount(text.length)} characters)` : '';
  return harmless(excerpt(text, LONGEST_LINE)) + cut;
}

function withinLimit(text: string): string {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length <= MOST_BYTES) return text;
  // Cut at the end of a line: half a number would be another number.
  const end = bytes.lastIndexOf(0x0a, MOST_BYTES - byteLength(CUT_NOTICE));
  return new TextDecoder().decode(bytes.subarray(0, Math.max(end, 0))) + CUT_NOTICE;
}
