// The exact worst case of a rule, by branch and bound on the offline schedule. The case with the highest bound is always
// taken next. At every moment the leaves cover all schedules, so their weights are a certificate.
import TinyQueue from 'tinyqueue';
import type { Budget } from '../../budget';
import { LIMITS } from '../../limits';
import { bitLength } from '../../numbers/integers';
import { max, rational, toNumber, ZERO, type Rational } from '../../numbers/rational';
import type { OfflineCase, UpperProof } from '../certificates';
import { chainOf, leavesMachineIdle, type Chain } from './chain';
import { scoreAtRatio, type Contest } from './contest';
import { ExactBasis } from './exact-basis';
import { cutAt, narrowed, noLimits, type Branch, type OfflineLimits, type Split } from './offline-limits';
import type { Profile } from './profile';
import { jobsInUse, optimise } from './simplex';
import { chooseSplit } from './split';

/** Weights, as prices over a common scale, and the score that they allow. */
interface Cap {
  prices: bigint[];
  scale: bigint;
  score: Rational;
}

interface Case {
  /** Until a case is solved, that of the case above. */
  cap: Cap;
  branches?: { split: Split; atMost: Case; more: Case };
}

interface OpenCase {
  node: Case;
  machine: number;
  limits: OfflineLimits;
  /** An optimum of the case above, shared with the other branch. */
  start: ExactBasis;
  depth: number;
  priority: number;
}

/** Deeper cases stay open, so that a certificate can be read by recursion. */
const MOST_DEPTH = 150;

export class CaseTree {
  /** The worst instance that scores above the first `floor`. */
  worst: Chain | undefined;
  solvedCases = 0;

  private readonly roots: Case[];
  private readonly open: TinyQueue<OpenCase>;
  private readonly mostCases: number;
  private highestLeaf: Rational;

  /** Cases that cannot score above `floor` are left whole. It rises with each instance found, and callers may raise it. */
  constructor(
    private readonly contest: Contest,
    private readonly profiles: Profile[],
    public floor: Rational,
  ) {
    const { sign, speeds } = contest;
    const total = speeds.reduce((sum, speed) => sum + speed);
    // A machine gets at most all of the work, and at least none.
    const price = sign > 0 ? 1n : 0n;
    const prices = speeds.map(() => price);
    this.roots = speeds.map((speed) => ({ cap: { prices, scale: 1n, score: rational(price * total, speed) } }));
    this.highestLeaf = scoreAtRatio(contest, rational(1));

    const start = ExactBasis.start(contest, profiles[0].n);
    const limits = noLimits(speeds.length);
    const open = this.roots.map((node, machine) => ({ node, machine, limits, start, depth: 0, priority: Infinity }));
    this.open = new TinyQueue(open, (a, b) => b.priority - a.priority || a.depth - b.depth || a.machine - b.machine);

    // A generous estimate for a case: its basis, its limits, its weights and their copy in a certificate.
    const bytes = 1000 + speeds.length * (800 + 40 * speeds.length + bitLength(total) / 2);
    this.mostCases = LIMITS.searchBytes / 2 / bytes;
  }

  /** Whether there is a case left to solve, and room for it. */
  canGrow(): boolean {
    return this.open.length > 0 && this.solvedCases < this.mostCases;
  }

  /** Solves one case, unless the budget ends first. */
  grow(budget: Budget): void {
    const next = this.open.peek()!;
    const { node, machine, limits } = next;
    const basis = next.start.copy();
    if (node.cap.score.gt(this.floor)) {
      const programme = { sign: this.contest.sign, profile: this.profiles[machine], limits };
      const isSolved = optimise(programme, basis, budget);
      if (!isSolved) return;
      this.solvedCases++;
      node.cap = this.capOf(next, basis);
    }
    this.open.pop();
    if (node.cap.score.gt(this.floor)) this.divide(next, basis);
    if (!node.branches) this.highestLeaf = max(this.highestLeaf, node.cap.score);
  }

  private capOf({ machine, limits }: OpenCase, basis: ExactBasis): Cap {
    const { speeds } = this.contest;
    if (!leavesMachineIdle(this.contest, basis)) {
      return { prices: basis.scaledPrices(), scale: basis.scale, score: basis.score(speeds[machine]) };
    }
    // OPT is 0 here. A machine without jobs may have any weight, and this one gives the ratio 1.
    const idle = cutAt(limits, this.profiles[machine].n).most.indexOf(0);
    const prices = speeds.map((_, other) => (other === idle ? -speeds[machine] : 0n));
    return { prices, scale: speeds[idle], score: rational(-1) };
  }

  private divide({ node, machine, limits, depth }: OpenCase, basis: ExactBasis): void {
    const split = chooseSplit(this.contest, limits, jobsInUse(basis));
    if (!split) {
      this.worst = chainOf(this.contest, machine, basis);
      this.floor = this.worst.score;
      return;
    }
    if (depth === MOST_DEPTH) return;
    const priority = toNumber(node.cap.score);
    const branchOf = (branch: Branch): Case => {
      const child = { cap: node.cap };
      const childLimits = narrowed(limits, split, branch);
      if (childLimits)
        this.open.push({ node: child, machine, limits: childLimits, start: basis, depth: depth + 1, priority });
      return child;
    };
    node.branches = { split, atMost: branchOf('atMost'), more: branchOf('more') };
  }

  /** No instance scores more. */
  ceiling(): Rational {
    return this.open.data.reduce((highest, { node }) => max(highest, node.cap.score), this.highestLeaf);
  }

  /** The certificate of `ceiling`. */
  proof(): UpperProof {
    const sign = BigInt(this.contest.sign);
    const ceiling = this.ceiling();
    // A split that the ceiling does not need is left out.
    const caseOf = ({ cap, branches }: Case): OfflineCase => {
      if (branches && cap.score.gt(ceiling)) {
        return { ...branches.split, atMost: caseOf(branches.atMost), more: caseOf(branches.more) };
      }
      const isEmpty = cap.score.gt(ceiling);
      return { weights: cap.prices.map((price) => (isEmpty ? ZERO : rational(sign * price, cap.scale))) };
    };
    return this.roots.map(caseOf);
  }
}
