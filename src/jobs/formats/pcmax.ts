// The DIMACS-like layout of P||Cmax solvers: `p p_cmax n m`, n sizes, and a closing 0.
import { checkPromise, headerCount } from '../counts/header';
import { chooseInstance } from '../instances';
import { isComment } from '../list-lines';
import { stateMachines } from '../machines';
import { mistake, type Format } from '../reading';
import { sliceSpans, spanAt } from '../spans';
import { endsAbruptly, filledLines, textAt } from '../text';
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
    const instances = instancesOf(text);
    const names = instances.map(() => '');
    const chosen = chooseInstance(reading, names);
    const words = wordsOf(text, withoutComments(text.slice(0, instances.at(chosen + 1)), instances[chosen]));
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

/** Where each instance begins. Files are often joined end to end. */
function instancesOf(text: string): number[] {
  const headers = [...text.matchAll(/\bp[ \t]+p_cmax\b/gi)].map(({ index }) => index);
  const uncommented = headers.filter((at) => !/^\s*[c#%/]/i.test(text.slice(text.lastIndexOf('\n', at) + 1, at)));
  return [0, ...uncommented.slice(1)];
}

function* withoutComments(text: string, from: number): Generator<Span> {
  for (const line of filledLines(text, from)) {
    const head = textAt(text, { start: line.start, end: Math.min(line.end, line.start + 2) });
    if (!/^c\s?$/i.test(head) && !isComment(head)) yield line;
  }
}
