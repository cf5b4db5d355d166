// npm test: sets up, runs every check to its end, and counts them all on the last line.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { main, ROOT } from './project';
import { installSystemPackages } from './system-packages';

const STEPS = [
  'lint',
  'types',
  'test:unit',
  'test:package',
  'test:host',
  'test:host -- --web --virtual',
  'test:host -- --oldest',
  'test:ui',
];

interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

async function runStep(step: string): Promise<Counts> {
  console.log(`\n=== npm run ${step}`);
  const child = spawn(`npm run --silent ${step}`, { cwd: ROOT, shell: true, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    process.stdout.write(chunk);
    output += chunk;
  });
  const [code] = await once(child, 'close');
  const count = (word: string): number =>
    Number(new RegExp(`^ {2}(\\d+) ${word}`, 'm').exec(stripVTControlCharacters(output))?.[1] ?? 0);
  // A step that breaks before mocha can count, or that has no tests to count, is one failure.
  const broken = code !== 0 || (step.startsWith('test:') && count('passing') === 0);
  return { passed: count('passing'), failed: Math.max(count('failing'), Number(broken)), skipped: count('pending') };
}

main(async () => {
  installSystemPackages();
  const counts: Counts[] = [];
  for (const step of STEPS) counts.push(await runStep(step));

  console.log();
  counts.forEach(({ failed }, index) => console.log(`${failed ? 'FAILED' : 'ok    '} npm run ${STEPS[index]}`));
  const sum = (key: keyof Counts): number => counts.reduce((total, each) => total + each[key], 0);
  console.log(
    `\n${sum('passed')} passed, ${sum('failed')} failed${sum('skipped') ? `, ${sum('skipped')} skipped` : ''}`,
  );
  process.exitCode = sum('failed') ? 1 : 0;
});
