import Ajv from 'ajv';
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { resultSchema } from '../../../scripts/schema';
import { savedCells } from '../saved-notebook';

const PATH = 'media/result.schema.json';

const savedResults = (notebook) => savedCells(`test/fixtures/${notebook}`).flatMap(({ results }) => results);

describe('the JSON Schema that ships', () => {
  const shipped = () => JSON.parse(readFileSync(PATH, 'utf8'));

  it('is that of the shapes', () => {
    if (process.env.UPDATE_SNAPSHOTS) writeFileSync(PATH, `${JSON.stringify(resultSchema(), null, 1)}\n`);
    assert.deepEqual(shipped(), JSON.parse(JSON.stringify(resultSchema())), 'Run again with UPDATE_SNAPSHOTS=1.');
  });

  it('accepts the results of each format version in another validator, and none without its speeds', () => {
    const validate = new Ajv({ strict: false }).compile(shipped());
    for (const result of ['format-1.ipynb', 'format-2.ipynb'].flatMap(savedResults)) {
      assert.ok(validate(result), `${result.kind}: ${JSON.stringify(validate.errors)}`);
      assert.ok(!validate({ ...result, speeds: ['1'] }));
    }
  });
});
