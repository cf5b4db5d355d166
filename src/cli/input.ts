// Files and standard input, read within the size limit and with errors that a person can act on.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { excerpt, InputError } from '../core/errors';
import { checkFileSize } from '../core/limits';
import { decode, type Decoded } from '../jobs/decode';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** What messages call the command's FILE. */
export function inputName(file: string): string {
  return file === '-' ? 'standard input' : file;
}

/** The command's FILE. It may be a pipe. */
export async function readBytes(file: string): Promise<Uint8Array> {
  try {
    if (file !== '-') checkFileSize((await stat(file)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 20 })) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('file-unreadable', `Cannot read ${excerpt(inputName(file), 300)}: ${reasonOf(error)}.`);
  }
}

export async function readText(file: string): Promise<Decoded> {
  return decode(await readBytes(file), inputName(file));
}

/** Reads the paths in `file(...)` as the extension does: beside the cell's own file, with either kind of slash. */
export function readerIn(folder: string): (path: string) => Promise<Uint8Array> {
  return async (path) => {
    const file = resolve(folder, path.replaceAll('\\', '/'));
    const kind = await stat(file).catch(() => undefined);
    // Reading a pipe or a device may never end, and a cell can be someone else's.
    if (kind && !kind.isFile() && !kind.isDirectory()) {
      throw new InputError('file-unreadable', `${excerpt(file, 300)} is not a regular file. Name a file of jobs.`);
    }
    return readBytes(file);
  };
}
