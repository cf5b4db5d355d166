// A `worst` or a `best` as a theorem and its proof.
import { excerpt } from '../../core/errors';
import type { SavedAttack } from '../../results/certificates';
import { isClosed } from '../../results/quantity';
import type { BestResult, WorstResult } from '../../results/types';
import { decidingSentence } from '../proof/deciding';
import { suppositionOf, wordedSteps, type WordedStep } from '../proof/steps';
import { theoremOf, type ClaimResult } from '../proof/theorem';
import { witnessText } from '../report/adversary';
import { escapeText } from './escape';
import { jobsLatex, ratioLatex, fractionProseLatex } from './proof-parts';
import { upperBoundLatex } from './upper-bound';

export const THEOREM_PREAMBLE = String.raw`\usepackage{amsthm} % for the theorem and its proof
\newtheorem*{theorem}{Theorem}`;

const LONGEST_RULE = 2500;

const NOTATION = String.raw`Jobs are ranked by size, $p_1 \geq p_2 \geq \dots$, and $x^{(k)}$ stands for $k$ jobs of size $x$.
An offline schedule is written as the jobs of $M_1$, then those of $M_2$, and so on.`;

export function theoremLatex(result: ClaimResult): string {
  const lowerBound = result.kind === 'best' ? bestLowerBound(result) : worstLowerBound(result);
  return [
    '\\begin{theorem}',
    fractionProseLatex(theoremOf(result).sentence),
    '\\end{theorem}',
    '',
    '\\begin{proof}',
    `${ruleLatex(result)}\n${NOTATION}`,
    '',
    `\\medskip\\noindent\\emph{Lower bound.} ${lowerBound}`,
    '',
    `\\medskip\\noindent\\emph{Upper bound.} ${upperBoundLatex(result)}`,
    '\\end{proof}',
  ].join('\n');
}

function ruleLatex(result: ClaimResult): string {
  const pattern = result.kind === 'best' ? result.rule : (result.rule.pattern ?? result.rule.name);
  const lead = result.kind === 'best' ? 'The rule for the upper bound is' : 'The rule is';
  const repeats = pattern.includes('[') ? ' A block in square brackets is written as often as its exponent says.' : '';
  const period = pattern.includes('(') ? ', and the part in round brackets repeats for ever' : '';
  const written = `\\begin{flushleft}\\ttfamily ${escapeText(excerpt(pattern, LONGEST_RULE))}\\end{flushleft}`;
  return `${lead}\n${written}\nIt names the machine of each job, largest first${period}.${repeats}`;
}

function worstLowerBound(result: WorstResult): string {
  const { witnessRatio, ratio, limitProof } = result;
  const jobs = jobsLatex(witnessText(result).replace('no jobs', ''));
  const witness = `On the jobs ${jobs}, the figure shows the rule's schedule and an offline one. They give the ratio ${ratioLatex(witnessRatio)}.`;
  if (isClosed({ low: witnessRatio, high: ratio.low })) return witness;
  if (!limitProof) return `${witness} The search shows that longer instances approach ${ratioLatex(ratio.low)}.`;

  const start =
    limitProof.jobs === ''
      ? 'Now take'
      : `Now take the jobs ${jobsLatex(limitProof.jobs)}, scheduled offline as ${offlineLatex(limitProof.offline)}`;
  if (limitProof.dust.every((work) => work === '0'))
    return `${witness} ${start}. They give the ratio ${ratioLatex(ratio.low)}.`;
  const dust = `ever more and ever smaller equal jobs, of which the machines get the work ${limitProof.dust.map(ratioLatex).join(', ')} offline`;
  const limit = `The rule gives each machine the share of them that it has of the period, so the ratio tends to ${ratioLatex(ratio.low)}.`;
  return `${witness} ${start}${limitProof.jobs === '' ? '' : ', and then'} ${dust}. ${limit}`;
}

function bestLowerBound(result: BestResult): string {
  if (result.lowerProof) return result.lowerProof.length > 0 ? stepsLatex(result) : 'No ratio is below 1.';
  if (result.proof.length === 0) return 'Its proof was too long to save with this result.';
  return [
    'Every ordinal rule starts as some row of the table does.',
    "On that row's instance, it has at least that row's ratio.",
    `The least of these ratios is ${ratioLatex(result.ratio.low)}.`,
    decidingSentence(result),
  ].join('\n');
}

function stepsLatex(result: BestResult): string {
  return [
    `${fractionProseLatex(suppositionOf(result))}.`,
    "A machine's count of the first $k$ jobs rises by 0 or 1 with $k$, and the counts of all machines sum to $k$.",
    'Each step uses these facts and the steps before it. A dagger marks the steps that decide the ratio.',
    '\\begin{enumerate}\\raggedright',
    ...wordedSteps(result).map((step) => stepLatex(step, result)),
    '\\end{enumerate}',
    'So there is no such rule.',
  ].join('\n');
}

function stepLatex({ statement, attack, isLast, decides }: WordedStep, result: BestResult): string {
  const item = `\\item ${fractionProseLatex(statement())}`;
  if (!attack) return item;
  return `${item}\n${isLast ? 'Take' : 'Otherwise take'} ${attackLatex(attack, result)}${decides ? '$^\\dagger$' : ''}`;
}

function attackLatex({ jobs, offline, machine, held, ratio }: SavedAttack, { objective }: BestResult): string {
  const side = objective === 'cover' ? 'at most' : 'at least';
  const work = held === '' ? 'no work' : `${side} the work of ${jobsLatex(held)}`;
  const against = `Against the offline schedule ${offlineLatex(offline)}, its ratio is at least ${ratioLatex(ratio)}.`;
  return `the jobs ${jobsLatex(jobs)}. The rule gives $M_{${machine}}$ ${work}.\n${against}`;
}

function offlineLatex(offline: string[]): string {
  return offline.map(jobsLatex).join(', ');
}
