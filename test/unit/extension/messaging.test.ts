import assert from 'node:assert/strict';
import { once } from 'node:events';
import { LatestOnly } from '../../../src/extension/messaging/latest';
import { readRequest } from '../../../src/extension/messaging/requests';

const key = { inputs: 'abc', action: 0, objective: 'cover' };

describe("the renderer's requests", () => {
  it('keeps the known fields, and no others', () => {
    const rows = { type: 'rows', key, from: 201, count: 200, s: '13/10', p: 'inf' };
    assert.deepEqual(readRequest({ ...rows, whole: true, sources: ['s = 2'] }), rows);
  });

  const bad = {
    'no object': [null, 'bad-message'],
    'an unknown type': [{ type: 'run' }, 'bad-message'],
    'no key': [{ type: 'preview', s: '2' }, 'bad-message'],
    'a second line in a formula': [{ type: 'write', key, s: '2\njobs = 1' }, 'bad-message'],
    'a speed below 1': [{ type: 'write', key, s: '1/2' }, 'speed-below-one'],
    'a number for a formula': [{ type: 'preview', key, p: 2 }, 'bad-message'],
    'row 0': [{ type: 'rows', key, from: 0, count: 20 }, 'bad-message'],
    'a million rows': [{ type: 'rows', key, from: 1, count: 1e6 }, 'bad-message'],
    'an unknown format': [{ type: 'export', format: 'constructor', result: {} }, 'bad-message'],
    'a damaged result': [{ type: 'export', format: 'csv', result: { version: 1, kind: 'best' } }, 'damaged-result'],
  };
  for (const [name, [message, code]] of Object.entries(bad)) {
    it(`refuses ${name}`, () => assert.throws(() => readRequest(message), { code }));
  }
});

describe('LatestOnly', () => {
  it('ends a slow task, skips those between, and runs the last', async () => {
    const lane = new LatestOnly();
    const started = new EventTarget();
    const slow = lane.run(async (signal) => {
      started.dispatchEvent(new Event('start'));
      await once(signal, 'abort');
      return 'ended';
    });
    await once(started, 'start');
    const later = [1, 2, 3].map(() => lane.run(async (signal) => (signal.aborted ? 'skipped' : 'ran')));
    assert.deepEqual(await Promise.all([slow, ...later]), ['ended', 'skipped', 'skipped', 'ran']);
  });

  it('goes on after a task fails', async () => {
    const lane = new LatestOnly();
    await assert.rejects(lane.run(() => Promise.reject(new Error('no'))));
    assert.equal(await lane.run(async (signal) => signal.aborted), false);
  });
});
