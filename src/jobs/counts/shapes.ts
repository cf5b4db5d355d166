// Files of numbers in which counts say what follows. Each order of the parts is a shape, and a file may repeat one.
import { countAt } from './header';
import { lastAtMost } from '../text';
import type { Words } from '../types';
import { isValue } from '../values/value';
import { wordsOnLine, wordAt } from '../words';

/** `n` counts the sizes and `m` the machines. `other` is unused: a bin's capacity, or the best known value. */
export type ShapePart = 'n' | 'm' | 'other' | 'speeds' | 'sizes';

/** Of two shapes that fit a file, the earlier is taken. */
const SHAPES: ShapePart[][] = [
  ['n', 'sizes'],
  ['m', 'n', 'sizes'],
  ['n', 'm', 'sizes'],
  ['n', 'other', 'sizes'],
  ['m', 'n', 'speeds', 'sizes'],
  ['n', 'm', 'speeds', 'sizes'],
  ['m', 'n', 'sizes', 'speeds'],
  ['n', 'm', 'sizes', 'speeds'],
  ['other', 'n', 'other', 'sizes'],
  ['n', 'm', 'other', 'sizes'],
];
const MOST_INSTANCES = 10_000;
/** From this many sizes on, a count that fits along with a second sign is no accident. */
export const BEYOND_CHANCE = 8;

/** The index of each part's first word. */
export interface CountedInstance {
  first: number;
  starts: Partial<Record<ShapePart, number>>;
  n: number;
  m: number;
  end: number;
}

export interface Fit {
  shape: ShapePart[];
  instances: CountedInstance[];
  /** Whether the file's first number counts the instances. */
  isCounted: boolean;
  /** Whether a line of text stands between the numbers. */
  isNamed: boolean;
}

/**
 * A shape that accounts for every word. Undefined if there is none, or if it is one instance under one or two numbers,
 * which the formats for those headers read by themselves.
 */
export function findFit(text: string, words: Words): Fit | undefined {
  const fits = [0, 1].flatMap((from) => SHAPES.flatMap((shape) => fitShape(text, words, shape, from) ?? []));
  const best = fits.sort((a, b) => oddity(a) - oddity(b)).at(0);
  const isSimple = best?.instances.length === 1 && best.shape.length <= 3 && !best.isCounted && !best.isNamed;
  return isSimple ? undefined : best;
}

/** Text among the sizes is least likely, then more machines than jobs, then several instances, then a missing count. */
function oddity({ instances, isCounted, isNamed }: Fit): number {
  const areSeveral = instances.length > 1;
  const signs = [!isNamed, instances.some(({ m, n }) => m > n), areSeveral, isCounted !== areSeveral];
  return signs.reduce((odd, sign) => 2 * odd + Number(sign), 0);
}

/** `from` is 1 to take the first number for the count of the instances. */
function fitShape(text: string, words: Words, shape: ShapePart[], from: number): Fit | undefined {
  const instances: CountedInstance[] = [];
  let isNamed = false;
  for (let at = from; at < words.count;) {
    if (!startsLine(words, at) || instances.length === MOST_INSTANCES) return undefined;
    const hasName = !isValue(wordAt(text, words, at));
    const instance = instanceAt(text, words, shape, hasName ? words.lines.ends[lineAt(words, at)] : at);
    if (!instance) return undefined;
    isNamed ||= hasName;
    instances.push(instance);
    at = instance.end;
  }
  const isCounted = from === 1;
  if (instances.length === 0 || (isCounted && countAt(text, words, 0) !== instances.length)) return undefined;
  return { shape, instances, isCounted, isNamed };
}

function instanceAt(text: string, words: Words, shape: ShapePart[], first: number): CountedInstance | undefined {
  const instance: CountedInstance = { first, starts: {}, n: 0, m: 0, end: first };
  for (const part of shape) {
    const at = instance.end;
    instance.starts[part] = at;
    if (part === 'sizes' || part === 'speeds') {
      if (!startsLine(words, at)) return undefined;
      instance.end += part === 'sizes' ? instance.n : instance.m;
      continue;
    }
    instance.end++;
    if (part === 'other') {
      if (!isValue(wordAt(text, words, at))) return undefined;
    } else {
      instance[part] = countAt(text, words, at);
      if (!(instance[part] >= 2)) return undefined;
    }
  }
  return instance.end <= words.count ? instance : undefined;
}

/** Whether some lines are as a program wraps one list: all of one width, but for a shorter last one. */
export function isWrapped(words: Words, first = 0, last = words.lines.count - 1): boolean {
  for (let line = first + 1; line < last; line++)
    if (wordsOnLine(words, line) !== wordsOnLine(words, first)) return false;
  return wordsOnLine(words, last) <= wordsOnLine(words, first);
}

/** Whether a program could have written the instance: its counts on one line or one a line, and its sizes wrapped. */
export function isTidy(words: Words, { first, starts, n }: CountedInstance): boolean {
  const { sizes = 0, speeds = sizes } = starts;
  const counts = Math.min(sizes, speeds) - first;
  const lines = lineAt(words, first + counts) - lineAt(words, first);
  return (lines === 1 || lines === counts) && isWrapped(words, lineAt(words, sizes), lineAt(words, sizes + n - 1));
}

function lineAt({ lines }: Words, word: number): number {
  return lastAtMost(lines.starts.subarray(0, lines.count), word);
}

function startsLine(words: Words, word: number): boolean {
  return words.lines.starts[lineAt(words, word)] === word;
}
