// Reading a million jobs, beside the two libraries whose whole-file readers the reader does without.
import { parse } from 'csv-parse/sync';
import { parseTree } from 'jsonc-parser';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { readJobs } from '../../src/jobs/read';
import { formatTime, printTable, timed } from './measure';

const JOBS = 1_000_000;
const random = xoroshiro128plus(1);
const cents = Array.from({ length: JOBS }, () => uniformInt(random, 1, 10_000_000));
const rows = (line: (size: string, job: number) => string) => cents.map((size, job) => line(`${size / 100}`, job));

const table = () => `id,name,seconds\n${rows((size, job) => `${job},job${job},${size}`).join('\n')}`;
const aligned = () =>
  `name        seconds   cores\n${rows((size, job) => `${`job${job}`.padEnd(12)}${size.padEnd(10)}4`).join('\n')}`;
const objects = () => `[${rows((size, job) => `{"name": "job${job}", "size": ${size}}`).join(',\n')}]`;
const workload = (size: string, job: number) => `${job} ${7 * job} 0 ${size} 4 -1 -1 4 600 -1 1 3 1 -1 1 1 -1 -1`;
const clock = (seconds: number) => new Date(1000 * (seconds % 86_400)).toISOString().slice(11, 19);

const CASES: [title: string, path: string, text: () => string][] = [
  ['whole numbers', 'a.txt', () => cents.join('\n')],
  ['decimals', 'a.txt', () => rows((size) => size).join('\n')],
  ['.jobs with names', 'a.jobs', () => rows((size, job) => `job${job} ${size}`).join('\n')],
  ['SWF', 'a.swf', () => rows(workload).join('\n')],
  ['CSV, three columns', 'a.csv', table],
  ['CSV, decimal commas', 'a.csv', () => table().replaceAll(',', ';').replaceAll('.', ',')],
  ['table, aligned with spaces', 'a.txt', aligned],
  ['JSON numbers', 'a.json', () => `[${rows((size) => size).join(', ')}]`],
  ['JSON objects', 'a.json', objects],
  ['17-digit decimals', 'a.txt', () => cents.map((size) => size / 7001).join('\n')],
  ['durations, h:mm:ss', 'a.txt', () => cents.map(clock).join('\n')],
];

async function measure(title: string, bytes: Uint8Array, work: () => unknown): Promise<string[]> {
  gc?.();
  const { ms } = await timed(() => void work(), 3);
  return [title, `${Math.round(bytes.length / 1e6)} MB`, formatTime(ms)];
}

async function main() {
  const lines = [];
  for (const [title, path, text] of CASES) {
    const bytes = new TextEncoder().encode(text());
    lines.push(
      await measure(title, bytes, () => {
        const file = readJobs(bytes, path);
        if (file.sizes.scaled.length !== JOBS) throw new Error(`${title}: ${file.notes.join(' ')}`);
        return file;
      }),
    );
  }
  const [csv, json] = [Buffer.from(table()), Buffer.from(objects())];
  lines.push(await measure('baseline: csv-parse on the CSV, cells only', csv, () => parse(csv)));
  lines.push(
    await measure("baseline: jsonc-parser's tree of the JSON objects", json, () => parseTree(json.toString())),
  );
  printTable('Reading 1,000,000 jobs', ['case', 'file', 'time'], lines);
}

void main();
