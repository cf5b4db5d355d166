import assert from 'node:assert/strict';
import { readNotebook } from '../../../src/cli/notebook/read';
import { LOOSE_LINES } from '../../cells';
import { ipynb } from '../../ipynb';

describe("a cell's source on the command line", () => {
  it('gets the line ends that VS Code gives it', () => {
    const { cells } = readNotebook(ipynb([{ source: LOOSE_LINES.source }]), 'loose.ipynb');
    assert.equal(cells[0].ordinalSource, LOOSE_LINES.text);
  });
});
