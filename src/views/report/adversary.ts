// Reports on what holds whatever the jobs are.
import { isAtMost, isClosed, toBrief } from '../../results/quantity';
import type { BestResult, WorstResult } from '../../results/types';
import { ruleAdvice } from '../bounds/advice';
import { boundSentence } from '../bounds/sentence';
import { lowerExtent, proofTitle } from '../proof/extent';
import { DECIDES, decidesRatio } from '../proof/deciding';
import { numbered, stepTable } from '../proof/steps';
import { isExactClaim, isWorstFound, theoremOf, type ClaimResult } from '../proof/theorem';
import { countOf, formatAmount, formatBoth, formatCount, formatFull, formatRange } from '../words/numbers';
import { jobScope, NUMERICAL_SENTENCE, verdictWords } from '../words/phrases';
import { loadTables, type NamedSchedule } from './loads';
import { headlineRatio, ruleText, settingTitle } from './parts';
import { tableOf, type Column, type Fact, type Report, type Table } from './types';

const LONGEST_WITNESS_SIZE = 80;

/** A search that ended early, or one that only tries some instances, has not looked at how the ratio grows with n. */
export function hasGrowth({ growth, ratio }: WorstResult): boolean {
  return growth.length > 1 || growth[0]?.ratio === toBrief(ratio.high);
}

export function growthTable(result: WorstResult): Table {
  const columns: Column[] = [
    ['n', 'count'],
    ['Ratio', 'number'],
  ];
  const caption = `The worst ratio on up to n jobs, where it rises (searched to n = ${formatCount(result.searchedTo)})`;
  return {
    ...tableOf(caption, columns, result.growth, ({ n, ratio }) => [formatCount(n), formatBoth(ratio)]),
    thin: true,
  };
}

export function worstReport(result: WorstResult): Report {
  return {
    title: `${settingTitle(result)}: the worst case on ${jobScope(result.n)}`,
    theorem: theoremOf(result),
    facts: [
      ['Ratio', worstRatioText(result)],
      ['Rule', ruleText(result.rule)],
      ['Witness', witnessText(result)],
      ...witnessRatioFacts(result),
    ],
    sentences: [
      ...noPeriodSentences(result),
      ...searchSentences(result),
      ...guaranteeSentences(result),
      ...ruleAdvice(result),
    ],
    tables: [...loadTables(result, witnessSchedules(result)), ...(hasGrowth(result) ? [growthTable(result)] : [])],
  };
}

function worstRatioText(result: WorstResult): string {
  if (isWorstFound(result)) return `${formatFull(result.ratio.low)}, a lower bound`;
  return `${headlineRatio(result.ratio)}, ${verdictWords(result.verdict)}`;
}

/** `pattern("12")` is easily taken for alternation, and looks far better than alternation is. */
function noPeriodSentences({ rule: { name, pattern }, n }: WorstResult): string[] {
  if (pattern === null || name !== `pattern("${pattern}")` || !/^\d+$/.test(pattern) || pattern.length !== n) return [];
  return [`This pattern ends after ${countOf(n, 'job')}. To repeat it, write pattern("(${pattern})").`];
}

/** Where the rule's own analysis says more than the search has proven. */
function guaranteeSentences({ rule: { guarantee }, ratio: { high } }: WorstResult): string[] {
  if (!guarantee?.exact || !high.exact) return [];
  if (high.exact !== 'inf' && isAtMost(high.exact, guarantee.exact)) return [];
  return [`By its design, this rule's ratio is at most ${formatBoth(guarantee)}; that has no certificate here.`];
}

export function witnessSchedules({ rule, schedule, optimalSchedule }: WorstResult): NamedSchedule[] {
  return [
    [rule.name, schedule],
    ['Offline', optimalSchedule],
  ];
}

export function bestReport(result: BestResult): Report {
  const extent = lowerExtent(result);
  const table = result.lowerProof ? stepTable(result, (jobs) => jobs) : assignmentTable(result);
  return {
    title: `${settingTitle(result)}: the best ordinal rule for ${jobScope(result.n)}`,
    theorem: theoremOf(result),
    facts: [
      ['Ratio', headlineRatio(result.ratio)],
      ['Rule', result.rule],
      ...(extent ? [[proofTitle(result), extent] satisfies Fact] : []),
    ],
    sentences: searchSentences(result),
    tables: [numbered(table, result.lowerProof ? 'Step' : 'Row')],
  };
}

function assignmentTable(result: BestResult): Table {
  const columns: Column[] = [
    ['Assignment', 'text'],
    ['Adversary instance', 'text'],
    ['Ratio', 'number'],
    ['', 'text'],
  ];
  const caption = `${proofTitle(result)}: every rule starts with one of these assignments (a machine for each rank)`;
  const table = tableOf(caption, columns, result.proof, (row) => [
    row.prefix,
    row.jobs,
    formatFull(row.ratio),
    decidesRatio(result, row.ratio.exact) ? DECIDES : '',
  ]);
  return { ...table, total: result.proofRowCount };
}

function searchSentences(result: ClaimResult): string[] {
  if (isWorstFound(result))
    return [NUMERICAL_SENTENCE, `The true ratio lies in the range ${formatRange(result.ratio)}.`];
  if (result.numerical) return [NUMERICAL_SENTENCE, boundSentence(result)];
  const basis = isExactClaim(result)
    ? 'Computed in exact arithmetic.'
    : 'Computed for the rounded input, and only for that.';
  return [`${basis} ${standingOf(result)}`, boundSentence(result)];
}

function standingOf({ kind, ratio }: ClaimResult): string {
  if (isClosed(ratio)) return kind === 'best' ? 'No ordinal rule is better.' : 'No such instance is worse.';
  if (kind === 'worst') return 'The true ratio lies within this range.';
  return 'The low end holds for every ordinal rule, and the high end for this one.';
}

/** As a cell declares it. A rounded witness is another instance, so sizes stay exact for as long as can be read. */
export function witnessText({ witness }: WorstResult): string {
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
