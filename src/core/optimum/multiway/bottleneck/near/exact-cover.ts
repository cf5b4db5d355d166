// Chooses listed subsets, one a machine, so that no job is in two. It branches where the choices are fewest (Knuth
// 2000), and hands down only the subsets that remain possible.
import type { Effort } from '../../effort';
import type { Attempt } from '../method';
import { EVENS, KIND, listOf, ODDS, PLACE, STRIDE } from './candidates';
import type { Candidate } from './candidates';
import { Holders, MEAN_WEIGHT } from './holders';
import { LeastWaste } from './least-waste';

export interface CoverTask {
  candidates: Candidate[];
  /** How many candidates to choose of each kind. */
  machineCounts: number[];
  /** The most that they may waste together. */
  slack: number;
  /** The first this many jobs must be in a chosen candidate: all of them, or none if another machine takes the rest. */
  jobsToCover: number;
  sizes: number[];
  /** No candidate's sizes add up to more. */
  largestSum: number;
}

/** A branch chooses the candidate that holds one job, or the least wasteful candidate of one kind. The other is −1. */
interface Branch {
  job: number;
  kind: number;
}

export function exactCover(task: CoverTask): Attempt<Candidate[]> {
  const { candidates, machineCounts, slack, jobsToCover } = task;
  const sorted = [...candidates].sort((a, b) => a.waste - b.waste);
  const wastes = new Float64Array(sorted.length);
  sorted.forEach(({ waste }, place) => (wastes[place] = waste));
  const leastWaste = new LeastWaste(task.sizes, task.largestSum, wastes, slack);
  const lists = [listOf(sorted)];
  const machineCount = machineCounts.reduce((a, b) => a + b);
  const machinesLeft = [...machineCounts];
  const holdersByDepth = Array.from({ length: machineCount }, () => new Holders());
  const ofKind = new Int32Array(machineCounts.length);
  const chosen: Candidate[] = [];
  /** Where the search stood at each depth when its effort ran out, the deepest first. */
  const pausedAt: number[] = [];
  let effort: Effort;

  /** The other machines of its kind would waste at least as much. A product past 2^53 stays above any slack. */
  const canWasteLeast = (list: Int32Array, at: number, slackLeft: number): boolean =>
    wastes[list[at + PLACE]] * machinesLeft[list[at + KIND]] <= slackLeft;

  const narrowestBranch = (list: Int32Array, end: number, slackLeft: number, weights: Int32Array): Branch => {
    let branch = { job: -1, kind: -1 };
    let fewest = Infinity;
    if (machineCounts.length > 1) {
      ofKind.fill(0);
      for (let at = 0; at < end; at += STRIDE) if (canWasteLeast(list, at, slackLeft)) ofKind[list[at + KIND]]++;
      for (let kind = 0; kind < ofKind.length; kind++) {
        if (machinesLeft[kind] === 0 || ofKind[kind] >= fewest) continue;
        fewest = ofKind[kind];
        branch = { job: -1, kind };
      }
    }
    if (jobsToCover === 0 || fewest <= 1) return branch;
    let least = fewest * MEAN_WEIGHT;
    for (let job = 0; job < weights.length; job++) {
      if (weights[job] === 0 || weights[job] >= least) continue;
      least = weights[job];
      branch = { job, kind: -1 };
    }
    return branch;
  };

  const cover = (depth: number, end: number, evensLeft: number, oddsLeft: number, slackLeft: number): boolean => {
    const isCovered = (evensLeft | oddsLeft) === 0;
    if (depth === machineCount || (isCovered && jobsToCover > 0)) return isCovered;
    const list = lists[depth];
    if (end === 0 || !leastWaste.allows(list, end, evensLeft, oddsLeft, slackLeft)) return false;
    // The first list must stay as it is, for a search that is resumed.
    if (depth > 0) end = leastWaste.dropWasteful(list, end);
    effort.spend(100 + 3 * end);
    const holders = holdersByDepth[depth];
    holders.index(list, end, wastes, slackLeft);
    const branch = narrowestBranch(list, end, slackLeft, holders.weights);
    if (depth + 1 === lists.length || lists[depth + 1].length < end) lists[depth + 1] = new Int32Array(end);

    // As the chosen candidate wastes more, fewer of the others stay within the slack: those before `affordable`.
    let affordable = end;
    for (let at = pausedAt.pop() ?? 0; at < end; at += STRIDE) {
      const kind = list[at + KIND];
      const isInBranch =
        branch.job >= 0
          ? (list[at + (branch.job >> 5)] & (1 << (branch.job & 31))) !== 0
          : kind === branch.kind && canWasteLeast(list, at, slackLeft);
      if (!isInBranch) continue;
      const slackAfter = slackLeft - wastes[list[at + PLACE]];
      while (affordable > 0 && wastes[list[affordable - STRIDE + PLACE]] > slackAfter) affordable -= STRIDE;
      machinesLeft[kind]--;
      const ordered = kind === branch.kind ? at : 0;
      const nextEnd = holders.keepDisjoint(
        list,
        affordable,
        at,
        machinesLeft[kind] === 0 ? end : ordered,
        lists[depth + 1],
      );
      const isFound = cover(depth + 1, nextEnd, evensLeft & ~list[at + EVENS], oddsLeft & ~list[at + ODDS], slackAfter);
      machinesLeft[kind]++;
      if (isFound) {
        chosen.push(sorted[list[at + PLACE]]);
        return true;
      }
      effort.spend(20 + affordable / 32 + nextEnd);
      if (effort.exhausted) {
        pausedAt.push(pausedAt.length > 0 ? at : at + STRIDE);
        break;
      }
    }
    return false;
  };

  const maskOf = (bitCount: number): number => (2 ** bitCount - 1) | 0;
  return (given) => {
    effort = given;
    if (cover(0, lists[0].length, maskOf((jobsToCover + 1) >> 1), maskOf(jobsToCover >> 1), slack)) return chosen;
    return pausedAt.length > 0 ? 'unfinished' : 'impossible';
  };
}
