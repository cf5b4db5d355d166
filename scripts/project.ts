import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..');

/** A new folder that is removed when this process ends. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ordinal-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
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
