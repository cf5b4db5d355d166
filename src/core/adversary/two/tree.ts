// The tree of all assignments. A node's worst case bounds every rule that starts with its prefix, since the adversary
// may leave the later jobs empty.
import { patternOf } from '../../model/pattern';
import {
  compareScores,
  instanceOfMix,
  rateAll,
  ratioOfScore,
  worseMix,
  worstOnSide,
  type RatedMix,
  type Judge,
  type Score,
} from './judge';
import { fillingMixes, dustMix } from './mixes';
import { ORIGIN, pathOf, SIDES, steeper, stepBetween, type PathPoint, type Side } from './path';
import type { ProofRow } from '../types';

/** One side's peak so far, and the steepest step from it to a later rank. */
interface Lean {
  peak: PathPoint;
  step?: PathPoint;
}

export interface PrefixNode {
  prefix: string;
  end: PathPoint;
  /** One for each of `SIDES`. */
  leans: Lean[];
  /** The worst case of the prefix. */
  score: Score;
  /** The instance that has this score, where the score is above the parent's. */
  row?: ProofRow;
  children?: PrefixNode[];
}

interface Advance {
  lean: Lean;
  /** The mixes that may be worse than the parent's worst. */
  mixes: RatedMix[];
}

/** What one more job adds on one side. Only a new peak, or a steeper step from the old one, can raise the ratio. */
function advance(judge: Judge, parent: PrefixNode | undefined, prefix: string, end: PathPoint, side: Side): Advance {
  const lean = parent?.leans[SIDES.indexOf(side)];
  if (!lean || steeper(end, lean.peak, side)) {
    const ceiling = judge.rate(dustMix(end, judge.ideal), side)!;
    if (parent && compareScores(ceiling.score, parent.score) <= 0) return { lean: { peak: end }, mixes: [] };
    return { lean: { peak: end }, mixes: [worstOnSide(judge, pathOf(patternOf(prefix, '')), side, end.rank)] };
  }
  const step = stepBetween(lean.peak, end);
  if (lean.step && !steeper(step, lean.step, side)) return { lean, mixes: [] };
  return { lean: { peak: lean.peak, step }, mixes: rateAll(judge, fillingMixes(lean.peak, end, judge.ideal), side) };
}

function childOf(judge: Judge, parent: PrefixNode | undefined, digit: string): PrefixNode {
  const { rank, slow } = parent?.end ?? ORIGIN;
  const prefix = (parent?.prefix ?? '') + digit;
  const end = { rank: rank + 1n, slow: digit === '1' ? slow + 1n : slow };
  const advances = SIDES.map((side) => advance(judge, parent, prefix, end, side));
  const leans = advances.map(({ lean }) => lean);
  const mixes = advances.flatMap((sideAdvance) => sideAdvance.mixes);
  const rises = mixes.filter(({ score }) => !parent || compareScores(score, parent.score) > 0);
  if (rises.length === 0) return { prefix, end, leans, score: parent!.score };
  const worst = rises.reduce(worseMix);
  const row = { prefix, instance: instanceOfMix(judge, worst), ratio: ratioOfScore(worst.score) };
  return { prefix, end, leans, score: worst.score, row };
}

/** The two nodes below `parent`; with no parent, those for the first job. */
export function extensionsOf(judge: Judge, parent?: PrefixNode): PrefixNode[] {
  return [childOf(judge, parent, '2'), childOf(judge, parent, '1')];
}

/** The shortest prefixes whose worst case is at least `low`, as every leaf's is. No proof of `low` has fewer rows. */
export function proofRowsOf(roots: PrefixNode[], low: Score): ProofRow[] {
  const rows: ProofRow[] = [];
  const pending = roots.toReversed();
  const settled = (node: PrefixNode): boolean => compareScores(node.score, low) >= 0;
  while (pending.length > 0) {
    const node = pending.pop()!;
    if (settled(node)) {
      rows.push(node.row!);
      continue;
    }
    // As in the paper's tables, a branch that ends at once comes before the one that goes on.
    const [first, second] = node.children!;
    if (settled(second) && !settled(first)) pending.push(first, second);
    else pending.push(second, first);
  }
  return rows;
}
