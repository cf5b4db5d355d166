import fc from 'fast-check';
import assert from 'node:assert/strict';
import { posix, win32 } from 'node:path';
import { isFullPath, locate } from '../../../src/extension/path-location';

const SHARE = { scheme: 'file', authority: 'nas', path: '/share/books' };
const DRIVE = { scheme: 'file', authority: '', path: '/d:/work/books' };
const REMOTE = { scheme: 'vscode-remote', authority: 'ssh-remote+box' };

const onWindows = ({ authority, path }) => (authority ? `//${authority}${path}` : path.slice(1)).replaceAll('/', '\\');
const steps = fc.array(fc.constantFrom('..', '.', 'data', 'a b', 'é#1%'), { maxLength: 6 });

describe('the location of a path', () => {
  const cases = [
    [SHARE, 'C:/data/t.csv', 'C:\\data\\t.csv'],
    [SHARE, '/data/t.csv', '\\\\nas\\share\\data\\t.csv'],
    [SHARE, '\\\\?\\C:\\data\\t.csv', 'C:\\data\\t.csv'],
    [DRIVE, '/data/t.csv', 'd:\\data\\t.csv'],
    [DRIVE, '/c:/data/t.csv', 'c:\\data\\t.csv'],
    [DRIVE, '\\\\?\\UNC\\nas\\share\\t.csv', '\\\\nas\\share\\t.csv'],
  ] as const;
  for (const [folder, path, expected] of cases) {
    it(`of ${path} from ${onWindows(folder)} is ${expected}`, () => {
      assert.equal(onWindows(locate(folder, path)), expected);
    });
  }

  it("is what Node's path.win32 gives, from a drive or a share", () => {
    const starts = fc.constantFrom('', '/', 'C:/', '//other/disk/');
    const slashes = fc.constantFrom('/', '\\');
    const agrees = fc.property(fc.constantFrom(SHARE, DRIVE), starts, steps, slashes, (folder, start, names, slash) => {
      const path = (start + [...names, 't.csv'].join('/')).replaceAll('/', slash);
      assert.equal(onWindows(locate(folder, path)), win32.resolve(onWindows(folder), path));
      assert.equal(isFullPath(path), win32.isAbsolute(path));
    });
    fc.assert(agrees, { seed: 1, numRuns: 500 });
  });

  it("is what Node's path.posix gives on a remote Linux machine", () => {
    const agrees = fc.property(fc.constantFrom('', '/', '//'), steps, (start, names) => {
      const path = start + [...names, 't.csv'].join('/');
      const expected = { ...REMOTE, path: posix.resolve('/home/me', path) };
      assert.deepEqual(locate({ ...REMOTE, path: '/home/me' }, path), expected);
    });
    fc.assert(agrees, { seed: 1, numRuns: 200 });
  });

  it('stays on a remote Windows machine, and keeps its drive', () => {
    const folder = { ...REMOTE, path: '/d:/work' };
    assert.deepEqual(locate(folder, 'C:\\data\\t.csv'), { ...REMOTE, path: '/C:/data/t.csv' });
    assert.deepEqual(locate(folder, '/data/t.csv'), { ...REMOTE, path: '/d:/data/t.csv' });
  });
});
