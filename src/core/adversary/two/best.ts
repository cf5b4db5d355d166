// The best ordinal rule. The lower bound comes from a best-first search of all prefixes: the least worst case among the
// leaves holds for every rule at any moment. The upper bound comes from fitting a period to the short prefixes.
import TinyQueue from 'tinyqueue';
import { UNLIMITED, type Budget } from '../../budget';
import { LIMITS } from '../../limits';
import { bitLength } from '../../numbers/integers';
import { ONE } from '../../numbers/rational';
import { patternOf } from '../../model/pattern';
import { chooseJudge } from './choose-judge';
import { compareScores, ratioOfScore, type Judge } from './judge';
import { fitPeriod, rateRule, type RatedRule } from './periodic';
import { pathOf } from './path';
import { upperProofOnPair } from './upper-proof';
import { extensionsOf, proofRowsOf, type PrefixNode } from './tree';
import type { BestRule } from '../types';
import type { PairQuestion } from './question';

interface Search {
  judge: Judge;
  n: bigint | undefined;
  budget: Budget;
  roots: PrefixNode[];
  /** They cover every assignment. The least score is on top, and among equals the longest prefix. */
  leaves: TinyQueue<PrefixNode>;
  /** The prefixes that wait for a period, shortest first. */
  unfitted: TinyQueue<PrefixNode>;
  best: RatedRule;
  bytes: number;
}

/**
 * The two halves take turns by count, not by time, so that an answer that closes is the same on every machine. Fits
 * grow rarer, because the short prefixes that come first are the likely ones.
 */
const nextFit = (step: number): number => step + 16 + (step >> 4);
const nextReport = (step: number): number => step + 512 + (step >> 2);

/** Without tolerance, since near ties would chain and leave a lower score below the top. */
const byScore = (a: PrefixNode, b: PrefixNode): number =>
  compareScores(a.score, b.score, 0) || b.prefix.length - a.prefix.length;

const lowestLeaf = (search: Search): PrefixNode => search.leaves.peek()!;
const endsMeet = (search: Search): boolean => compareScores(lowestLeaf(search).score, search.best.score) >= 0;
const mustStop = (search: Search): boolean =>
  endsMeet(search) || search.bytes > LIMITS.searchBytes / 2 || search.budget.expired();

function expand(search: Search, node: PrefixNode): PrefixNode[] {
  if (node.children) return node.children;
  // A generous estimate: the objects, their numbers, and the copies of a prefix that an exported proof takes.
  search.bytes += 2 * (1500 + 2 * bitLength(search.judge.ideal.d) + 4 * node.prefix.length);
  node.children = extensionsOf(search.judge, node);
  return node.children;
}

function extendLowestLeaf(search: Search): void {
  const { leaves, n } = search;
  const { end, prefix, score } = lowestLeaf(search);
  if (end.rank === n) {
    // The least worst case of all is that of a whole assignment, so any period completes it to a best rule.
    search.best = { rule: patternOf(prefix, '21'), score };
    return;
  }
  const leaf = leaves.pop()!;
  for (const child of expand(search, leaf)) leaves.push(child);
}

function fitNextPrefix(search: Search): void {
  let node = search.unfitted.pop();
  while (node && compareScores(node.score, search.best.score) >= 0) node = search.unfitted.pop();
  if (!node) return;
  search.best = fitPeriod(node.prefix, search.best, { ...search, enough: lowestLeaf(search).score });
  if (node.end.rank === search.n) return;
  for (const child of expand(search, node)) search.unfitted.push(child);
}

/** The same ratio from the shortest start of the rule's prefix, with the shortest period. */
function simplest({ judge, n, best }: Search): RatedRule {
  const { prefix } = best.rule;
  for (let length = 0; length <= prefix.length; length += 1 + (length >> 3)) {
    const fitted = fitPeriod(prefix.slice(0, length), best, { judge, n, enough: best.score, budget: UNLIMITED });
    if (fitted !== best) return fitted;
  }
  return best;
}

function answerOf(search: Search, { objective, s }: PairQuestion<BestRule>): BestRule {
  const { score } = lowestLeaf(search);
  const low = ratioOfScore(score);
  const proof = proofRowsOf(search.roots, score);
  const closed = endsMeet(search);
  const high = closed ? low : ratioOfScore(search.best.score);
  const { rule } = closed ? simplest(search) : search.best;
  const upperProof = upperProofOnPair(pathOf(rule), high, { objective, s, n: search.n });
  return { ratio: { low, high }, rule, proof, upperProof };
}

export function bestRuleOnPair(question: PairQuestion<BestRule>): BestRule {
  const { objective, s, n: jobs, budget, onProgress } = question;
  const alternate = patternOf('', '21');
  if (jobs === 0) {
    return {
      ratio: { low: ONE, high: ONE },
      rule: alternate,
      proof: [{ prefix: '', instance: [], ratio: ONE }],
    };
  }
  const judge = chooseJudge(objective, s);
  const n = jobs === undefined ? undefined : BigInt(jobs);
  const roots = extensionsOf(judge);
  const search: Search = {
    judge,
    n,
    budget,
    roots,
    leaves: new TinyQueue([...roots], byScore),
    unfitted: new TinyQueue([...roots], (a, b) => a.prefix.length - b.prefix.length),
    best: rateRule(judge, alternate, n),
    bytes: 0,
  };
  let fitAt = nextFit(0);
  let reportAt = nextReport(0);
  for (let step = 0; !mustStop(search); step++) {
    if (step === reportAt) {
      onProgress?.(answerOf(search, question));
      reportAt = nextReport(step);
    }
    if (step === fitAt) {
      fitNextPrefix(search);
      fitAt = nextFit(step);
    } else {
      extendLowestLeaf(search);
    }
  }
  return answerOf(search, question);
}
