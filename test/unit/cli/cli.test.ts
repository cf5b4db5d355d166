import assert from 'node:assert/strict';
import { once } from 'node:events';
import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { version } from '../../../package.json';
import { ipynb } from '../../ipynb';
import { runCell } from '../run-cell';
import { useBuiltCli } from './built-cli';

const EXAMPLE = 's = 13/10\njobs = 15 x 3, 8 x 3\n';
const ENDLESS = 'jobs = uniform(n = 2000)\nsample(trials = 1000000)';
const parseLines = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const onUnix = process.platform === 'win32' ? it.skip : it;

describe('the built command line', () => {
  const cli = useBuiltCli();
  async function fails(args: string[], status: number, message: RegExp, input?: string) {
    const ran = await cli.run(args, input);
    assert.match(ran.stderr, message);
    assert.doesNotMatch(ran.stderr, /^\s+at /m);
    assert.equal(ran.status, status);
    return ran;
  }

  it('gives its version and its help', async () => {
    assert.deepEqual(await cli.run(['--version']), { status: 0, stdout: `${version}\n`, stderr: '' });
    assert.match((await cli.run(['--help'])).stdout, /ordinal run[^]*ordinal evaluate[^]*--column[^]*ordinal check/);
    await fails([], 2, /Name a command/);
  });

  describe('run', () => {
    it('prints the text form, or the very results that the renderer gets', async () => {
      assert.match((await cli.run(['run', '-'], EXAMPLE)).stdout, /39\/31 ≈ 1.2580645, within the bound/);
      const { stdout, status } = await cli.run(['run', '-', '--json'], `p = 2\n${EXAMPLE}`);
      assert.deepEqual([parseLines(stdout), status], [await runCell(`p = 2\n${EXAMPLE}`), 0]);
    });

    it('reads a script however it was saved', async () => {
      const script = 'jobs = "é€": 3\r\n';
      const utf16 = Buffer.from(`\ufeff${script}`, 'utf16le');
      const legacy = Buffer.from(script.replace('€', '\x80'), 'latin1');
      for (const bytes of [`\ufeff${script}`, utf16, Buffer.from(utf16).swap16(), legacy]) {
        cli.write('a.ordinal', bytes);
        const { stdout, stderr } = await cli.run(['run', 'a.ordinal', '--json']);
        assert.equal(JSON.parse(stdout).jobs[0].name, 'é€');
        assert.equal(stderr.includes('Windows-1252'), bytes === legacy);
      }
    });

    it('finds job files beside the script, and cuts nothing with --whole', async () => {
      cli.write('in/data/t.txt', '7\n'.repeat(500));
      cli.write('in/a.ordinal', 'jobs = file("data/t.txt")');
      assert.equal(JSON.parse((await cli.run(['run', 'in/a.ordinal', '--json', '--whole'])).stdout).jobs.length, 500);
    });

    it('places a mistake, and names what it cannot read', async () => {
      cli.write('a.ordinal', 'jobs = 1\ns = 0.5');
      await fails(['run', 'a.ordinal'], 2, /a\.ordinal, line 2, column 5: .*\n {2}s = 0\.5\n {6}\^\^\^/);
      await fails(['run', 'b.ordinal'], 2, /Cannot read b\.ordinal: there is no such file/);
      await fails(['run', '-'], 2, /standard input is empty/);
      await fails(['run', '.'], 2, /it is a folder/);
      await fails(['run', '-'], 2, /no code cell/, ipynb(['print(1)'], 'python'));
    });

    it('runs the rest of a notebook after a cell fails, and writes it all', async () => {
      cli.write('a.ipynb', ipynb([EXAMPLE, 'jobs = file("none.txt")', 'bound']));
      const { stdout } = await fails(['run', 'a.ipynb', '--output', 'a.ipynb'], 2, /a\.ipynb.*cell 2.*none\.txt/i);
      assert.match(stdout, /Cell 1[^]*39\/31/);
      const outputs = JSON.parse(cli.read('a.ipynb')).cells.map((cell) => cell.outputs[0].output_type);
      assert.deepEqual([outputs.slice(0, 2), outputs.length, cli.list()], [['display_data', 'error'], 3, ['a.ipynb']]);
    });

    it('writes a script as a notebook of one cell', async () => {
      await cli.run(['run', '-', '--output', 'a.ipynb'], EXAMPLE);
      const { cells } = JSON.parse(cli.read('a.ipynb'));
      assert.deepEqual(
        cells.map(({ source }) => source.join('')),
        [EXAMPLE.trim()],
      );
      assert.match(cells[0].outputs[0].data['text/plain'].join(''), /39\/31/);
    });

    it('never overwrites what it could not read as a notebook', async () => {
      const [good, cut] = [ipynb([EXAMPLE]), ipynb([EXAMPLE]).slice(0, -20)];
      cli.write('good.ipynb', good);
      cli.write('cut.ipynb', cut);
      await fails(['run', 'cut.ipynb', '--output', 'cut.ipynb'], 2, /cut\.ipynb, line 1, .*truncated/);
      await fails(['run', 'cut.ipynb', '--output', 'good.ipynb'], 2, /truncated/);
      await fails(['run', 'good.ipynb', '--output', 'cut.ipynb'], 2, /Cannot write cut\.ipynb/);
      await fails(['run', 'good.ipynb', '--output', 'no/a.ipynb'], 2, /Cannot write no\/a\.ipynb/);
      assert.deepEqual([cli.read('good.ipynb'), cli.read('cut.ipynb'), cli.list().length], [good, cut, 2]);
    });

    onUnix('keeps the link and the permissions of the file that it replaces', async () => {
      cli.write('real.ipynb', ipynb(['bound']));
      chmodSync(cli.path('real.ipynb'), 0o600);
      symlinkSync('real.ipynb', cli.path('link.ipynb'));
      await cli.run(['run', 'link.ipynb', '--output', 'link.ipynb']);
      assert.ok(lstatSync(cli.path('link.ipynb')).isSymbolicLink());
      assert.equal(statSync(cli.path('real.ipynb')).mode & 0o777, 0o600);
      assert.match(cli.read('real.ipynb'), /Theorem 3\.1/);
    });

    it('ends quietly at a closed pipe, but still writes its notebook', async () => {
      cli.write('endless.ipynb', ipynb(['bound', ENDLESS]));
      cli.write('a.ipynb', ipynb(['bound', EXAMPLE]));
      for (const args of [['endless.ipynb'], ['a.ipynb', '--output', 'a.ipynb']]) {
        const child = cli.start('run', ...args);
        child.stdout.destroy();
        assert.deepEqual(await cli.ended(child), { status: 0, stdout: '', stderr: '' });
      }
      assert.match(cli.read('a.ipynb'), /39\/31/);
    });

    onUnix('breaks into a search at Ctrl+C, and prints what it has', async () => {
      cli.write('a.ipynb', ipynb(['bound', ENDLESS]));
      const child = cli.start('run', 'a.ipynb', '--json');
      const ended = cli.ended(child);
      await once(child.stdout, 'data');
      await new Promise((resolve) => setTimeout(resolve, 500));
      child.kill('SIGINT');
      const { status, stdout } = await ended;
      // On a busy machine the search may not have begun.
      const [, ...rest] = stdout.trim().split('\n').map(JSON.parse);
      assert.equal(status, 130);
      for (const result of rest) assert.deepEqual([result.kind, result.status], ['sample', 'stopped']);
    });

    onUnix('stops at Ctrl+C, and writes nothing', async () => {
      cli.write('a.ipynb', ipynb(['bound', ENDLESS]));
      const child = cli.start('run', 'a.ipynb', '--output', 'b.ipynb');
      const ended = cli.ended(child);
      await once(child.stdout, 'data');
      child.kill('SIGINT');
      assert.deepEqual([(await ended).status, cli.list()], [130, ['a.ipynb']]);
    });
  });

  describe('evaluate', () => {
    it("takes its options over the file's own settings", async () => {
      cli.write("Jo's #1.jobs", 's = 2\n15\n15\n15\n8\n8\n8\n');
      const [file] = cli.list();
      const { stdout } = await cli.run(['evaluate', file, '--s', '1.3', '--rule=qom-printed', '--json']);
      assert.equal(JSON.parse(stdout).ratio.low.exact, '39/23');
      assert.equal(JSON.parse((await cli.run(['evaluate', file, '--json'])).stdout).speeds[1].exact, '2');
    });

    it('reads standard input, and gives one result for each objective', async () => {
      const { stdout } = await cli.run(['evaluate', '-', '--p', '2', '--json'], '18\n12\n22\n22\n');
      const results = parseLines(stdout);
      assert.deepEqual(
        [results.map(({ objective }) => objective), results[0].optimum.low.exact],
        [['cover', 'norm'], '34'],
      );
    });

    it('names the option that is wrong, or that would settle a doubt', async () => {
      cli.write('t.csv', 'name,left,right side\na,5,9\nb,7,2\n');
      await fails(['evaluate', 't.csv'], 2, /--column left or --column "right side"/);
      await fails(['evaluate', 't.csv', '--column', 'left', '--s', '0.5'], 2, /^ordinal: --s 0\.5: /);
      const { stdout } = await cli.run(['evaluate', 't.csv', '--column', 'right side', '--json']);
      assert.equal(JSON.parse(stdout).total.exact, '11');
    });
  });

  describe('check', () => {
    const BEST = 's = 13/10\nbest(n = 6)';

    it('verifies an exported result, lines of JSON, and a notebook', async () => {
      const lines = (await cli.run(['run', '-', '--json', '--output', 'a.ipynb'], `p = 2\n${BEST}\nbound`)).stdout;
      cli.write('a.json', JSON.stringify(parseLines(lines)[0], null, 2));
      for (const file of ['a.json', '-', 'a.ipynb']) {
        const { stdout, status } = await cli.run(['check', file], lines);
        assert.match(
          stdout,
          /verified: no ordinal rule has a ratio below 5\/3.*, and the rule \S+ has just that ratio \(cover, s = 13\/10/,
        );
        assert.equal(status, 0);
      }
    });

    it('fails a proof that was tampered with, even beside a sound one', async () => {
      const [best] = await runCell(BEST);
      assert.ok(best.kind === 'best');
      const two = { exact: '2', approx: 2 };
      for (const change of [{ ratio: { low: two, high: two } }, { proof: best.proof.slice(1) }, { proof: null }]) {
        const input = [best, { ...best, ...change }].map((result) => JSON.stringify(result)).join('\n');
        await fails(['check', '-'], 1, /line 2: FAILED/, input);
      }
    });

    it('prints a long proof whole as JSON, and still cuts it in the notebook', async () => {
      const cell = 's = 1.99\nbudget = 600\nbest(n = 400)';
      const { stdout } = await cli.run(['run', '-', '--json', '--output', 'long.ipynb'], cell);
      assert.match((await cli.run(['check', '-'], stdout)).stdout, /: verified: /);
      await fails(['check', 'long.ipynb'], 2, /not checked.*export it as JSON/);
    });

    it('verifies a worst case, and says where an old proof covers one end', async () => {
      const [worst, best] = await runCell('s = 13/10\nworst\nbest');
      const old = { ...best, upperProof: undefined, lowerProof: undefined };
      const { stdout, status } = await cli.run(['check', '-'], JSON.stringify([worst, old]));
      assert.match(stdout, /result 1: verified: the rule \S+ has a ratio of exactly 5\/3/);
      assert.match(stdout, /result 2: low end verified: no ordinal rule has a ratio below 5\/3[^]*Only lower bounds/);
      assert.equal(status, 0);
      await fails(['check', '-', '--budget', 'soon'], 2, /number of seconds/, JSON.stringify(worst));
    });

    it('has no success without a whole, exact proof', async () => {
      const jsonOf = async (cell: string) => JSON.stringify((await runCell(cell))[0]);
      await fails(['check', '-'], 2, /no proof/, await jsonOf('bound'));
      await fails(['check', '-'], 2, /numerical[^]*no proof/, await jsonOf('p = 2\nobjective = norm\nbest(n = 3)'));
      await fails(['check', '-'], 2, /not checked: Only \d+ of/, await jsonOf('s = 1.99\nbudget = 600\nbest(n = 400)'));
      await fails(['check', '-'], 2, /format version 3/, '{"kind": "best", "version": 3}');
      await fails(['check', '-'], 2, /is empty/);
    });
  });
});
