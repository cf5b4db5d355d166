// The sentences of a preview, as Markdown. Nothing here needs the editor.
import { excerpt, type Problem } from '../../core/errors';
import { partAt, periodLength } from '../../core/model/pattern';
import { parsePattern } from '../../core/model/pattern-text';
import { machineCountOf, onPaperMachines } from '../../results/machines';
import type { JobRow, RuleSummary } from '../../results/parts';
import type { BoundResult, EvaluationResult } from '../../results/types';
import { boundSentence } from '../../views/bounds/sentence';
import { standingOf } from '../../views/bounds/standing';
import { machinesTitle } from '../../views/words/machines';
import { countOf, formatAmount, formatBoth, formatCount, formatRange } from '../../views/words/numbers';
import { equation, objectiveTitle, valueWords } from '../../views/words/phrases';
import { harmless } from '../../views/words/plain';

const MOST_LOADS = 6;

/** The user's text as Markdown that shows just that: no markup, no icon, and no address that turns into a link. */
export function literal(text: string): string {
  return harmless(text).replace(/[\\`*_[\]<>&|~$@]|:(?=\/\/)|(?<=www)\.|^[#+=-]/gi, '\\$&');
}

/** `ratio 39/31 ≈ 1.2580645, within the bound`. */
export function ratioWords(result: EvaluationResult): string {
  return `ratio ${formatRange(result.ratio, formatBoth)}, ${standingOf(result, result).words}`;
}

/** None of the user's text is in it. */
export function resultWords(result: EvaluationResult, link = ''): string {
  return `**${objectiveTitle(result)}**: ${ratioWords(result)}. ${link}  \n${boundSentence(result)}`;
}

export function instanceWords(result: EvaluationResult): string {
  const { jobCount, rule, proven } = result;
  const machines = `${onPaperMachines(result) ? 'at' : 'on'} ${machinesTitle(result)}`;
  const open = proven ? '' : ' The optimum needs longer than a preview takes.';
  return `${countOf(jobCount, 'job')} ${machines}. ${literal(rule.title)} gives ${loadWords(result)}.${open}`;
}

function loadWords(result: EvaluationResult): string {
  if (machineCountOf(result) > MOST_LOADS) return `a ${valueWords(result)} of ${formatAmount(result.value)}`;
  const loads = result.loads.map((load) => formatAmount(load));
  return `the loads ${loads.slice(0, -1).join(', ')} and ${loads.at(-1)}`;
}

export function jobWords(
  { rank, name, size, machine, position }: JobRow,
  { jobCount, rule }: EvaluationResult,
): string {
  const title = name === null ? `Job ${formatCount(position)}` : literal(excerpt(name, 100).trim());
  const facts = `size ${formatAmount(size ?? '0')}, rank ${formatCount(rank)} of ${formatCount(jobCount)}`;
  return `**${title}**: ${facts}, on **M${machine}**.  \n${partWords(rule, rank)}`;
}

/** Which part of the rule places a rank. */
function partWords(rule: RuleSummary, rank: number): string {
  if (rule.pattern === null) return '';
  // A pattern that was too long for the result has lost its end.
  if (rule.pattern.endsWith('…')) return `Placed by ${ruleWords(rule)}.`;
  const pattern = parsePattern(rule.pattern);
  const part = partAt(pattern, rank);
  const place = `place ${formatCount(part.place)}`;
  const where =
    part.part === 'prefix'
      ? `${place} of the prefix`
      : `${place} of ${formatAmount(`${periodLength(pattern)}`)} in the period, round ${formatCount(part.round)}`;
  return `Placed by ${ruleWords(rule)}: ${where}.`;
}

function ruleWords({ title, pattern }: RuleSummary): string {
  return pattern === null ? literal(title) : `${literal(title)} = \`${excerpt(pattern, 40)}\``;
}

/** `bound` is the covering bound on the file's machines. */
export function machineWords(bound: BoundResult): string {
  if (onPaperMachines(bound)) return speedWords(bound);
  const rule = bound.rule ? `  \nThe default rule for covering is ${ruleWords(bound.rule)}.` : '';
  return `**${machinesTitle(bound)}**.${rule}`;
}

function speedWords({ speeds, rule, bound, boundSource }: BoundResult): string {
  const speed = `**${equation('s', formatBoth(speeds[1]))}**`;
  if (!rule || !bound) return speed;
  return `${speed}: ${equation('c(s)', formatBoth(bound))} (${boundSource}).  \nThe best ordinal rule for covering is ${ruleWords(rule)}.`;
}

/** `bound` is the norm's bound at the file's p and s = 1. */
export function exponentWords({ p, bound, boundSource }: BoundResult): string {
  const exponent = equation('p', formatBoth(p ?? 'inf'));
  return `**${exponent}**: on two machines at s = 1, the ℓₚ bound is ${formatBoth(bound ?? NaN)} (${boundSource}).`;
}

export function problemWords({ message, place }: Problem): string {
  return `**No preview.** ${place?.file ? `Line ${place.line}: ` : ''}${literal(message)}`;
}
