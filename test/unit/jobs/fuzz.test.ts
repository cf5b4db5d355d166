import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../../src/core/errors';
import { FORMATS } from '../../../src/jobs/formats';
import { jobAt } from '../../../src/jobs/read';
import type { JobFile, ReadOptions } from '../../../src/jobs/types';
import { read, sizesText } from './reader';

const RUNS = Number(process.env.FUZZ_RUNS ?? 1000);

const SEEDS = [
  '# mine\ns = 13/10\np = 2\nbuild 12.5\n"a b" 1:30:00\n3 # slow\n',
  'Times\n5\n4.25\n1e3\nTotal 9\n',
  '1,5\n2\n1 234,5\n',
  'id,name,size\n1,"a, ""b""",12.5\n2,c,"1,234"\nTotal,,9\n',
  'Name;Dauer\r\na;1,5\r\nb;90 s\r\nSum;3\r\n',
  '| a | time |\n|--|--|\n| x | 5 |\n',
  '1 50\n2 40\n3 45\n',
  '{"s": 1.5, "jobs": [{"name": "a", "size": 12.5}, {"name": "b", "size": "1/3"}]}',
  '[["a", 1], ["b", 2]]\n',
  '{"a": 1}\n{"a": 2}\n',
  `; MaxJobs: 2\n1 0 0 5${' -1'.repeat(14)}\n2 0 0 -1${' 1'.repeat(14)}\n`,
  'c x\np p_cmax 3 2\n5 4 3 0\n',
  '2\n3\n41 83 9\n',
  '2\n100\n50 2\n30 3\n',
];
const PIECES = [
  ...' \t\n\r,;|"\'#:=.-+/\\[]{}%e0159xs\0\u00a0\ufeffé😀',
  ...[
    '1e999999999',
    '9'.repeat(30),
    '1/0',
    'null',
    'NaN',
    'Total',
    'size',
    'name',
    'sep=',
    '""',
    'p =',
    ' min',
    'Average',
  ],
];

const edit = fc.tuple(fc.nat(200), fc.nat(6), fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }));
const mutated = fc.tuple(fc.constantFrom(...SEEDS), fc.array(edit, { maxLength: 4 })).map(([seed, edits]) =>
  edits.reduce((text, [place, cut, pieces]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + pieces.join('') + text.slice(at + cut);
  }, seed),
);
const soup = fc.array(fc.constantFrom(...PIECES), { size: 'medium' }).map((pieces) => pieces.join(''));
const content = fc.oneof({ arbitrary: mutated, weight: 6 }, { arbitrary: soup, weight: 2 }, fc.uint8Array());
const path = fc.constantFrom('a.txt', 'a.txt', 'a.csv', 'a.jobs', 'a.json', 'a.swf');
const rarely = (...values: string[]) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, fc.constantFrom(...values));
const options = fc.record({
  format: rarely(...FORMATS.map(({ name }) => name)),
  column: rarely('1', '2', 'size', '', '18'),
  decimal: rarely('point', 'comma'),
});

function attempt(name: string, bytes: string | Uint8Array, given: ReadOptions): JobFile | InputError {
  try {
    return read(name, bytes, given);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

describe('the reader, fuzzed', function () {
  this.timeout(0);

  it('ends in a sound job list or a placed error', () => {
    const property = fc.property(path, content, options, (name, bytes, given) => {
      const answer = attempt(name, bytes, given);
      const words = answer instanceof InputError ? answer.message : answer.notes.join(' ');
      assert.ok(words.length < 3000 && !/undefined|\[object/.test(words), words);
      if (answer instanceof InputError) {
        const { line, column, file } = answer.place!;
        assert.ok(file === name && line >= 1 && column >= 1 && line + column <= bytes.length + 2, words);
        // A candidate never meets the same question again.
        for (const candidate of answer.choice?.candidates ?? []) {
          const next = attempt(name, bytes, { ...given, [answer.choice!.option]: candidate });
          assert.ok(!(next instanceof InputError) || next.message !== answer.message, words);
        }
        return;
      }
      const { sizes, names, places } = answer;
      assert.ok(
        [...sizes.scaled].every((size) => size >= 0 && (typeof size === 'bigint' || Number.isSafeInteger(size))),
      );
      assert.deepEqual([places.count, names?.length ?? places.count], [sizes.scaled.length, sizes.scaled.length]);
      if (places.count > 0) assert.equal(jobAt(answer, places.starts[places.count - 1]), places.count - 1);
    });
    fc.assert(property, { seed: 7, numRuns: RUNS });
  });

  // Each layout writes the same sizes. A refusal is allowed only with a choice, one of whose answers is right.
  const layouts: Record<string, (sizes: string[]) => string> = {
    'column.txt': (sizes) => sizes.join('\n'),
    'line.txt': (sizes) => sizes.join(' '),
    'commas.txt': (sizes) => sizes.join(', '),
    'german.txt': (sizes) => sizes.join('\n').replaceAll('.', ','),
    'ids.txt': (sizes) => `id size\n${sizes.map((size, job) => `${job + 1} ${size}\n`).join('')}`,
    'named.txt': (sizes) => sizes.map((size, job) => `${'job '.repeat(1 + (job % 2))}${size}\n`).join(''),
    'named.csv': (sizes) => sizes.map((size, job) => `job ${job},${size}\n`).join(''),
    'headed.csv': (sizes) => `seconds\n${sizes.join('\n')}`,
    'german.csv': (sizes) => `Nr;Zeit\n${sizes.map((size, job) => `${job};${size.replace('.', ',')}\n`).join('')}`,
    'frangioni.txt': (sizes) => `2\n${sizes.length}\n${sizes.join(' ')}\n`,
    'counted.txt': (sizes) => `${sizes.length}\n${sizes.join('\n')}\n`,
  };
  const size = fc.oneof(
    fc.nat(12),
    fc.nat(2000),
    fc.nat(2e6).map((value) => value / 1000),
    fc.nat(999).map((value) => value / 10),
  );

  it('reads the sizes that were written, or says how else to read them', () => {
    const answersOf = (name: string, text: string, given: ReadOptions): string[] => {
      const answer = attempt(name, text, given);
      if (!(answer instanceof InputError)) {
        const hinted = !given.format && /is a job, set format = "(\w+)"/.exec(answer.notes[0])?.[1];
        return [sizesText(answer), ...(hinted ? answersOf(name, text, { ...given, format: hinted }) : [])];
      }
      const { option = '', candidates = [] } = answer.choice ?? {};
      return candidates.flatMap((candidate) => answersOf(name, text, { ...given, [option]: candidate }));
    };
    const property = fc.property(
      fc.constantFrom(...Object.keys(layouts)),
      fc.array(size.map(String), { minLength: 2, maxLength: 12 }),
      (name, sizes) => {
        const answers = answersOf(name, layouts[name](sizes), {});
        assert.ok(
          answers.includes(sizes.join(' ')),
          `${JSON.stringify(layouts[name](sizes))} gave ${answers.join(' | ')}`,
        );
      },
    );
    fc.assert(property, { seed: 8, numRuns: RUNS });
  });
});
