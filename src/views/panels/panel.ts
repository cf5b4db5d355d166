// What a reader sees of a result. The notebook renderer and the stand-alone picture are two layouts of this one panel.
import type { Verdict } from '../../results/parts';
import { isClosed, type Range } from '../../results/quantity';
import type { RatioStanding } from '../bounds/standing';
import type { Figure } from '../chart/drawing';
import type { Fact, Table, Theorem } from '../report/types';
import { formatBoth, formatQuantity, formatRange, formatRoughRange, sharedDecimal } from '../words/numbers';
import { verdictWords } from '../words/phrases';

export interface Panel {
  title: string;
  theorem?: Theorem;
  headline?: Headline;
  gauge?: Figure;
  /** What the headline rests on: the bound's source, an unfinished search. */
  sentences: string[];
  facts: Fact[];
  /** Where the answer is a table, it goes above the figures. Its last column holds these badges' words. */
  summary?: Table & { badges: Badge[] };
  /** The main figure, and perhaps a smaller one to go beside it. */
  figures: Figure[];
  /** Short enough to be shown whole, under the figures. */
  tables: Table[];
  /** A table that may be long. The renderer pages it; a picture has its first rows. */
  listing?: Table;
}

export interface Headline {
  /** `Ratio`, `Worst ratio`. */
  label: string;
  /** `39/31`, `≈ 1.0855388`, or a range. */
  value: string;
  /** The value's other form: `≈ 1.2580645`, or `exactly 20491423/14662595`. */
  aside: string;
  badges: Badge[];
}

export interface Badge {
  words: string;
  tone: 'good' | 'warning' | 'bad' | 'muted';
  isVerdict?: boolean;
}

/** What each kind of result adds to its report. `without` names the report's facts that these parts already show. */
export type PanelParts = Partial<Omit<Panel, 'title' | 'sentences' | 'facts'>> & { without?: string[] };

const LONGEST_ASIDE = 32;

export function headlineOf(label: string, ratio: Range, badges: Badge[]): Headline {
  if (!isClosed(ratio)) {
    const ends = formatRange(ratio);
    const decimal = sharedDecimal(ratio);
    if (decimal) return { label, value: decimal, aside: `from ${ends}`, badges };
    if (!ends.includes('/')) return { label, value: ends, aside: '', badges };
    // Fractions do not show how wide a range is.
    return { label, value: formatRoughRange(ratio, 5)!, aside: ends.includes('.') ? '' : `(${ends})`, badges };
  }
  const value = formatQuantity(ratio.low);
  const { exact } = ratio.low;
  const beside = value.startsWith('≈') && exact !== null && exact.length <= LONGEST_ASIDE;
  return {
    label,
    value,
    aside: beside ? `exactly ${exact}` : formatBoth(ratio.low).slice(value.length).trim(),
    badges,
  };
}

const TONES: Record<Verdict, Badge['tone']> = {
  optimal: 'good',
  within: 'good',
  meets: 'warning',
  exceeds: 'bad',
  'no-bound': 'muted',
  undecided: 'muted',
};

export function verdictBadge(verdict: Verdict): Badge {
  return { words: verdictWords(verdict), tone: TONES[verdict], isVerdict: true };
}

export function standingBadge({ verdict, words, isForegone }: RatioStanding): Badge {
  return { words, tone: isForegone ? 'muted' : TONES[verdict], isVerdict: true };
}

export function numericalBadges(numerical: boolean): Badge[] {
  return numerical ? [{ words: 'numerical', tone: 'muted' }] : [];
}
