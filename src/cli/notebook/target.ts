// Where `--output` writes. The file holds either all that it held or all that is new, whatever happens.
import { randomUUID } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../core/errors';
import { readText, reasonOf } from '../input';
import { readNotebook } from './read';

interface Target {
  /** As the user wrote it. */
  file: string;
  /** With links followed, so that they stay links. */
  path: string;
  before: Stats | undefined;
}

/** Refuses before any cell is run. Only a readable notebook, or an empty file, is ever replaced. */
export async function prepareTarget(file: string): Promise<Target> {
  if (file === '-') throw unwritable('standard output', '--output takes the name of a file');
  const path = await realpath(file).catch(() => resolve(file));
  const before = await stat(path).catch(() => undefined);
  if (before && !before.isFile())
    throw unwritable(file, `it is ${before.isDirectory() ? 'a folder' : 'not a regular file'}`);
  try {
    await access(dirname(path), constants.W_OK);
    if (before) await access(path, constants.W_OK);
  } catch (error) {
    throw unwritable(file, reasonOf(error));
  }
  try {
    if (before?.size) readNotebook((await readText(path)).text, file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw unwritable(file, 'it exists, and is not a readable notebook. Remove it first, or choose another name');
  }
  return { file, path, before };
}

export async function writeTarget({ file, path, before }: Target, text: string): Promise<void> {
  const temporary = join(dirname(path), `.ordinal-${randomUUID()}.tmp`);
  try {
    const handle = await open(temporary, 'wx');
    try {
      if (before) await handle.chmod(before.mode);
      await handle.writeFile(text);
      await handle.sync();
    } finally {
      await handle.close();
    }
    const now = await stat(path).catch(() => undefined);
    if (now && (now.mtimeMs !== before?.mtimeMs || now.size !== before.size)) {
      throw new Error('it was changed while the cells ran');
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw unwritable(file, reasonOf(error));
  }
}

function unwritable(file: string, reason: string): InputError {
  return new InputError('output-unwritable', `Cannot write ${file}: ${reason}.`);
}
