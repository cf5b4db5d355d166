// Chooses listed subsets so that each job is in exactly one. It branches on the job that the fewest subsets still hold
// (Knuth 2000), and hands down only the subsets that remain possible.
import type { Effort } from '../../effort';
import type { Attempt } from '../method';

/** A subset as a filling for one kind of machine. The masks are those of a `Listing`. */
export interface Candidate {
  kind: number;
  waste: number;
  evens: number;
  odds: number;
}

/** A list holds these four numbers for each candidate, in order of waste. The place is that among all candidates. */
const EVENS = 0;
const ODDS = 1;
const KIND = 2;
const PLACE = 3;
const STRIDE = 4;

/** The wastes of the chosen candidates add up to at most `slack`. */
export function exactCover(
  candidates: Candidate[],
  jobCount: number,
  machineCounts: number[],
  slack: number,
): Attempt<Candidate[]> {
  const sorted = [...candidates].sort((a, b) => a.waste - b.waste);
  const wastes = new Float64Array(sorted.length);
  const lists = [new Int32Array(STRIDE * sorted.length)];
  sorted.forEach(({ evens, odds, kind, waste }, place) => {
    wastes[place] = waste;
    lists[0][STRIDE * place + EVENS] = evens;
    lists[0][STRIDE * place + ODDS] = odds;
    lists[0][STRIDE * place + KIND] = kind;
    lists[0][STRIDE * place + PLACE] = place;
  });
  const machinesLeft = [...machineCounts];
  const chosen: Candidate[] = [];
  /** Where the search stood at each depth when its effort ran out, the deepest first. */
  const pausedAt: number[] = [];
  let effort: Effort;

  const cover = (depth: number, end: number, evensLeft: number, oddsLeft: number, slackLeft: number): boolean => {
    if (evensLeft === 0 && oddsLeft === 0) return true;
    const list = lists[depth];
    if (!holdsAll(list, end, evensLeft, oddsLeft)) return false;
    effort.spend(100 + 3 * end);
    const job = rarestJob(list, end);
    if (depth + 1 === lists.length || lists[depth + 1].length < end) lists[depth + 1] = new Int32Array(end);
    // As the chosen candidate wastes more, fewer of the others stay within the slack: those before `affordable`.
    let affordable = end;
    for (let at = pausedAt.pop() ?? 0; at < end; at += STRIDE) {
      if ((list[at + (job >> 5)] & (1 << (job & 31))) === 0) continue;
      const kind = list[at + KIND];
      const slackAfter = slackLeft - wastes[list[at + PLACE]];
      while (affordable > 0 && wastes[list[affordable - STRIDE + PLACE]] > slackAfter) affordable -= STRIDE;
      machinesLeft[kind]--;
      const nextEnd = keepDisjoint(list, affordable, at, machinesLeft[kind] === 0 ? kind : -1, lists[depth + 1]);
      const isCovered = cover(
        depth + 1,
        nextEnd,
        evensLeft & ~list[at + EVENS],
        oddsLeft & ~list[at + ODDS],
        slackAfter,
      );
      machinesLeft[kind]++;
      if (isCovered) {
        chosen.push(sorted[list[at + PLACE]]);
        return true;
      }
      effort.spend(20 + affordable / 2);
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
    if (cover(0, lists[0].length, maskOf((jobCount + 1) >> 1), maskOf(jobCount >> 1), slack)) return chosen;
    return pausedAt.length > 0 ? 'unfinished' : 'impossible';
  };
}

function holdsAll(list: Int32Array, end: number, evens: number, odds: number): boolean {
  for (let at = 0; at < end && (evens | odds) !== 0; at += STRIDE) {
    evens &= ~list[at + EVENS];
    odds &= ~list[at + ODDS];
  }
  return (evens | odds) === 0;
}

const holders = new Int32Array(64);

/** Of the jobs in the list, the one that is in the fewest candidates: its bit, plus 32 if it is odd. */
function rarestJob(list: Int32Array, end: number): number {
  holders.fill(0);
  for (let at = 0; at < end; at += STRIDE) {
    for (let bits = list[at + EVENS]; bits !== 0; bits &= bits - 1) holders[31 - Math.clz32(bits & -bits)]++;
    for (let bits = list[at + ODDS]; bits !== 0; bits &= bits - 1) holders[63 - Math.clz32(bits & -bits)]++;
  }
  let rarest = -1;
  for (let job = 0; job < holders.length; job++) {
    if (holders[job] > 0 && (rarest < 0 || holders[job] < holders[rarest])) rarest = job;
  }
  return rarest;
}

/** Copies the candidates that share no job with the chosen one, unless their kind is used up. Returns the copy's end. */
function keepDisjoint(list: Int32Array, end: number, chosen: number, usedUp: number, copy: Int32Array): number {
  const evens = list[chosen + EVENS];
  const odds = list[chosen + ODDS];
  let copyEnd = 0;
  // Every candidate is written, and then perhaps overwritten, since a branch here is a coin toss.
  for (let at = 0; at < end; at += STRIDE) {
    copy[copyEnd + EVENS] = list[at + EVENS];
    copy[copyEnd + ODDS] = list[at + ODDS];
    copy[copyEnd + KIND] = list[at + KIND];
    copy[copyEnd + PLACE] = list[at + PLACE];
    const clash = (list[at + EVENS] & evens) | (list[at + ODDS] & odds) | Number(list[at + KIND] === usedUp);
    copyEnd += STRIDE * Number(clash === 0);
  }
  return copyEnd;
}
