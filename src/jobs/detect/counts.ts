// Do the first numbers of a list count the rest, or are they jobs like any other?
import { bpplib, hasDemands } from '../formats/bpplib';
import { counted, frangioni, hasMachines } from '../formats/counted';
import { countAt } from '../counts/header';
import type { Format, FileReading } from '../reading';
import { BEYOND_CHANCE, findFit, isTidy, isWrapped } from '../counts/shapes';
import { countsUp } from '../tables/columns';
import { SAMPLE_ROWS } from '../tables/table';
import type { Words } from '../types';
import { wordsOnLine, wordAt } from '../words';
import { ambiguousFormat } from './ambiguous';

/**
 * The format with a header that fits, or that fitted before the file was cut short. Undefined if there is none.
 * `headless` is the format that would take every number for a job.
 */
export function detectCounts(reading: FileReading, words: Words, headless: Format): Format | undefined {
  const { text } = reading;
  const first = countAt(text, words, 0);
  const second = countAt(text, words, 1);
  if (Number.isNaN(first) || words.lines.count < 2 || words.count < 3) return undefined;
  if (isNumbered(text, words)) return undefined;
  if (first === words.lines.count - 2 && first > 1 && hasDemands(words)) return bpplib;

  // A header stands on lines of its own. That shows most clearly where the sizes share theirs.
  const [top, next, third] = [0, 1, 2].map((line) => wordsOnLine(words, line));
  const twoAlone = top === 2 || (top === 1 && next === 1);
  const twoApart = twoAlone && (top === 2 ? next : third) > 2;
  const oneApart = top === 1 && next > 1;
  const sizes = words.count - 2;
  const packing = twoAlone && first >= sizes ? packingOf(text, words) : { fits: false, falls: false };

  const fitting: [Format, when: string, certain: boolean][] = [];
  if (twoAlone && second === sizes && first > 0 && (first <= sizes || twoApart)) {
    const certain = twoApart || (sizes >= BEYOND_CHANCE && first < sizes);
    fitting.push([frangioni, 'if they count the machines and the jobs', certain]);
  }
  if (twoAlone && !packing.fits && hasMachines(text, words) && (top === 2 || twoApart || sizes >= BEYOND_CHANCE)) {
    fitting.push([counted, 'if they count the jobs and the machines', twoApart || sizes >= BEYOND_CHANCE]);
  } else if (twoAlone && first === sizes && (packing.fits || twoApart || (top === 2 && next === 1 && sizes > 2))) {
    const likely = twoApart || sizes >= BEYOND_CHANCE || (sizes > 2 && packing.falls && second > first);
    fitting.push([bpplib, 'if the first of two is the count', packing.fits && likely]);
  }
  if (top === 1 && first === words.count - 1 && !twoApart)
    fitting.push([counted, 'if the first is the count', oneApart]);
  if (fitting.length === 1 && fitting[0][2]) return fitting[0][0];
  if (fitting.length > 0) {
    const candidates = fitting.map(([format, when]): [Format, string] => [format, when]);
    const doubt = 'The first numbers could be a header, or jobs';
    throw ambiguousFormat(reading, doubt, [...candidates, [headless, 'if every number is a job']]);
  }

  // No count fits. These layouts still show a header, and its format will say what is missing.
  if (twoApart && second > 0) return first > second && (packing.fits || top === 2) ? bpplib : frangioni;
  if (oneApart && next > 2) return counted;
  return packing.falls && sizes >= BEYOND_CHANCE && first < second ? bpplib : undefined;
}

/** In `1 10` above `2 97` and `3 9`, the first size may count the other numbers by chance. */
function isNumbered(text: string, words: Words): boolean {
  const lines = Math.min(words.lines.count, SAMPLE_ROWS);
  const firsts = Array.from({ length: lines }, (_, line) => wordAt(text, words, words.lines.starts[line]));
  return lines > 2 && wordsOnLine(words, 0) > 1 && isWrapped(words) && countsUp(firsts);
}

/** Whether the file has speeds, several instances or a longer header, in a shape that its layout bears out. */
export function hasShape({ text, options }: FileReading, words: Words): boolean {
  const fit = findFit(text, words);
  if (!fit) return false;
  const { shape, instances, isCounted, isNamed } = fit;
  if (isNamed || options.instance !== undefined) return true;
  const isLone = instances.length === 1 && !isCounted;
  if (isLone && shape.includes('other') && instances[0].n < BEYOND_CHANCE) return false;
  if (!isWrapped(words)) return instances.every((instance) => isTidy(words, instance));
  // In a list that is wrapped evenly, small numbers can count each other by chance.
  if (instances.length === 1) return wordsOnLine(words, 0) === shape.length - 1 && instances[0].n >= BEYOND_CHANCE;
  const areAlike = instances.every(({ n }) => n > 2 && (n === instances[0].n || n >= BEYOND_CHANCE));
  const followsGap = (word: number): boolean => /\n.*\n/s.test(text.slice(words.ends[word - 1], words.starts[word]));
  const areSetApart = instances.slice(1).every(({ first }) => followsGap(first)) && !followsGap(words.count - 1);
  return (isCounted && areAlike) || areSetApart;
}

interface Packing {
  /** No size is above the second number, the capacity. */
  fits: boolean;
  /** Nor do the sizes ever rise, as in BPPLIB's files. */
  falls: boolean;
}

function packingOf(text: string, words: Words): Packing {
  const capacity = Number(wordAt(text, words, 1));
  let previous = capacity;
  let falls = true;
  for (let index = 2; index < words.count; index++) {
    const size = Number(wordAt(text, words, index));
    if (size > capacity) return { fits: false, falls: false };
    falls &&= size <= previous;
    previous = size;
  }
  return { fits: capacity > 0, falls };
}
