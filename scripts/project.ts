import { mkdtempSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';

export const ROOT = join(__dirname, '..');

const scratchFolders: string[] = [];
process.once('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** A new folder that is removed when this process ends. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ordinal-')));
  scratchFolders.push(folder);
  return folder;
}

/** Runs a script's body. A failure is one message and exit code 1. */
export function main(body: () => Promise<void>): void {
  // Without a handler, a signal would skip the `exit` listeners that clean up.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(130));
  body().catch((error) => {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  });
}

/** The first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const paths = names.flatMap((name) => folders.flatMap((folder) => endings.map((end) => resolve(folder, name + end))));
  return paths.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** The test files in `folder` whose names hold one of the words, or all of them for no words. */
export function testFiles(folder: string, words: string[]): string[] {
  const all = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith('.test.ts'));
  const chosen = all.filter((name) => words.length === 0 || words.some((word) => name.includes(basename(word))));
  if (chosen.length === 0) throw new Error(`No file in ${folder} matches "${words.join(' ')}".`);
  return chosen.map((name) => join(ROOT, folder, name));
}

/** Where the workbench's picture goes when this test fails. */
export function screenshotPath(title: string): string {
  return join(ROOT, 'out/failures', `${title.replace(/\W+/g, '-').replace(/^-/, '').slice(0, 150)}.png`);
}
