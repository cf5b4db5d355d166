// The cell language on long pasted lists, and on cells that try to exhaust it.
import { diagnose } from '../../src/language/assist/diagnostics';
import { parseCell } from '../../src/language/cell';
import { compile, requestsOf } from '../../src/language/program';
import { runSubmission } from '../../src/runner/run';
import { HOSTILE_CELLS } from '../unit/language/hostile-cells';
import { formatTime, printRows, timed, timeRow, type Row } from './measure';

async function main(): Promise<void> {
  const pasted = `jobs = ${Array.from({ length: 100_000 }, (_, index) => ((index * 7919) % 100_003) / 100).join(', ')}`;
  const rows: Row[] = [
    {
      name: '100,000 pasted decimals, to a request',
      measured: formatTime((await timed(() => requestsOf(compile([pasted])))).ms),
    },
    {
      name: 'the same, checked in the editor',
      measured: formatTime((await timed(() => diagnose([parseCell(pasted)]))).ms),
    },
  ];
  const hostile = [];
  for (const [name, source] of HOSTILE_CELLS) {
    const { ms } = await timed(
      () => runSubmission({ sources: [source] }, { readFile: () => Promise.reject(new Error('No files.')) }),
      3,
    );
    hostile.push({ name, ms });
  }
  hostile.sort((a, b) => b.ms - a.ms);
  const shown = process.argv.includes('all') ? hostile : hostile.slice(0, 1);
  rows.push(
    ...shown.map(({ name, ms }, index) =>
      timeRow(index === 0 ? `the slowest of ${hostile.length} hostile cells: ${name}` : name, ms, 1000),
    ),
  );
  printRows('The cell language', rows);
}

void main();
