// Reports on given jobs.
import { isClosed, type Quantity } from '../../results/quantity';
import type { AssignmentResult, ComparisonResult, EvaluationResult } from '../../results/types';
import { ruleAdvice } from '../bounds/advice';
import { agreementSentences, boundSentence } from '../bounds/sentence';
import { standingOf } from '../bounds/standing';
import { formatAmount, formatCount, formatFull, formatRange } from '../words/numbers';
import { isNumericalResult, jobScope, NUMERICAL_SENTENCE, optimumTitle, valueWords } from '../words/phrases';
import { loadTables, type NamedSchedule } from './loads';
import { amountText, headlineRatio, jobTable, ratioText, ruleText, settingTitle } from './parts';
import { tableOf, type Column, type Fact, type Report, type Table } from './types';

type Instance = EvaluationResult | ComparisonResult;

export function evaluationReport(result: EvaluationResult): Report {
  return {
    title: settingTitle(result),
    facts: [
      ['Ratio', `${headlineRatio(result.ratio)}, ${standingOf(result, result).words}`],
      ['Value', `${headlineAmount(result.value)} (the ${valueWords(result)})`],
      optimumFact(result),
      ['Rule', ruleText(result.rule)],
      jobsFact(result),
    ],
    sentences: [...instanceSentences(result), ...ruleAdvice(result)],
    tables: [
      ...loadTables(result, schedulesOf(result)),
      jobTable(result.jobs, result.jobCount, optimumTitle(result.proven)),
      estimateTable(result),
    ],
  };
}

export function assignmentReport(result: AssignmentResult): Report {
  const worstCase = isClosed(result.guarantee) ? 'the computed worst case' : 'a range for the worst case';
  return {
    title: `${settingTitle(result)}: assignment by rank`,
    facts: [
      ['Guarantee', `${headlineRatio(result.guarantee)}, ${worstCase} on ${jobScope(result.jobCount)}`],
      ['Rule', ruleText(result.rule)],
      ['Jobs', `${formatCount(result.jobCount)}, without sizes`],
    ],
    sentences: [...(isNumericalResult(result) ? [NUMERICAL_SENTENCE] : []), boundSentence(result)],
    tables: [jobTable(result.jobs, result.jobCount)],
  };
}

export function comparisonReport(result: ComparisonResult): Report {
  const columns: Column[] = [
    ['Rule', 'text'],
    ['Sees', 'text'],
    ['Value', 'number'],
    ['Ratio', 'number'],
    ['Verdict', 'text'],
  ];
  const rules = tableOf('Rules', columns, result.entries, (entry) => [
    entry.rule.name,
    entry.rule.pattern === null ? 'sizes' : 'ranks',
    amountText(entry.schedule.value),
    ratioText(entry.ratio),
    standingOf(result, entry).words,
  ]);
  return {
    title: `${settingTitle(result)}: rules compared`,
    facts: [optimumFact(result), jobsFact(result)],
    sentences: instanceSentences(result),
    tables: [rules, ...loadTables(result, schedulesOf(result))],
  };
}

function entriesOf(result: Instance): ComparisonResult['entries'] {
  return result.kind === 'comparison' ? result.entries : [result];
}

/** Each rule's schedule, then the offline one. */
export function schedulesOf(result: Instance): NamedSchedule[] {
  const own = entriesOf(result).map(({ rule, schedule }): NamedSchedule => [rule.name, schedule]);
  return [...own, [optimumTitle(result.proven), result.optimalSchedule]];
}

function headlineAmount(amount: Quantity): string {
  return formatFull(amount, formatAmount);
}

function optimumFact({ optimum, proven }: Instance): Fact {
  return ['Optimum', `${formatRange(optimum, headlineAmount)}${proven ? '' : ', not proven'}`];
}

function jobsFact({ jobCount, total }: Instance): Fact {
  return ['Jobs', `${formatCount(jobCount)}, of total size ${formatAmount(total)}`];
}

function instanceSentences(result: Instance): string[] {
  const open =
    'The search for the optimum did not finish. The true values lie within the ranges shown; a larger budget may narrow them.';
  return [boundSentence(result), ...agreementSentences(result, entriesOf(result)), ...(result.proven ? [] : [open])];
}

function estimateTable({ estimates }: EvaluationResult): Table {
  const columns: Column[] = [
    ['Source', 'text'],
    ['Claim', 'text', 'formula'],
    ['Left side', 'number'],
    ['Right side', 'number'],
  ];
  const applicable = estimates.filter(({ applies }) => applies);
  return tableOf('Estimates that apply to these jobs', columns, applicable, (estimate) => [
    estimate.source,
    estimate.condition === null ? estimate.claim : `${estimate.claim}, as ${estimate.condition}`,
    formatRange(estimate.actual, formatAmount),
    formatAmount(estimate.estimate),
  ]);
}
