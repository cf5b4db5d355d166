// Formulas in s, from the cell to the whole result, and the check of each.
import assert from 'node:assert/strict';
import { assertVerified, derive } from '../unit/formulas';
import { formatTime, printTable, timed } from './measure';

const TARGET_MS = 10_000;
const CELLS: [name: string, cell: string, hasTarget: boolean][] = [
  ['`cover`', 'formula(s = 1..4)', true],
  ['`makespan`', 'objective = makespan\nformula(s = 1..4)', true],
  ['`cover`, `qom-printed`', 'rule = qom-printed\nformula(s = 1..4, of = worst)', false],
  ['`cover`, speeds 1, 1, s', 'speeds = 1, 1, s\nformula(s = 1..4)', false],
  ['`makespan`, speeds 1, 1, s', 'speeds = 1, 1, s\nobjective = makespan\nformula(s = 1..4)', false],
  ['`cover`, speeds 1, s, s', 'speeds = 1, s, s\nformula(s = 1..4)', false],
  ['`makespan`, speeds 1, s, s', 'speeds = 1, s, s\nobjective = makespan\nformula(s = 1..4)', false],
];

async function main() {
  const rows = [];
  for (const [name, cell, hasTarget] of CELLS) {
    const { ms, answer } = await timed(() => derive(cell), hasTarget ? 3 : 1);
    const check = await timed(() => assertVerified(answer), 1);
    assert.equal(answer.status, 'done');
    const verdict = ms <= TARGET_MS ? 'met' : '**missed**';
    const counts = [answer.pieceCount, answer.gaps.length, answer.provenLength.toFixed(4)].map(String);
    rows.push([
      name,
      ...counts,
      formatTime(ms),
      formatTime(check.ms),
      hasTarget ? `${formatTime(TARGET_MS)}, ${verdict}` : '',
    ]);
  }
  printTable('Formulas on s = 1..4', ['case', 'pieces', 'gaps', 'length proven', 'time', 'check', 'target'], rows);
}

void main();
