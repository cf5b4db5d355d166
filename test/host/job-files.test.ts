import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { executeCommand, openFile, openNotebook, replaceText, resultsOf, until, writeFile } from './host';
import { contentsAt, follow, hoverAt, lensesOf, withSetting } from './job-file-steps';

/** The printed rule's counterexample: the optimum is 30, and Procedure(2) reaches 310/13. */
const SIX = 's = 13/10\np = 2\ntiny 8\nbig 15\n15\n15\n8\nlast 8\n# the end\n';

function pictureIn(hover: string): string {
  return new TextDecoder().decode(
    Uint8Array.from(atob(/base64,([^)]+)/.exec(hover)![1]), (byte) => byte.charCodeAt(0)),
  );
}

function marksOf({ uri }: vscode.TextDocument): string[] {
  const ours = vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'ordinal');
  return ours.map(({ code, range }) => `${code}@${range.start.line + 1}:${range.start.character + 1}`);
}

describe('the hover on a job file', () => {
  it('shows the picture, the loads, the ratio and the bound', async () => {
    const hover = await hoverAt((await openFile('whole.jobs', SIX)).document, 'the end');
    assert.match(hover, /Machine covering\*\*: ratio 39\/31 ≈ 1\.2580645, within the bound/);
    assert.match(hover, /5\/3 ≈ 1\.6666667 \(Theorem 3\.1\)/);
    assert.match(hover, /loads 38 and 310\/13/);
    assert.match(hover, /ℓₚ norm, p = 2/);
    assert.match(hover, /Read 6 jobs from whole\.jobs/);
    assert.match(pictureIn(hover), /^<svg[^]*M1[^]*M2/);
  });

  it("gives a job's rank and machine, and the part of the rule", async () => {
    const { document } = await openFile('ranks.jobs', SIX);
    const [big, last] = [await hoverAt(document, 'big'), await hoverAt(document, 'last')];
    assert.match(big, /\*\*big\*\*: size 15, rank 1 of 6, on \*\*M2\*\*[^]*`211\(21211\)`.* place 1 of the prefix/);
    assert.match(last, /\*\*last\*\*: size 8, rank 6 of 6, on \*\*M2\*\*[^]*place 3 of 5 in the period, round 1/);
    assert.match(await hoverAt(document, 'tiny'), /rank 4 of 6/);
    assert.notEqual(pictureIn(big), pictureIn(last));
  });

  it('gives the procedure and c(s) over s, and the bound over p, even while a line is bad', async () => {
    const { document } = await openFile('settings.jobs', `${SIX}oops\n`);
    assert.match(await hoverAt(document, 's = '), /c\(s\) = 5\/3.*\n.* Procedure\(2\)/);
    assert.match(await hoverAt(document, 'p = '), /ℓₚ bound is ≈? ?1\.0855388 \(Theorem 4\.1\)/);
    assert.match(await hoverAt(document, 'big'), /No preview.*Line 10: "oops" is not a size/);
    assert.equal(await hoverAt(document, 'oops'), '');
  });

  it('follows unsaved edits', async () => {
    const { document } = await openFile('edited.jobs', 'a 3\nb 2\n');
    assert.match(await hoverAt(document, 'b 2'), /rank 2 of 2/);
    await replaceText(document, 'a 3\nb 20\nc 1\n');
    assert.match(await hoverAt(document, 'b 2'), /rank 1 of 3/);
  });

  const others = {
    'table.jobs.csv': 'id;name;secs\n1;other;7,5\n2;mine;2,5\n',
    'list.JOBS.json': '{"jobs": [\n{"name": "other", "size": 7.5},\n{"name": "mine",\n"size": 2.5}]}',
    'log.swf': `; Note: two\nother 0 0 7.5${' -1'.repeat(14)}\nmine 0 0 2.5${' -1'.repeat(14)}\n`,
  };
  for (const [path, content] of Object.entries(others)) {
    it(`works on ${path}`, async () => {
      assert.match(
        await hoverAt((await openFile(path, content)).document, 'mine'),
        /size 2\.5, rank 2 of 2, on \*\*M1/,
      );
    });
  }

  it('leaves other files alone, until a pattern names them', async () => {
    const { document } = await openFile('instances/one.txt', '55\n44\n33\n');
    assert.equal(await hoverAt(document, '44'), '');
    await withSetting('patterns', ['instances/*.txt'], async () => {
      await until(async () => /\*\*Job 2\*\*: size 44, rank 2 of 3/.test(await hoverAt(document, '44')));
    });
    await until(async () => (await hoverAt(document, '44')) === '');
  });

  it('takes from the settings only what the file does not declare', async () => {
    const bare = (await openFile('bare.jobs', '15\n15\n15\n8\n8\n8\n')).document;
    const declared = (await openFile('declared.jobs', 's = 2\np = none\n15\n')).document;
    await withSetting('s', '1.3', async () => {
      assert.match(await hoverAt(bare, '15'), /39\/31/);
      assert.match(await hoverAt(declared, '15'), /at s = 2\./);
    });
    await withSetting('p', '0.5', async () => {
      assert.match(await hoverAt(bare, '15'), /In the setting ordinal\.jobFiles\.p/);
      assert.doesNotMatch(await hoverAt(declared, '15'), /norm/);
    });
  });

  it('opens the full result by its link, unasked, whatever the file is called', async () => {
    const { document } = await openFile('50% (a) #1.jobs', SIX);
    const cell = await follow(await hoverAt(document, 'big'));
    assert.equal(cell.document.getText(), 'jobs = file("50% (a) #1.jobs")');
    assert.deepEqual(
      resultsOf(cell).map(({ objective }) => objective),
      ['cover', 'norm'],
    );
  });

  it('keeps names as text, and trusts nothing but its own link', async () => {
    const names = ['<img src=x onerror=y>', '[a](command:b)', '$(zap)', '</svg>', 'https://example.org'];
    const { document } = await openFile('markup.jobs', names.map((name) => `${name} 5\n`).join(''));
    for (const name of names) {
      const contents = await contentsAt(document, name);
      const title = /^\*\*(.*)\*\*: size/.exec(contents[0].value)![1];
      assert.equal(title.replace(/\\(.)/g, '$1'), name);
      assert.doesNotMatch(title.replace(/\\./g, ''), /[<[$]|:\/\//);
      assert.deepEqual(
        contents.map((part) => Boolean(part.isTrusted || part.supportHtml || part.supportThemeIcons)),
        [false, true, false],
      );
      assert.ok(!contents[1].value.includes(name));
      assert.doesNotMatch(pictureIn(contents[1].value), /<img|<\/svg>[^]*<\/svg>/);
    }
  });

  for (const count of [10_000, 120_000]) {
    it(`finds a job among ${count}, in a hover that the editor does not cut`, async () => {
      const lines = Array.from({ length: count }, (_, job) => `job${job}x ${job + 1}\n`);
      const hover = await hoverAt((await openFile(`many-${count}.jobs`, lines.join(''))).document, `job${count - 7}x`);
      assert.match(hover, new RegExp(`job${count - 7}x\\*\\*: .* rank 7 of`));
      assert.ok(hover.length < 60_000);
    });
  }

  it('offers a choice where the column is ambiguous', async () => {
    const { document } = await openFile('open.jobs.csv', 'name,a,b\nmine,1,5\nother,7,6\n');
    assert.match(await hoverAt(document, 'mine'), /Set column to "a" or "b"[^]*\[Choose and evaluate…\]/);
  });
});

describe('the hover on a path in a cell', () => {
  it("previews the file under the cell's settings, and its link keeps them", async () => {
    await writeFile('data/six.csv', 'a,b\n1,15\n1,15\n1,15\n1,8\n1,8\n1,8\n');
    const cells = ['s = 1.3', 'rule = qom-printed\njobs = file("data/six.csv", column = "b")\nworst'];
    const hover = await hoverAt((await openNotebook(cells)).cellAt(1).document, 'data/six');
    assert.match(hover, /ratio 39\/23 .* exceeds the bound/);
    const [result] = resultsOf(await follow(hover));
    assert.equal(result.kind === 'evaluation' && result.ratio.low.exact, '39/23');
  });

  it("lets the cell's s win over the file's, and the file's over an earlier cell's", async () => {
    await writeFile('fast.jobs', 's = 2\n5\n');
    const notebook = await openNotebook(['s = 3', 'jobs = file("fast.jobs")', 'jobs = file("fast.jobs")\ns = 4']);
    assert.match(await hoverAt(notebook.cellAt(1).document, 'fast'), /at s = 2\./);
    assert.match(await hoverAt(notebook.cellAt(2).document, 'fast'), /at s = 4\./);
  });

  it('follows the file as it appears and changes', async () => {
    const { document } = (await openNotebook(['jobs = file("later.txt")'])).cellAt(0);
    assert.match(await hoverAt(document, 'later'), /There is no file "later\.txt"/);
    await writeFile('later.txt', '5 4');
    assert.match(await hoverAt(document, 'later'), /2 jobs at/);
    await writeFile('later.txt', '5 4 9');
    assert.match(await hoverAt(document, 'later'), /3 jobs at/);
  });
});

describe('the diagnostics of a job file', () => {
  it('mark every bad line, and go when it is mended', async () => {
    const { document } = await openFile('bad.jobs', 's = 0.5\na 1\nb two\nc -3\n');
    await until(() => marksOf(document).length > 0);
    assert.deepEqual(marksOf(document), ['bad-s@1:5', 'bad-size@3:3', 'negative-size@4:3']);
    await replaceText(document, 'a 1\n');
    await until(() => marksOf(document).length === 0);
  });

  it('mark the first bad line of a file that only the worker reads', async () => {
    const { document } = await openFile('long-bad.jobs', `${'job 12345\n'.repeat(120_000)}job x\n`);
    await until(() => marksOf(document).length > 0);
    assert.deepEqual(marksOf(document), ['bad-size@120001:5']);
  });
});

describe('the CodeLens of a job file', () => {
  it('gives the ratio for each objective, and opens the result', async () => {
    const lenses = await lensesOf((await openFile('lens.jobs', SIX)).document);
    assert.equal(lenses[0].title, 'Machine covering: ratio 39/31 ≈ 1.2580645, within the bound');
    assert.match(lenses[1].title, /^ℓₚ norm, p = 2: ratio/);
    await executeCommand(lenses[0].command, ...lenses[0].arguments!);
    assert.equal(resultsOf(vscode.window.activeNotebookEditor!.notebook.cellAt(0)).length, 2);
  });

  it('is absent from a file with a mistake, and when turned off', async () => {
    assert.deepEqual(await lensesOf((await openFile('no-lens.jobs', 'a x\n')).document), []);
    const { document } = await openFile('lens-off.jobs', SIX);
    await withSetting('codeLens', false, async () => assert.deepEqual(await lensesOf(document), []));
  });
});
