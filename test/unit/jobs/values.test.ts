import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseDecimal } from '../../../src/core/numbers/decimal';
import { sizeAt } from '../../../src/core/model/sizes';
import { read, reads, refuses } from './reader';

const table = (...sizes: string[]) => `name\tsize\n${sizes.map((size, job) => `j${job}\t${size}\n`).join('')}`;

describe('sizes in a file', () => {
  const spellings: [string[], string][] = [
    [['1.5E+3', '.5', '5.', '+2', '-0', '007'], '1500 0.5 5 2 0 7'],
    [['1.500000000000000000e+01', '1e-30'], `15 0.${'0'.repeat(29)}1`],
    [['1,234.5', '12,345,678', '2,500'], '1234.5 12345678 2500'],
    [['1.234,5', '2.500', '1,5E+3'], '1234.5 2500 1500'],
    [['1.234.567', '1,250'], '1234567 1.25'],
    [['1,234', '0,125'], '1.234 0.125'],
    [["1'234.5", '1 234', '1\u00a0234', '1\u202f234', '1_000', '1,23,456'], '1234.5 1234 1234 1234 1000 123456'],
    [['１２．５'], '12.5'],
    [['1/3', "'1/2"], '0.(3) 0.5'],
    [['1:30:00', '0:00:01.25', '2-01:00:00', '1 day, 0:00:01', '100:00:00'], '5400 1.25 176400 86401 360000'],
    [
      ['90 s', '1.5min', '2 Hours', '1h30m', '0m1.5s', '250 ms', '3 µs', 'PT1M30S', '0'],
      '90 90 7200 5400 1.5 0.25 0.000003 90 0',
    ],
    [['1,5 h', '30 s'], '5400 30'],
  ];
  for (const [written, sizes] of spellings) reads(written.join(' and '), 'a.tsv', table(...written), sizes);

  reads('1:30 alone, saying what it assumed', 'a.tsv', table('1:30', '0:45'), '90 45', {
    notes: [/If it is hours and minutes/],
  });
  reads('1:30 beside a full clock', 'a.tsv', table('1:30', '1:00:00'), '90 3600', { notes: [/as "1:00:00" suggests/] });
  reads('bare numbers beside seconds', 'a.tsv', table('5', '90 s'), '5 90', {
    notes: [/so are bare numbers such as "5"/],
  });
  reads('the mark that the option gives', 'a.tsv', table('1.234'), '1234', { decimal: 'comma' });
  refuses('1:30 beside seconds', 'a.tsv', table('90 s', '1:30'), 'ambiguous-duration:3');
  refuses('a bare number beside minutes', 'a.tsv', table('2 min', '5'), 'ambiguous-duration:3');
  refuses('both decimal marks', 'a.tsv', table('1.5', '2,5'), 'mixed-decimal-marks:3');
  for (const bad of [
    '1,23,4',
    '1 2',
    '1:75',
    '5M',
    '3 s 2 h',
    '1/0',
    '2024-01-02',
    '0x10',
    '12%',
    '10²',
    '1e',
    '.',
    'inf',
  ]) {
    refuses(bad, 'a.tsv', table('1.5', '2', bad), 'bad-size:4');
  }
  refuses('a true minus sign', 'a.tsv', table('−5'), 'negative-size:2');
  for (const long of ['1e999999999', '1e-1001', '9'.repeat(1001), '9'.repeat(100_000), `${'9'.repeat(1001)}:00:00`]) {
    refuses(`a number too long (${long.slice(0, 12)}, ${long.length})`, 'a.tsv', table('1', long), 'too-many-digits:3');
  }
  refuses(
    'a denominator too long',
    'a.txt',
    Array.from({ length: 30 }, (_, at) => `1/${10n ** 900n + BigInt(at)}`).join('\n'),
    'denominator-too-long:1',
  );

  it('stay in a typed array while they are safe integers over one denominator', () => {
    assert.deepEqual(read('a.txt', '0.25\n90071992547409.91\n1.500000000000000000').sizes, {
      scaled: Float64Array.of(25, Number.MAX_SAFE_INTEGER, 150),
      denominator: 100n,
    });
    assert.deepEqual(read('a.txt', '0.25\n90071992547409.93').sizes.scaled, [25n, 9007199254740993n]);
  });

  it('lose no digit, however long or far apart they are', () => {
    const digits = (maxLength: number) =>
      fc.string({ unit: fc.constantFrom(...'00001234567899'), minLength: 1, maxLength });
    const decimal = fc
      .tuple(digits(24), fc.option(digits(24)), fc.option(fc.integer({ min: -320, max: 320 }), { freq: 2 }))
      .map(
        ([whole, fraction, power]) => `${whole}${fraction ? `.${fraction}` : ''}${power === null ? '' : `e${power}`}`,
      );
    const nearSafe = fc.bigInt(2n ** 53n - 20n, 2n ** 53n + 20n).map(String);
    fc.assert(
      fc.property(fc.array(fc.oneof(decimal, nearSafe, digits(6)), { minLength: 1, maxLength: 5 }), (written) => {
        const { sizes } = read('a.txt', written.join('\n'), { format: 'plain' });
        written.forEach((text, job) => assert.ok(sizeAt(sizes, job).equals(parseDecimal(text)!), text));
      }),
      { seed: 2, numRuns: 1500 },
    );
  });
});
