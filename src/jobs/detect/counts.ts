// Do the first numbers of a list count the rest, or are they jobs like any other?
import { bpplib, hasDemands } from '../formats/bpplib';
import { counted } from '../formats/counted';
import { frangioni } from '../formats/frangioni';
import { plain } from '../formats/plain';
import { countAt } from '../header';
import type { Format, Reading } from '../reading';
import { wordAt, type Words } from '../words';
import { ambiguousFormat } from './ambiguous';

/** From this many sizes on, a count that fits along with a second sign is no accident. */
const BEYOND_CHANCE = 8;

/** The format with a header that fits, or that fitted before the file was cut short. Undefined if there is none. */
export function detectCounts(reading: Reading, words: Words): Format | undefined {
  const { text } = reading;
  const { lineFirsts } = words;
  const total = words.starts.length;
  const [first, second] = [countAt(text, words, 0), countAt(text, words, 1)];
  if (Number.isNaN(first) || lineFirsts.length < 2 || total < 3) return undefined;

  // A header stands on lines of its own. That shows most clearly where the sizes share theirs.
  const [oneAlone, twoAlone] = [lineFirsts[1] === 1, lineFirsts[1] === 2 || lineFirsts[2] === 2];
  const body = lineFirsts.findIndex((start, line) => (lineFirsts[line + 1] ?? total) - start > (twoAlone ? 2 : 1));
  const headerWords = body < 0 ? 0 : lineFirsts[body];
  const sizes = total - 2;
  const packing = (): Packing => packingOf(text, words);

  if (hasDemands(words) && first === lineFirsts.length - 2 && first > 1) return bpplib;
  const fitting: [Format, when: string, certain: boolean][] = [];
  if (twoAlone && second === sizes && first > 0 && (first <= sizes || headerWords === 2)) {
    const certain = headerWords === 2 || (sizes >= BEYOND_CHANCE && first < sizes);
    fitting.push([frangioni, 'if they count the machines and the jobs', certain]);
  }
  if (twoAlone && first === sizes && packing().fits) {
    const certain = headerWords === 2 || sizes >= BEYOND_CHANCE || (sizes > 2 && packing().falls && second > first);
    fitting.push([bpplib, 'if they are a count and a capacity', certain]);
  } else if (lineFirsts[1] === 2 && headerWords === 2 && first === sizes) {
    const doubt = 'The first line counts the sizes below it, but its second number is too small for a capacity';
    fitting.push([bpplib, 'to skip that line', false]);
    if (fitting.length === 1) throw refusal(reading, doubt, fitting);
  }
  if (oneAlone && first === total - 1 && headerWords < 2)
    fitting.push([counted, 'if the first is the count', headerWords === 1]);

  if (fitting.length === 1 && fitting[0][2]) return fitting[0][0];
  if (fitting.length > 0) throw refusal(reading, 'The first numbers could be a header, or jobs', fitting);

  // No count fits. These layouts still show a header, and its format will say what is missing.
  if (!oneAlone) return undefined;
  if (headerWords === 2 && second > 0) return first > sizes && packing().fits && first > second ? bpplib : frangioni;
  if (headerWords === 1 && lineFirsts.length === 2 && total > 3) return counted;
  const cutShort = twoAlone && sizes >= BEYOND_CHANCE && first > sizes && first < second;
  return cutShort && packing().fits && packing().falls ? bpplib : undefined;
}

function refusal(reading: Reading, doubt: string, fitting: [Format, string, boolean][]): Error {
  const candidates = fitting.map(([format, when]): [Format, string] => [format, when]);
  return ambiguousFormat(reading, doubt, [...candidates, [plain, 'if every number is a job']]);
}

interface Packing {
  /** No size is above the second number, the capacity. */
  fits: boolean;
  /** The sizes never rise, as in BPPLIB's files. */
  falls: boolean;
}

function packingOf(text: string, words: Words): Packing {
  const capacity = Number(wordAt(text, words, 1));
  let [previous, falls] = [capacity, true];
  for (let index = 2; index < words.starts.length; index++) {
    const size = Number(wordAt(text, words, index));
    if (size > capacity) return { fits: false, falls: false };
    falls &&= size <= previous;
    previous = size;
  }
  return { fits: capacity > 0, falls };
}
