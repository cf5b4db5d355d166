import assert from 'node:assert/strict';
import { listFiles, PackageManager } from '@vscode/vsce';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json';
import { buildVsix, stageExtension } from '../../scripts/stage';

describe('the .vsix', () => {
  it('is under 1 MB', async () => {
    const { size } = statSync(await buildVsix());
    assert.ok(size < 1_000_000, `${size} bytes`);
  });

  it('holds each file that the manifest names, the worker, the schema, the examples and the licences, and no sources', async () => {
    const cwd = await stageExtension();
    const files = await listFiles({ cwd, packageManager: PackageManager.None });
    const named = JSON.stringify({ ...manifest, bin: undefined }).match(/(dist|media)\/[\w./-]+/g)!;
    const examples = ['tour', 'paper', 'beyond', 'machines'].map((name) => `media/examples/${name}.ipynb`);
    const needed = [...named, ...examples, 'dist/worker.js', 'media/result.schema.json', 'LICENSE'];
    assert.deepEqual(
      needed.filter((file) => !files.includes(file)),
      [],
    );
    assert.deepEqual(
      files.filter((file) => /\.(tsx?|map)$|cli\.js$/.test(file)),
      [],
    );
    assert.ok(files.includes('dist/THIRD-PARTY-NOTICES.txt'));
    const notices = readFileSync(join(cwd, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of ['fraction.js', 'preact', 'birpc']) assert.match(notices, new RegExp(`^${name} \\d`, 'm'));
  });
});
