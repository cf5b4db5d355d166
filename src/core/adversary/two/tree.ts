// The tree of all assignments. A node's worst case bounds every rule that starts with its prefix, since the adversary
// may leave the later jobs empty.
import { patternOf } from '../../model/pattern';
import {
  compareScores,
  instanceOf,
  rateAll,
  ratioOfScore,
  worse,
  worstOnSide,
  type Case,
  type Judge,
  type Score,
} from './judge';
import { fillingMixes, fluidMix } from './mixes';
import { ORIGIN, pathOf, SIDES, steeper, stepBetween, type Point, type Side } from './path';
import type { ProofRow } from '../types';

/** One side's peak so far, and the steepest step from it to a later rank. */
interface Lean {
  peak: Point;
  step?: Point;
}

export interface TreeNode {
  prefix: string;
  end: Point;
  /** One for each of `SIDES`. */
  leans: Lean[];
  /** The worst case of the prefix. */
  score: Score;
  /** The instance that has this score, where the score is above the parent's. */
  row?: ProofRow;
  children?: TreeNode[];
}

/** What one more job adds on one side. Only a new peak, or a steeper step from the old one, can raise the ratio. */
function advance(judge: Judge, parent: TreeNode | undefined, prefix: string, end: Point, side: Side): [Lean, Case[]] {
  const lean = parent?.leans[SIDES.indexOf(side)];
  if (!lean || steeper(end, lean.peak, side)) {
    const ceiling = judge.rate(fluidMix(end, judge.ideal), side)!;
    if (parent && compareScores(ceiling.score, parent.score) <= 0) return [{ peak: end }, []];
    return [{ peak: end }, [worstOnSide(judge, pathOf(patternOf(prefix, '')), side, end.rank)]];
  }
  const step = stepBetween(lean.peak, end);
  if (lean.step && !steeper(step, lean.step, side)) return [lean, []];
  return [{ peak: lean.peak, step }, rateAll(judge, fillingMixes(lean.peak, end, judge.ideal), side)];
}

function childOf(judge: Judge, parent: TreeNode | undefined, digit: string): TreeNode {
  const { rank, slow } = parent?.end ?? ORIGIN;
  const [prefix, end] = [(parent?.prefix ?? '') + digit, { rank: rank + 1n, slow: digit === '1' ? slow + 1n : slow }];
  const sides = SIDES.map((side) => advance(judge, parent, prefix, end, side));
  const leans = sides.map(([lean]) => lean);
  const rises = sides
    .flatMap(([, cases]) => cases)
    .filter(({ score }) => !parent || compareScores(score, parent.score) > 0);
  if (rises.length === 0) return { prefix, end, leans, score: parent!.score };
  const worst = rises.reduce(worse);
  const row = { prefix, instance: instanceOf(judge, worst), ratio: ratioOfScore(worst.score) };
  return { prefix, end, leans, score: worst.score, row };
}

/** The two nodes below `parent`; with no parent, those for the first job. */
export function childrenOf(judge: Judge, parent?: TreeNode): TreeNode[] {
  return [childOf(judge, parent, '2'), childOf(judge, parent, '1')];
}

/** The shortest prefixes whose worst case is at least `low`, as every leaf's is. No proof of `low` has fewer rows. */
export function proofOf(roots: TreeNode[], low: Score): ProofRow[] {
  const rows: ProofRow[] = [];
  const pending = roots.toReversed();
  const settled = (node: TreeNode): boolean => compareScores(node.score, low) >= 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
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
