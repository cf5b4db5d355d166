// Runs every example in the README and docs/. docs/development.md says how one is written.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bundleAll } from '../../scripts/bundle';
import { readJobs } from '../../src/jobs/read';
import { resultText } from '../../src/views/text/text';
import { submit } from './run-cell';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

function blocksOf(text) {
  return [...text.matchAll(/^```(\w*)(?: title="([^"]+)")?\n([^]*?)^```$/gm)].map((match) => ({
    language: match[1],
    title: match[2],
    body: match[3],
    line: text.slice(0, match.index).split('\n').length,
  }));
}

async function checkCell(body, files) {
  const { results, problem } = await submit({ sources: [body] }, files);
  assert.equal(problem?.code, /# refused: (\S+)/.exec(body)?.[1], problem?.message);
  const text = results.map((result) => resultText(result)).join('\n');
  for (const [, wanted] of body.matchAll(/# gives: (.*)/g))
    assert.ok(text.includes(wanted.trim()), `"${wanted}" is not in:\n${text}`);
}

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

describe('the manual', () => {
  let scratch;
  before(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'ordinal-docs-'));
    await bundleAll(join(scratch, 'dist'));
  });
  after(() => rmSync(scratch, { recursive: true }));

  for (const page of PAGES) {
    const text = readFileSync(page, 'utf8');
    const blocks = blocksOf(text);
    const files = Object.fromEntries(blocks.filter(({ title }) => title).map(({ title, body }) => [title, body]));

    for (const { language, title, body, line } of blocks) {
      if (language === 'ordinal') it(`${page}:${line} runs`, () => checkCell(body, files));
      if (language === 'jobs') {
        it(`${page}:${line} reads`, () => assert.ok(readJobs(Buffer.from(body), title).sizes.scaled.length > 0));
      }
    }

    const commands = blocks
      .filter(({ language }) => language === 'sh')
      .flatMap(({ body }) => body.match(/^(.*\| )?ordinal .*/gm) ?? []);
    if (commands.length > 0) {
      it(`${page} has commands that succeed`, () => {
        const cwd = join(scratch, page);
        mkdirSync(cwd, { recursive: true });
        for (const [name, body] of Object.entries(files)) writeFileSync(join(cwd, name), body);
        const cli = `"${process.execPath}" "${join(scratch, 'dist/cli.js')}" `;
        for (const command of commands) execSync(command.replace(/(?<=^|\| )ordinal /g, cli), { cwd, stdio: 'pipe' });
      });
    }

    it(`${page} names only pages, files and scripts that exist`, () => {
      const prose = text.replace(/^```[^]*?^```$/gm, '').replace(/`[^`\n]*`/g, '');
      for (const [, path, anchor] of prose.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)) {
        const target = path ? join(dirname(page), path) : page;
        assert.ok(existsSync(target), target);
        const headings = anchor && readFileSync(target, 'utf8').match(/(?<=^#+ ).*/gm);
        assert.ok(!headings || headings.map(anchorOf).includes(anchor), `${target}#${anchor}`);
      }
      for (const [path] of text.matchAll(/(?<=`)(src|test|scripts|renderer|media)\/[\w./-]*(?=`)/g))
        assert.ok(existsSync(path), path);
      const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
      for (const [, script] of text.matchAll(/npm run ([\w:]+)/g)) assert.ok(script in scripts, script);
    });
  }
});
