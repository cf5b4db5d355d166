import assert from 'node:assert/strict';
import { InputError } from '../../../src/core/errors';
import { sizeAt } from '../../../src/core/model/sizes';
import { readJobs } from '../../../src/jobs/read';
import type { JobFile, ReadOptions } from '../../../src/jobs/types';

type Content = string | Uint8Array;

export function read(path: string, content: Content, options?: ReadOptions): JobFile {
  return readJobs(typeof content === 'string' ? new TextEncoder().encode(content) : content, path, options);
}

/** The exact sizes as decimals, such as `5 0.25 0.(3)`. */
export function sizesText(file: JobFile): string {
  return Array.from({ length: file.sizes.scaled.length }, (_, job) => sizeAt(file.sizes, job).toString(60)).join(' ');
}

/** Such as `speeds = 1 3/2, stated 2`. */
export function machinesText({ m, speeds, statedMachines }: JobFile): string {
  const parts = [
    m && `m = ${m}`,
    speeds && `speeds = ${speeds.map((speed) => speed.toFraction()).join(' ')}`,
    statedMachines && `stated ${statedMachines}`,
  ];
  return parts.filter(Boolean).join(', ');
}

interface Expected extends ReadOptions {
  names?: string[];
  /** Each must be found in the notes. */
  notes?: RegExp[];
}

/** A test that the file gives these sizes. */
export function reads(title: string, path: string, content: Content, sizes: string, expected: Expected = {}) {
  it(`reads ${title}`, () => {
    const { names, notes = [], ...options } = expected;
    const file = read(path, content, options);
    assert.equal(sizesText(file), sizes, file.notes.join('\n'));
    if (names) assert.deepEqual(file.names, names);
    for (const note of notes) assert.match(file.notes.join('\n'), note);
  });
}

export function refusalOf(path: string, content: Content, options?: ReadOptions): InputError {
  let file;
  try {
    file = read(path, content, options);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  assert.fail(`It was read as ${sizesText(file).slice(0, 200)}. ${file.notes.join(' ')}`);
}

/** A test that the file is refused, written `code:line`. */
export function refuses(title: string, path: string, content: Content, problem: string, options?: ReadOptions) {
  it(`refuses ${title}`, () => {
    const { code, place, message } = refusalOf(path, content, options);
    assert.equal(`${code}:${place?.line}`, problem, message);
    assert.equal(place?.file, path);
  });
}

/** A test that the file is refused with exactly these candidates, and that each gives the sizes beside it. */
export function asks(
  title: string,
  path: string,
  content: string,
  option: string,
  answers: Record<string, string | null>,
) {
  it(`asks about ${title}`, () => {
    const { choice, message } = refusalOf(path, content);
    assert.equal(choice?.option, option, message);
    assert.deepEqual([...choice.candidates].sort(), Object.keys(answers).sort());
    for (const [candidate, sizes] of Object.entries(answers)) {
      assert.ok(message.includes(option) && message.includes(`"${candidate}"`), message);
      // Null stands for a candidate that leads to a further question.
      if (sizes === null) assert.ok(refusalOf(path, content, { [option]: candidate }).choice);
      else assert.equal(sizesText(read(path, content, { [option]: candidate })), sizes);
    }
  });
}
