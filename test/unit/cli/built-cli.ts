import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bundleAll } from '../../../scripts/bundle';

/** Builds the command line for the enclosing suite, and gives each of its tests an empty folder to work in. */
export function useBuiltCli() {
  let [root, folder] = ['', ''];
  before(() => bundleAll(join((root = mkdtempSync(join(tmpdir(), 'ordinal-cli-'))), 'dist')));
  beforeEach(() => void (folder = mkdtempSync(join(root, 'test-'))));
  after(() => rmSync(root, { recursive: true, force: true }));

  const path = (name: string) => join(folder, name);
  const start = (...args: string[]) =>
    spawn(process.execPath, [join(root, 'dist', 'cli.js'), ...args], { cwd: folder });
  async function ended(child: ChildProcessWithoutNullStreams) {
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (chunk) => (output[stream] += chunk));
    }
    const [status] = await once(child, 'close');
    return { status, ...output };
  }
  return {
    path,
    start,
    ended,
    run(args: string[], input = '') {
      const child = start(...args);
      child.stdin.on('error', () => undefined).end(input);
      return ended(child);
    },
    write(name: string, content: string | Uint8Array) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    },
    read: (name: string) => readFileSync(path(name), 'utf8'),
    list: () => readdirSync(folder).sort(),
  };
}
