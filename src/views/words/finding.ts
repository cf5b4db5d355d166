// The checker's verdict in words. They come from what the checker read, and from nothing else in the result.
import { excerpt } from '../../core/errors';
import type { ClaimText, Examination } from '../../core/proof/examine';
import { formulaFinding } from '../formula/finding';
import { countOf, formatFull, formatQuantity } from './numbers';
import { equation, jobScope } from './phrases';

const LONGEST_RULE = 80;
const LONGEST_SPEEDS = 200;
const OBJECTIVES = { cover: 'cover', makespan: 'makespan', sum: 'norm, p = 1' };

export const BEYOND_THE_CHECK =
  "The check is in exact arithmetic, and covers just what it states: not a result's names, settings, notes and " +
  'charts, nor its comparison with the literature.';

/** What follows the word of the verdict, as in `verified: …`. */
export function findingText(examination: Examination): string {
  if ('formula' in examination) return formulaFinding(examination.formula);
  if (!('claim' in examination)) return examination.reason;
  const { claim } = examination;
  const question = `${OBJECTIVES[claim.objective]}, ${speedWords(claim.speeds)}; ${jobScope(claim.n)}`;
  switch (examination.verdict) {
    case 'verified':
      return `${bothEnds(claim)} (${question}).${claim.low === claim.high ? '' : ' The two ends do not meet.'}`;
    case 'low end verified': {
      const extent = `${countOf(examination.rows, 'row')}, on ${jobScope(examination.depth)}`;
      return `${lowEnd(claim)} (${question}; ${extent}). The high end has no certificate: run its cell again for one.`;
    }
    case 'not checked': {
      const proven = examination.provenEnd === 'low' ? lowEnd(claim) : highEnd(claim);
      return `${examination.reason} Only the ${examination.provenEnd} end holds by its certificate: ${proven} (${question}).`;
    }
  }
}

function bothEnds(claim: ClaimText): string {
  const isClosed = claim.low === claim.high;
  if (claim.kind === 'best') {
    return `${lowEnd(claim)}, and ${isClosed ? `${ruleWords(claim)} has just that ratio` : highEnd(claim)}`;
  }
  if (!isClosed) return claim.high === 'inf' ? lowEnd(claim) : `${lowEnd(claim)} and at most ${formatFull(claim.high)}`;
  const ratio = formatFull(claim.low);
  return `${ruleWords(claim)} has a ratio of ${ratio.startsWith('≈') ? '' : 'exactly '}${ratio}`;
}

function lowEnd(claim: ClaimText): string {
  const low = formatFull(claim.low);
  return claim.kind === 'best'
    ? `no ordinal rule has a ratio below ${low}`
    : `${ruleWords(claim)} has a ratio of at least ${low}`;
}

function highEnd(claim: ClaimText): string {
  return `${ruleWords(claim)} has a ratio of at most ${formatFull(claim.high)}`;
}

function ruleWords({ rule }: ClaimText): string {
  return `the rule ${excerpt(rule, LONGEST_RULE)}`;
}

function speedWords(speeds: string[]): string {
  if (speeds.length === 2 && speeds[0] === '1') {
    const short = formatQuantity(speeds[1]);
    return equation('s', short.startsWith('≈') ? formatFull(speeds[1]) : short);
  }
  if (speeds.every((speed) => speed === speeds[0])) return countOf(speeds.length, 'identical machine');
  return `${countOf(speeds.length, 'machine')} of speeds ${excerpt(speeds.join(', '), LONGEST_SPEEDS)}`;
}
