// A head of huge jobs and a tail of small ones. Every sum is a head sum plus at most the whole tail, so only the few
// head sums just under the cap matter, and the gaps between them prove the optimum.
import type { Integers } from '../../../model/sizes';
import { larger } from '../../../numbers/order';
import { sumOf } from '../../../numbers/sum';
import { firstAtMost, sliceOf } from './jobs';
import { allowance, withLimit, withSum, type Packing, type PackingTask } from './packing';

/** In any list the last few jobs may outweigh one another by chance, so a short tail must be tiny to count. */
const SHORT_TAIL_RATIO = 256n;

export function splitOffHuge({ jobs, effort, search, packPart }: PackingTask, known: Packing): Packing {
  const split = widestSplit(jobs);
  if (!split) return known;
  const { headLength, tailTotal } = split;
  const head = sliceOf(jobs, 0, headLength);
  const tail = sliceOf(jobs, headLength);
  const cap = known.limit;
  const mayGoOn = allowance(search, effort + 4 * jobs.length);

  /** Completes a packing of the head, and returns the most that any completion of it reaches. */
  const complete = (packedHead: Packing): bigint => {
    const packedTail = packPart(tail, cap - packedHead.sum);
    known = withSum(known, packedHead.sum + packedTail.sum, () => {
      const chosen = new Uint8Array(jobs.length);
      chosen.set(packedHead.chosen);
      chosen.set(packedTail.chosen, headLength);
      return chosen;
    });
    return packedHead.sum + packedTail.limit;
  };

  // Head sums above `headCap` are done, and reach at most `limit`.
  let headCap = cap;
  let limit = known.sum;
  do {
    const packedHead = packPart(head, headCap);
    headCap = packedHead.limit;
    if (headCap + tailTotal <= known.sum || search.budget.expired()) break;
    const reach = complete(packedHead);
    if (packedHead.sum < headCap) break;
    limit = larger(limit, reach);
    headCap--;
  } while (headCap >= 0n && known.sum < cap && mayGoOn());
  known = withLimit(known, headCap >= 0n ? larger(limit, headCap + tailTotal) : limit);

  // Where head sums lie close together, those next to the cap leave the tail too little room to be of use.
  const middle = cap - tailTotal / 2n;
  if (known.sum < known.limit && middle >= 0n && middle < headCap) {
    const packedHead = packPart(head, middle);
    if (!search.budget.expired()) complete(packedHead);
  }
  return known;
}

/** The place where a job most outweighs all smaller ones together, if any does. */
function widestSplit(jobs: Integers): { headLength: number; tailTotal: bigint } | undefined {
  let best: { headLength: number; tailTotal: bigint; ratio: bigint } | undefined;
  let headLength = jobs.length - 1;
  let tailTotal = BigInt(jobs[headLength]);
  while (headLength > 0) {
    let next = firstAtMost(jobs, tailTotal, 0, headLength);
    if (next === headLength) {
      const ratio = BigInt(jobs[--next]) / tailTotal;
      const isTelling = 2 * headLength <= jobs.length || ratio >= SHORT_TAIL_RATIO;
      if (isTelling && (!best || ratio >= best.ratio)) best = { headLength, tailTotal, ratio };
    }
    tailTotal += sumOf(jobs, next, headLength);
    headLength = next;
  }
  return best;
}
