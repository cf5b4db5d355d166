// Reports on what holds whatever the jobs are.
import { isClosed } from '../../results/quantity';
import type { BestResult, BoundResult, WorstResult } from '../../results/types';
import { countOf, formatAmount, formatBoth, formatCount, formatFull } from '../words/numbers';
import { boundSentence, jobScope, NUMERICAL_SENTENCE, verdictWords } from '../words/phrases';
import { loadTables, type NamedSchedule } from './loads';
import { headlineRatio, ruleAdvice, ruleText, settingTitle } from './parts';
import { tableOf, type Column, type Fact, type Report } from './types';

const LONGEST_WITNESS_SIZE = 80;

export function boundReport(result: BoundResult): Report {
  return {
    title: `${settingTitle(result)}: the tight bound`,
    facts: result.rule ? [['Reached by', ruleText(result.rule)]] : [],
    sentences: [boundSentence(result)],
    tables: [],
  };
}

export function worstReport(result: WorstResult): Report {
  const columns: Column[] = [
    ['n', 'count'],
    ['Ratio', 'number'],
  ];
  const caption = `The worst ratio on up to n jobs, where it rises (searched to n = ${formatCount(result.searchedTo)})`;
  const growth = tableOf(caption, columns, result.growth, ({ n, ratio }) => [formatCount(n), formatBoth(ratio)]);
  return {
    title: `${settingTitle(result)}: the worst case on ${jobScope(result.n)}`,
    facts: [
      ['Ratio', `${headlineRatio(result.ratio)}, ${verdictWords(result.verdict)}`],
      ['Rule', ruleText(result.rule)],
      ['Witness', witnessText(result)],
      ...witnessRatioFacts(result),
    ],
    sentences: [...noPeriodSentences(result), ...searchSentences(result), ...ruleAdvice(result)],
    tables: [...loadTables(result, witnessSchedules(result)), { ...growth, thin: true }],
  };
}

/** `pattern("12")` is easily taken for alternation, and looks far better than alternation is. */
function noPeriodSentences({ rule: { name, pattern }, n }: WorstResult): string[] {
  if (name !== `pattern("${pattern}")` || !/^[12]+$/.test(pattern ?? '') || pattern?.length !== n) return [];
  return [`This pattern ends after ${countOf(n, 'job')}. To repeat it, write pattern("(${pattern})").`];
}

export function witnessSchedules({ rule, schedule, optimalSchedule }: WorstResult): NamedSchedule[] {
  return [
    [rule.name, schedule],
    ['Offline', optimalSchedule],
  ];
}

export function bestReport(result: BestResult): Report {
  const columns: Column[] = [
    ['Row', 'count'],
    ['Assignment', 'text'],
    ['Adversary instance', 'text'],
    ['Ratio', 'number'],
  ];
  const row = (index: number): string[] => {
    const { prefix, jobs, ratio } = result.proof[index];
    return [`${index + 1}`, prefix, jobs, formatFull(ratio)];
  };
  const caption = `${proofTitle(result)}: every rule starts with one of these assignments (a machine for each rank)`;
  const open = 'The low end holds for every ordinal rule, and the high end for this one.';
  return {
    title: `${settingTitle(result)}: the best ordinal rule for ${jobScope(result.n)}`,
    facts: [
      ['Ratio', headlineRatio(result.ratio)],
      ['Rule', result.rule],
      [proofTitle(result), countOf(result.proofRowCount, 'row')],
    ],
    sentences: searchSentences(result, open),
    tables: [{ caption, columns, row, length: result.proof.length, total: result.proofRowCount }],
  };
}

export function proofTitle({ numerical }: BestResult): string {
  return numerical ? 'Evidence' : 'Proof';
}

function searchSentences(result: WorstResult | BestResult, open = 'The true ratio lies within this range.'): string[] {
  if (result.numerical) return [NUMERICAL_SENTENCE, boundSentence(result)];
  const closed = result.kind === 'best' ? 'No ordinal rule is better.' : 'No such instance is worse.';
  return [`Computed in exact arithmetic. ${isClosed(result.ratio) ? closed : open}`, boundSentence(result)];
}

/** As a cell declares it. A rounded witness is another instance, so sizes stay exact for as long as can be read. */
function witnessText({ witness }: WorstResult): string {
  const groups = witness.map(({ size, count }) => {
    const short = formatAmount(size);
    const text = short.startsWith('≈') && size.exact && size.exact.length <= LONGEST_WITNESS_SIZE ? size.exact : short;
    return count === 1 ? text : `${text} x ${count}`;
  });
  return groups.join(', ') || 'no jobs';
}

function witnessRatioFacts({ ratio, witnessRatio, numerical }: WorstResult): Fact[] {
  if (numerical || isClosed({ low: witnessRatio, high: ratio.low })) return [];
  return [
    ['Its ratio', `${formatFull(witnessRatio)}; the worst case itself is a limit, or takes more than 5 million jobs`],
  ];
}

/** The ranks, from 1, that a partial assignment gives to a machine. */
export function ranksOn(prefix: string, machine: number): number[] {
  return [...prefix].flatMap((digit, index) => (digit === `${machine}` ? [index + 1] : []));
}
