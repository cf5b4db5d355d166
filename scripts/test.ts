// npm test [-- --all]: sets up, runs every check to its end, and counts them all on the last line.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { main, ROOT } from './project';
import { installSystemPackages } from './system-packages';
import { installCodeServer } from './workbench/install';

/** Of the UI tests, those of the three ways in: a cell, the command and the hover. */
const PLAIN = ['lint', 'test:unit', 'types', 'test:host', 'test:ui -- notebook job-files'];
/** The long steps come early, so that none is left to run alone. */
const ALL = [
  'lint',
  'test:ui',
  'types',
  'test:unit',
  'test:host',
  'test:host -- --oldest',
  'test:host -- --web --virtual',
  'test:package',
];
const STEPS_AT_ONCE = 2;

interface Report {
  step: string;
  seconds: number;
  passed: number;
  failed: number;
  skipped: number;
}

/** Each line that the step prints is marked with its name. */
async function runStep(step: string): Promise<Report> {
  const start = performance.now();
  const child = spawn(`npm run --silent ${step}`, { cwd: ROOT, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const lines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (line) => {
      console.log(`[${step.replace(' -- ', ' ')}] ${line}`);
      lines.push(stripVTControlCharacters(line));
    });
  }
  const [code] = await once(child, 'close');
  const count = (word: string): number =>
    Number(new RegExp(`^ {2}(\\d+) ${word}`, 'm').exec(lines.join('\n'))?.[1] ?? 0);
  // A step that breaks before mocha can count, or that has no tests to count, is one failure.
  const broken = code !== 0 || (step.startsWith('test:') && count('passing') === 0);
  return {
    step,
    seconds: Math.round((performance.now() - start) / 1000),
    passed: count('passing'),
    failed: Math.max(count('failing'), Number(broken)),
    skipped: count('pending'),
  };
}

/** Each step starts as soon as one of those before it has ended. */
async function runSteps(steps: string[]): Promise<Report[]> {
  const reports: Report[] = [];
  const waiting = steps.entries();
  const takeTurns = async (): Promise<void> => {
    for (const [index, step] of waiting) reports[index] = await runStep(step);
  };
  await Promise.all(Array.from({ length: STEPS_AT_ONCE }, takeTurns));
  return reports;
}

main(async () => {
  const { values } = parseArgs({ options: { all: { type: 'boolean' } } });
  installSystemPackages();
  try {
    // Steps that run side by side need it, and none should fetch a copy of its own.
    installCodeServer('current');
  } catch (error) {
    console.warn(`The tests that need code-server will fail. ${(error as Error).message}`);
  }
  const reports = await runSteps(values.all ? ALL : PLAIN);

  console.log();
  for (const { step, seconds, failed } of reports) {
    console.log(`${failed ? 'FAILED' : 'ok    '} ${String(seconds).padStart(4)} s  npm run ${step}`);
  }
  const sum = (key: 'passed' | 'failed' | 'skipped'): number => reports.reduce((total, each) => total + each[key], 0);
  const skipped = sum('skipped') > 0 ? `, ${sum('skipped')} skipped` : '';
  console.log(`\n${sum('passed')} passed, ${sum('failed')} failed${skipped}`);
  process.exitCode = sum('failed') > 0 ? 1 : 0;
});
