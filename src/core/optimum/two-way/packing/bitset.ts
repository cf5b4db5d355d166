// Bellman's dynamic programme, one bit for each sum up to the cap. It needs no luck and no structure, only a small cap.
import { bundlesOf, choose, groupsOf, type Bundle } from './bundles';
import { withLimit, withSum, type Packing, type PackingTask } from './packing';

/** In units. It keeps every sum a 32-bit integer, and the table of makers within 64 MB. */
const LARGEST_CAP = 2 ** 25;
/** A bundle's index must fit 16 bits. */
const MOST_BUNDLES = 2 ** 16;
/** An exact method ends the search, so it may take this many times the effort. */
const OVERRUN = 8;

export function reachSums({ jobs, unit, effort, search }: PackingTask, known: Packing): Packing {
  const cap = Number(known.limit / unit);
  if (cap >= LARGEST_CAP) return known;
  const words = (cap >> 5) + 1;
  const most = Math.min(MOST_BUNDLES, (OVERRUN * effort) / words - 32);
  const groups = groupsOf(jobs, most);
  const bundles = groups && bundlesOf(groups).filter(({ size }) => size <= known.limit);
  if (!bundles || bundles.length > most) return known;

  const reached = new Int32Array(words + 1);
  // The bundle that first reached each sum. The rest of that sum was reached by earlier bundles.
  const maker = new Uint16Array(32 * words);
  reached[1] = 1;
  const isReached = (sum: number): boolean => ((reached[(sum >> 5) + 1] >>> (sum & 31)) & 1) === 1;
  for (let index = 0; index < bundles.length && !isReached(cap); index++) {
    if (search.budget.expired()) return known;
    search.spent += words;
    addToAll(reached, Number(bundles[index].size / unit), maker, index);
  }

  let best = cap;
  while (!isReached(best)) best--;
  const taken: Bundle[] = [];
  for (let sum = best; sum > 0; sum -= Number(bundles[maker[sum]].size / unit)) taken.push(bundles[maker[sum]]);
  const sum = BigInt(best) * unit;
  return withLimit(
    withSum(known, sum, () => choose(jobs.length, taken)),
    sum,
  );
}

/** reached |= reached << size. Word 0 is padding. Going downwards, each word reads only words not yet changed. */
function addToAll(reached: Int32Array, size: number, maker: Uint16Array, bundle: number): void {
  const wordShift = size >> 5;
  const bitShift = size & 31;
  for (let word = reached.length - 1; word > wordShift; word--) {
    const carried = (reached[word - wordShift - 1] >>> 1) >>> (31 - bitShift);
    let fresh = ((reached[word - wordShift] << bitShift) | carried) & ~reached[word];
    reached[word] |= fresh;
    for (; fresh !== 0; fresh &= fresh - 1) maker[32 * word - 1 - Math.clz32(fresh & -fresh)] = bundle;
  }
}
