// npm test [-- --all]: sets up, runs every check to its end, and counts them all on the last line.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { main, ROOT } from './project';
import { installSystemPackages } from './system-packages';
import { installCodeServer } from './workbench/install';

/** The steps of a lane run in turn. The two lanes run side by side, since a workbench spends much of its time waiting. */
const PLAIN = [['lint', 'types', 'test:unit', 'test:host'], ['test:ui -- --quick']];
/** What `--all` adds to each lane. */
const FURTHER = [
  ['test:ui -- --slow', 'test:package'],
  ['test:host -- --oldest', 'test:host -- --web --virtual'],
];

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

async function runLane(steps: string[]): Promise<Report[]> {
  const reports: Report[] = [];
  for (const step of steps) reports.push(await runStep(step));
  return reports;
}

main(async () => {
  const { values } = parseArgs({ options: { all: { type: 'boolean' } } });
  installSystemPackages();
  try {
    // Both lanes need it, and neither should fetch a copy of its own.
    installCodeServer('current');
  } catch (error) {
    console.warn(`The tests that need code-server will fail. ${(error as Error).message}`);
  }
  const lanes = PLAIN.map((steps, lane) => (values.all ? [...steps, ...FURTHER[lane]] : steps));
  const reports = (await Promise.all(lanes.map(runLane))).flat();

  console.log();
  for (const { step, seconds, failed } of reports) {
    console.log(`${failed ? 'FAILED' : 'ok    '} ${String(seconds).padStart(4)} s  npm run ${step}`);
  }
  const sum = (key: 'passed' | 'failed' | 'skipped'): number => reports.reduce((total, each) => total + each[key], 0);
  const skipped = sum('skipped') > 0 ? `, ${sum('skipped')} skipped` : '';
  console.log(`\n${sum('passed')} passed, ${sum('failed')} failed${skipped}`);
  process.exitCode = sum('failed') > 0 ? 1 : 0;
});
