// The DIMACS-like layout of P||Cmax solvers: `p p_cmax n m`, n sizes, and a closing 0.
import { checkPromise, headerCount } from '../header';
import { isComment } from '../list-lines';
import { stateMachines } from '../machines';
import { mistake, type Format } from '../reading';
import { sliceSpans, spanAt } from '../spans';
import { endsAbruptly, linesOf, textAt } from '../text';
import type { Span } from '../types';
import { wordAt, wordsOf } from '../words';

export const PCMAX_HEADER = /^\s*p\s+p_cmax\b/i;
const HEADER_WORDS = 4;

export const pcmax: Format = {
  name: 'pcmax',
  title: 'the p_cmax format',
  doc: 'The line `p p_cmax n m`, then n sizes and a closing 0.',
  read(reading) {
    const { text } = reading;
    const words = wordsOf(text, withoutComments(text));
    if (!PCMAX_HEADER.test(`${wordAt(text, words, 0)} ${wordAt(text, words, 1)}`)) {
      throw mistake(reading, spanAt(words, 0), 'bad-header', 'Expected the line "p p_cmax n m".');
    }
    const machines = headerCount(reading, words, 3, 'number of machines');
    const last = words.count - 1;
    const closed = last >= HEADER_WORDS && wordAt(text, words, last) === '0';
    const end = closed ? last : last + 1;
    checkPromise(reading, words, 2, end - HEADER_WORDS);
    if (!closed && endsAbruptly(text, words.ends[last])) {
      const message = 'The closing 0 is missing, so the last size may be cut short. If it is whole, add a 0 after it.';
      throw mistake(reading, spanAt(words, last), 'truncated-file', message);
    }
    reading.sizes = sliceSpans(words, HEADER_WORDS, end);
    reading.notes.push(closed ? 'The header and the closing 0 are not jobs.' : 'The closing 0 is missing.');
    stateMachines(reading, machines);
  },
};

function* withoutComments(text: string): Generator<Span> {
  for (const line of linesOf(text)) {
    const head = textAt(text, { start: line.start, end: Math.min(line.end, line.start + 2) });
    if (!/^c\s?$/i.test(head) && !isComment(head)) yield line;
  }
}
