import { parse } from 'csv-parse/sync';
import assert from 'node:assert/strict';
import { useBuiltCli } from './built-cli';

describe('ordinal evaluate on many files and machines', () => {
  const cli = useBuiltCli();
  beforeEach(() => {
    cli.write('a.txt', 'p p_cmax 7 3\n5 5 4 4 3 3 3 0\n');
    cli.write('=b.txt', '4\n3\n');
    cli.write('bad.txt', '4\n-3\n');
  });
  const pick = (stdout, ...columns) =>
    parse(stdout, { columns: true }).map((row) => columns.map((column) => row[column]).join(' '));

  it('gives one row for each file and objective, in the order given', async () => {
    const { status, stdout, stderr } = await cli.run(['evaluate', 'a.txt', '=b.txt', '--p', '2', '--csv']);
    assert.deepEqual([status, stderr], [0, '']);
    assert.deepEqual(pick(stdout, 'file', 'objective', 'n', 'm', 'proven'), [
      'a.txt cover 7 2 true',
      'a.txt norm 7 2 true',
      "'=b.txt cover 2 2 true",
      "'=b.txt norm 2 2 true",
    ]);
    const values = pick(stdout, 'value_exact', 'optimum_low_exact', 'ratio_high_exact');
    assert.deepEqual([values[0], values[3]], ["12 13 '13/12", '5 5 1']);
    for (const seconds of pick(stdout, 'seconds')) assert.match(seconds, /^\d+\.\d{3}$/);
  });

  it('gives a bad file a row with its error, runs the others, and exits with 2', async () => {
    const options = ['--csv', '--m', 'file', '--objective', 'makespan', '--rule', 'lpt'];
    const { status, stdout } = await cli.run(['evaluate', 'missing.txt', 'bad.txt', 'a.txt', ...options]);
    assert.equal(status, 2);
    const [missing, bad, good] = pick(stdout, 'file', 'm', 'value', 'optimum_low', 'error');
    assert.match(missing, /^missing.txt +Cannot read/);
    assert.match(bad, /^bad.txt +bad.txt, line 2/);
    assert.equal(good, 'a.txt 3 11 9 ');
  });

  it('reports a bad option once, and no table', async () => {
    const { status, stdout, stderr } = await cli.run(['evaluate', 'a.txt', '=b.txt', '--csv', '--speeds', '1,0']);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /^ordinal: --speeds 1,0: [^\n]*\n$/);
  });

  it('prints several files as JSON, and lets the later of --m and --speeds hold', async () => {
    const speedsOf = async (...options) => {
      const { stdout } = await cli.run(['evaluate', 'a.txt', '=b.txt', '--json', '--budget', '0', ...options]);
      const results = stdout.trim().split('\n').map(JSON.parse);
      return results.map(({ file, speeds }) => `${file.path}: ${speeds.map(({ exact }) => exact)}`);
    };
    assert.deepEqual(await speedsOf('--m', '4', '--speeds', '1,2,3'), ['a.txt: 1,2,3', '=b.txt: 1,2,3']);
    assert.deepEqual(await speedsOf('--speeds', '1,2,3', '--m', '4'), ['a.txt: 1,1,1,1', '=b.txt: 1,1,1,1']);
  });
});
