// Bin completion (Korf 2003): fills one machine after another, from the smallest limit up, and remembers which sets of
// jobs left over have failed.
import type { Effort } from '../../effort';
import { MAKESPAN } from '../levels';
import type { Attempt } from '../method';
import { isCrowded } from './crowding';
import { countOf, slackOf, type Filling, type Question } from './question';
import { completeCover, completePacking, putBack, take, type Stock } from './undominated';

/** The recursion is about as deep as there are jobs. */
const MOST_JOBS = 1500;
const MOST_REMEMBERED_BYTES = 2 ** 26;
const MACHINE_STEPS = 600;
const STEPS_PER_JOB = 25;

export function completeMachines(question: Question): Attempt<Filling[]> {
  const { sense, sizes, jobCounts, limits, machineCounts } = question;
  if (countOf(jobCounts) > MOST_JOBS) return () => 'unsuited';
  // The last of these is filled first.
  const kinds = machineCounts.flatMap((count, kind) => new Array<number>(count).fill(kind));
  const limitSums = [0];
  kinds.forEach((kind, at) => limitSums.push(limitSums[at] + limits[kind]));
  const failed = new Set<string>();
  const mostRemembered = MOST_REMEMBERED_BYTES / (64 + sizes.length / 4);
  const fillings: Filling[] = [];
  let effort: Effort;

  /**
   * Fills the first `left` machines with the jobs that `counts` holds of each group. No machine of the present kind can
   * take a job before `firstGroup`, for that has been tried. True ends the search, with success or for lack of effort.
   */
  const fill = (left: number, counts: number[], slack: number, firstGroup: number): boolean => {
    if (left === 0) return true;
    effort.spend(MACHINE_STEPS + STEPS_PER_JOB * sizes.length);
    const key = keyOf(left, counts, jobCounts);
    if (failed.has(key)) return false;
    const groups: number[] = [];
    const sums = [0];
    for (let group = 0; group < counts.length; group++) {
      if (counts[group] > 0) groups.push(group);
      for (let job = 0; job < counts[group]; job++) sums.push(sums[sums.length - 1] + sizes[group]);
    }
    const kind = kinds[left - 1];
    if (left === 1) {
      fillings.push({ kind, groups: groups.flatMap((group) => new Array<number>(counts[group]).fill(group)) });
      return true;
    }
    if (isCrowded(sense, sums, limitSums.slice(0, left + 1))) return false;

    const limit = limits[kind];
    let leastWaste = 0;
    const visit = (waste: number): boolean => {
      if (waste < leastWaste) return false;
      const taken = stock.taken.map((at) => groups[at]);
      const sharesOrder = kinds[left - 2] === kind && taken.length > 0 && (sense === MAKESPAN || taken.length > 1);
      for (const group of taken) counts[group]--;
      if (fill(left - 1, counts, slack - waste, sharesOrder ? taken[0] : 0)) {
        fillings.push({ kind, groups: taken });
        return true;
      }
      for (const group of taken) counts[group]++;
      return false;
    };
    const stock = stockOf(groups, sizes, counts, visit, effort);
    const complete = sense === MAKESPAN ? completePacking : completeCover;
    const beginWith = (at: number): boolean => {
      const room = limit - stock.sizes[at];
      leastWaste = 0;
      take(stock, at);
      if (sense !== MAKESPAN && room <= 0) {
        if (-room <= slack && visit(-room)) return true;
      } else {
        // Completions within a fair share of the slack come first.
        const fair = Math.floor(slack / left);
        if (complete(stock, at, room, fair)) return true;
        leastWaste = fair + 1;
        if (slack > fair && complete(stock, at, room, slack)) return true;
      }
      putBack(stock);
      return false;
    };

    // Under the cover, of the jobs that are enough by themselves only the smallest is worth trying.
    const first = groups.findIndex((group, at) => {
      if (sense === MAKESPAN) return group >= firstGroup && sizes[group] <= limit;
      return group >= firstGroup && !(stock.sizes[at + 1] >= limit);
    });
    const mayStayEmpty = sense === MAKESPAN ? first < 0 : limit <= 0;
    if (mayStayEmpty) return sense * limit <= slack && visit(sense * limit);
    // Where the machines left are all alike, this one may as well take the largest job.
    const end = kinds[0] === kind ? first + 1 : groups.length;
    for (let at = first; at >= 0 && at < end; at++) if (beginWith(at)) return true;
    if (failed.size < mostRemembered) failed.add(key);
    return false;
  };

  return (given) => {
    effort = given;
    fillings.length = 0;
    const slack = slackOf(question);
    if (slack < 0 || !fill(kinds.length, [...jobCounts], slack, 0)) return 'impossible';
    return effort.exhausted ? 'unfinished' : fillings;
  };
}

function stockOf(groups: number[], sizes: number[], counts: number[], visit: Stock['visit'], effort: Effort): Stock {
  const later = groups.map(() => 0);
  for (let at = groups.length - 1; at > 0; at--) later[at - 1] = later[at] + sizes[groups[at]] * counts[groups[at]];
  return {
    sizes: groups.map((group) => sizes[group]),
    counts: groups.map((group) => counts[group]),
    later,
    taken: [],
    visit,
    tire: (steps) => {
      effort.spend(30 + 2 * steps);
      return effort.exhausted;
    },
  };
}

/** The counts as digits in a mixed radix, packed into 16-bit characters. Different counts have different keys. */
function keyOf(left: number, counts: number[], mostCounts: number[]): string {
  const characters = [left, 0];
  let radix = 1;
  for (let group = 0; group < counts.length; group++) {
    if (radix * (mostCounts[group] + 1) > 2 ** 16) {
      characters.push(0);
      radix = 1;
    }
    characters[characters.length - 1] += radix * counts[group];
    radix *= mostCounts[group] + 1;
  }
  return String.fromCharCode(...characters);
}
