// Whole cells through the pool of workers, as a notebook runs them, without the drawing.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleAll } from '../../scripts/bundle';
import { Kernel } from '../../src/runner/kernel';
import { spawnNodeWorker } from '../../src/runner/worker/node-port';
import { formatTime, printRows, timed, timeRow, type Row } from './measure';

const CELLS: [name: string, cell: string, targetMs: number][] = [
  ['10,000 trials of 20 `uniform` jobs, 4 rules', 's = 13/10\njobs = uniform(n = 20)\nsample(trials = 10000)', 2000],
  ['10,000 trials of 20 `pareto` jobs, 4 rules', 's = 13/10\njobs = pareto(n = 20)\nsample(trials = 10000)', 2000],
  [
    '10,000 trials of 20 `exponential` jobs, 4 rules, noise, l_2 norm',
    's = 13/10\nobjective = norm\np = 2\njobs = exponential(n = 20)\nsample(trials = 10000, noise = 0.1)',
    2000,
  ],
  ['500-point sweep of `worst(n = 50)`', 'sweep(s = 1..3, points = 500, of = worst(n = 50))', 1000],
];

async function commandLineStart(folder: string): Promise<Row> {
  const file = join(folder, 'three.txt');
  writeFileSync(file, '5\n4\n3\n');
  const bare = await timed(() => execFileSync(process.execPath, ['--eval', '0']), 21);
  const ours = await timed(() => execFileSync(process.execPath, [join(folder, 'cli.js'), 'evaluate', file]), 21);
  return timeRow(
    `\`ordinal evaluate\` on three jobs, past the ${formatTime(bare.ms)} of a bare \`node\``,
    ours.ms - bare.ms,
    100,
  );
}

async function main() {
  const folder = mkdtempSync(join(tmpdir(), 'ordinal-bench-'));
  await bundleAll(folder);
  const rows = [];
  for (const [name, cell, targetMs] of CELLS) {
    // Each run starts its own workers, so their start-up counts.
    const { ms, answer } = await timed(async () => {
      const kernel = new Kernel(() => spawnNodeWorker(join(folder, 'worker.js')));
      const outcome = await kernel.run(
        { sources: [cell] },
        { readFile: () => Promise.reject(new Error('no files')), onUpdate() {} },
      );
      kernel.dispose();
      return outcome;
    });
    assert.deepEqual([answer.problem, answer.results[0].status], [undefined, 'done']);
    rows.push(timeRow(name, ms, targetMs));
  }
  printRows('Experiments', [...rows, await commandLineStart(folder)]);
  rmSync(folder, { recursive: true });
}

void main();
