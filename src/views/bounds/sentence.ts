// What is known of the bounds, in sentences that name the source of each.
import { AGREEMENT_NOTE } from '../../core/bounds/compare';
import { machineCountOf, onPaperMachines } from '../../results/machines';
import type { RuleSummary } from '../../results/parts';
import { isClosed } from '../../results/quantity';
import type { Result } from '../../results/types';
import { formatBoth, formatRange } from '../words/numbers';
import { isNumericalResult, jobScope } from '../words/phrases';
import { saysNothing } from './known';
import { standingOf, type Judged } from './standing';
import { yardstickOf, type Bounded } from './yardstick';

export function boundSentence(result: Result): string {
  const { bound, boundSource } = result;
  if (bound) return `The tight bound is ${formatBoth(bound)}${boundSource ? ` (${boundSource})` : ''}.`;
  const isSettled = yardstickOf(result)?.basis === 'computation';
  const sentences = [literatureSentence(result, isSettled), bestRuleSentence(result), ...ownSentences(result)];
  return sentences.filter(Boolean).join(' ');
}

/** Loose bounds add nothing to a tight one. */
function literatureSentence(result: Bounded, isSettled: boolean): string | undefined {
  if (machineCountOf(result) === 2) {
    const where = onPaperMachines(result) ? 'at s ≠ 1' : 'on unequal speeds';
    return `The paper gives no bound for the ${result.objective === 'norm' ? 'ℓₚ norm' : 'makespan'} ${where}.`;
  }
  if (isSettled) return undefined;
  if (!result.knownBounds) return 'We know of no published bound for this objective on these machines.';
  const { low, high, source } = result.knownBounds;
  const upper = `some ordinal rule guarantees ${formatBoth(high)}`;
  return `Published (${source}): ${upper}${low ? `, and none guarantees less than ${formatBoth(low)}` : ''}.`;
}

function bestRuleSentence(result: Bounded): string | undefined {
  const { bestRatio } = result;
  if (!bestRatio || saysNothing(bestRatio)) return undefined;
  const ratio = formatRange(bestRatio, formatBoth);
  if (isNumericalResult(result))
    return `Computed numerically, which is no proof: the best ordinal rule has ratio ${ratio}.`;
  if (isClosed(bestRatio)) return `Computed: the best ordinal rule guarantees ${ratio}, and that is tight.`;
  return `Computed so far: the best ordinal rule's ratio lies in the proven range ${ratio}.`;
}

/** The rules' own bounds. A worst case on these few jobs says more than a guarantee for any number. */
function ownSentences(result: Result): string[] {
  if (result.kind !== 'evaluation' || !result.computedBound) {
    return rulesOf(result).flatMap(({ name, guarantee }) =>
      guarantee ? `On any jobs, ${name} guarantees ${formatBoth(guarantee)}.` : [],
    );
  }
  const { computedBound, jobCount } = result;
  const subject = `This rule's worst case on ${jobScope(jobCount)}`;
  if (isNumericalResult(result)) return [`${subject} is numerically ${formatRange(computedBound, formatBoth)}.`];
  if (isClosed(computedBound)) return [`${subject} is ${formatBoth(computedBound.high)}.`];
  const promise = `On ${jobScope(jobCount)} this rule guarantees ${formatBoth(computedBound.high)}`;
  if (computedBound.low.exact === '1') return [`${promise}, which need not be tight.`];
  return [`${promise}, and its worst case is at least ${formatBoth(computedBound.low)}.`];
}

function rulesOf(result: Result): RuleSummary[] {
  if (result.kind === 'comparison') return result.entries.map(({ rule }) => rule);
  if (result.kind === 'sample') return result.series.map(({ rule }) => rule);
  if (result.kind === 'bound') return result.rule ? [result.rule] : [];
  return result.kind === 'evaluation' ? [result.rule] : [];
}

/** Says so where a "meets" that the kernel did not judge rests on approximations. */
export function agreementSentences(result: Bounded, entries: Judged[]): string[] {
  const restsOnFloats = (entry: Judged): boolean => {
    const { verdict, yardstick } = standingOf(result, entry);
    return verdict === 'meets' && (entry.ratio.low.exact === null || yardstick?.value.high.exact === null);
  };
  const isNoted = result.bound !== null || entries.some(({ verdict }) => verdict === 'meets');
  return !isNoted && entries.some(restsOnFloats) ? [AGREEMENT_NOTE] : [];
}
