// What a `worst` or a `best` asserts, in one sentence. Only an exact result is called a theorem.
import { machineCountOf, onPaperMachines } from '../../results/machines';
import { isClosed, type Quantity, type Range } from '../../results/quantity';
import type { BestResult, WorstResult } from '../../results/types';
import type { Theorem } from '../report/types';
import { machinesTitle } from '../words/machines';
import { formatFull, formatQuantity, formatRange } from '../words/numbers';
import { equation, jobScope } from '../words/phrases';

export type ClaimResult = WorstResult | BestResult;

const LONGEST_PATTERN = 40;
const LONGEST_EXACT_END = 25;

export function theoremOf(result: ClaimResult): Theorem {
  const setting = `For ${objectiveWords(result)} on ${machineWords(result)}, with ${jobScope(result.n)}`;
  const rule = result.kind === 'best' ? 'the best ordinal rule' : `the rule ${shortRuleName(result)}`;
  if (isWorstFound(result)) {
    const found = `the worst instance found gives ${rule} the ratio ${formatFull(result.ratio.low)}`;
    return { label: 'Lower bound', sentence: `${setting}, ${found}; its competitive ratio may be higher.` };
  }
  const ratio = `a competitive ratio ${ratioWords(result.ratio, result.numerical)}`;
  if (result.numerical) {
    return { label: 'Numerical result', sentence: `${setting}, a floating-point search gives ${rule} ${ratio}.` };
  }
  return {
    label: isExactClaim(result) ? 'Theorem' : 'Approximate result',
    sentence: `${setting}, ${rule} has ${ratio}.`,
  };
}

/** Whether it comes from exact arithmetic on exact inputs. Only such a claim can be checked. */
export function isExactClaim({ numerical, speeds, rounded, ratio }: ClaimResult): boolean {
  const dependsOnRounding = rounded !== undefined && (ratio.low.exact === null || ratio.low.exact === 'inf');
  return !numerical && !dependsOnRounding && speeds.every(({ exact }) => exact !== null);
}

/** For a norm on more than two machines, the search tries some instances, and does not look for the worst. */
export function isWorstFound(result: ClaimResult): boolean {
  return result.kind === 'worst' && result.numerical && machineCountOf(result) > 2;
}

/** As a fraction while that can be read. */
export function endText(end: Quantity): string {
  const isShortFraction = end.exact?.includes('/') && end.exact.length <= LONGEST_EXACT_END;
  return isShortFraction ? end.exact! : formatQuantity(end);
}

function ratioWords(ratio: Range, numerical: boolean): string {
  if (isClosed(ratio)) {
    const value = formatFull(ratio.low);
    const isPlain = numerical || value.startsWith('≈') || ratio.low.exact === 'inf';
    return isPlain ? `of ${value}` : `of exactly ${value}`;
  }
  const ends = [ratio.low, ratio.high].map(endText);
  // A rounded end might lie on the wrong side. A range's own text is rounded outwards.
  if (ends.some((end) => end.startsWith('≈'))) return `in the range ${formatRange(ratio)}`;
  return ratio.high.exact === 'inf' ? `of at least ${ends[0]}` : `of at least ${ends[0]} and at most ${ends[1]}`;
}

function objectiveWords({ objective, p }: ClaimResult): string {
  if (objective === 'cover') return 'machine covering';
  return objective === 'norm' && p ? `the ℓₚ norm at ${equation('p', formatQuantity(p))}` : 'the makespan';
}

function machineWords(result: ClaimResult): string {
  if (onPaperMachines(result)) {
    const [, s] = result.speeds;
    return s.exact === '1' ? 'two identical machines' : `two machines of speeds 1 and ${formatQuantity(s)}`;
  }
  const title = machinesTitle(result);
  if (title.endsWith('identical machines')) return title;
  return title.startsWith('speeds') ? `machines of ${title}` : title.replace(', speeds', ' of speeds');
}

function shortRuleName({ rule }: WorstResult): string {
  return rule.pattern !== null && rule.pattern.length <= LONGEST_PATTERN ? rule.pattern : rule.name;
}
