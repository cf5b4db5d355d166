import { machineCountOf } from '../../results/machines';
import type { BoundResult } from '../../results/types';
import { knownRanges, knownRangeText } from '../bounds/known';
import { boundSentence } from '../bounds/sentence';
import { ruleText, settingTitle } from './parts';
import { tableOf, type Column, type Report } from './types';

export function boundReport(result: BoundResult): Report {
  const { bound, rule } = result;
  const columns: Column[] = [
    ['Source', 'text'],
    ['Ratio', 'number'],
  ];
  const known = tableOf('What is known of the best ordinal rule', columns, knownRanges(result), ({ source, range }) => [
    source,
    knownRangeText(range),
  ]);
  const isThePapers = bound !== null || machineCountOf(result) === 2;
  return {
    title: `${settingTitle(result)}: ${isThePapers ? 'the tight bound' : 'the bounds'}`,
    facts: rule ? [[bound ? 'Reached by' : 'Default rule', ruleText(rule)]] : [],
    sentences: [boundSentence(result)],
    tables: known.length > 1 ? [known] : [],
  };
}
