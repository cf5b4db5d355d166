import assert from 'node:assert/strict';
import fc from 'fast-check';
import { piecesOf, unbrokenWords } from '../../../../src/views/words/code';
import { noteSummary } from '../../../../src/views/words/notes';
import { runCell } from '../../run-cell';

describe('the code in a sentence', () => {
  for (const [sentence, ...code] of [
    ['qom is made for covering: try rule = best.', 'qom', 'rule = best'],
    ['To repeat it, write pattern("(12)").', 'pattern("(12)")'],
    ['Set format = "plain text", or m = file, or budget = 0.5.', 'format = "plain text"', 'm = file', 'budget = 0.5'],
    ['Run best to see the best rule.', 'best'],
    ['It holds at s = 1 and p = 2, where c(s) = 3/2 and Procedure(2) is best.'],
  ]) {
    it(`is found in: ${sentence}`, () => {
      assert.deepEqual(
        piecesOf(sentence).flatMap(({ text, isCode }) => (isCode ? text : [])),
        code,
      );
    });
  }

  it('stays in one word, and no character is lost', () => {
    assert.deepEqual(unbrokenWords('So try rule = best.'), ['So', 'try', 'rule = best.']);
    const unit = fc.constantFrom('rule', ' = ', ' ', '"', 'qom', 'best(', ')', '.', 'é');
    const property = fc.property(fc.string({ unit }), (text) => unbrokenWords(text).join(' ') === text);
    fc.assert(property, { seed: 1 });
  });
});

describe('the note on qom-printed', () => {
  it('has a short line, as the kernel writes it now and as it was first saved', async () => {
    const [{ notes }] = await runCell('s = 13/10\njobs = 3, 2');
    const saved = 'At this speed qom takes Procedure(2), as Lemmas 3.4 and 3.5 prove; qom-printed takes Procedure(1).';
    assert.deepEqual([...notes, saved, 'Another note.'].map(noteSummary), [
      'qom and qom-printed differ at this speed',
      'qom and qom-printed differ at this speed',
      undefined,
    ]);
  });
});
