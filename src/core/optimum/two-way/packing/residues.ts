// Most jobs are multiples of some modulus, so a sum's residue comes from the few that are not. With multiples of 1000
// and one job of 7, only sums that end in 000 or 007 exist.
import { bitLength, compareIntegers, gcd } from '../../../numbers/integers';
import { larger } from '../../../numbers/order';
import { bundlesOf, choiceBits, choose, groupsOf, type Bundle } from './bundles';
import { sumOf } from '../../../numbers/sum';
import { markNonMultiples, sampleOf } from './jobs';
import { allowance, widthFactor, withLimit, withSum, type Packing, type PackingTask } from './packing';
import { rejoin, separate } from './parts';

const SAMPLE = 256;
const MOST_GROUPS = 2 ** 12;
const MOST_CHOICES = 2 ** 17;
const CHOICE_STEPS = 8;
const GCD_STEPS = 2 ** 10;

/** Some of the odd jobs, as a chain of bundles. */
interface Choice {
  sum: bigint;
  last?: { bundle: Bundle; before: Choice };
}

export function splitByResidue(task: PackingTask, known: Packing): Packing {
  const { jobs, effort, search } = task;
  const modulus = likelyModulus(task);
  if (!modulus) return known;
  const marks = markNonMultiples(jobs, modulus);
  const [odd, multiples] = separate(jobs, marks);
  const groups = groupsOf(odd, MOST_GROUPS);
  if (!groups) return known;

  // If the odd jobs' sums are too many to list, one choice stands for all that share its residue.
  const most = Math.min(MOST_CHOICES, effort / CHOICE_STEPS) / widthFactor(task.total);
  const isEverySum = 2 ** choiceBits(groups) <= most;
  const choices = listChoices(task, bundlesOf(groups), isEverySum ? task.total : modulus, most);
  if (!choices) return known;

  const cap = known.limit;
  const multiplesTotal = sumOf(multiples);
  const reachOf = (sum: bigint): bigint => {
    if (isEverySum && sum > cap) return -1n;
    if (isEverySum && sum + multiplesTotal <= cap) return sum + multiplesTotal;
    return cap - ((((cap - sum) % modulus) + modulus) % modulus);
  };
  const options = choices.map((choice) => ({ choice, reach: reachOf(choice.sum) }));
  options.sort((a, b) => compareIntegers(b.reach, a.reach));
  const mayGoOn = allowance(search, effort + 4 * jobs.length);
  for (const option of options) {
    if (option.reach <= known.sum || !mayGoOn()) break;
    const { choice } = option;
    if (choice.sum > cap) continue;
    const packed = task.packPart(multiples, cap - choice.sum);
    const chooseAll = (): Uint8Array => rejoin(marks, choose(odd.length, bundlesIn(choice)), packed.chosen);
    known = withSum(known, choice.sum + packed.sum, chooseAll);
    if (isEverySum) option.reach = choice.sum + packed.limit;
  }
  return withLimit(known, options.map(({ reach }) => reach).reduce(larger));
}

/** The common factor of a few jobs that divides at least three in four, and rules out the most. Only a guess. */
function likelyModulus({ jobs, total, unit, effort, search }: PackingTask): bigint | undefined {
  // Euclid's algorithm takes time quadratic in the length.
  if (widthFactor(total) ** 2 * GCD_STEPS > effort) return undefined;
  const sample = sampleOf(jobs, SAMPLE);
  const stride = Math.ceil(sample.length / 4);
  const candidates = new Set<bigint>();
  for (let first = 0; first < stride && !search.budget.expired(); first += Math.ceil(stride / 12)) {
    candidates.add(sample.filter((_, index) => index % stride === first).reduce(gcd));
    candidates.add(sample.slice(3 * first, 3 * first + 4).reduce(gcd, 0n));
  }
  let best: { modulus: bigint; score: number } | undefined;
  for (const modulus of candidates) {
    if (modulus <= unit) continue;
    const oddShare = sample.filter((size) => size % modulus !== 0n).length / sample.length;
    const score = bitLength(modulus) - oddShare * jobs.length;
    if (oddShare <= 1 / 4 && (!best || score > best.score)) best = { modulus, score };
  }
  return best?.modulus;
}

/** One choice of bundles for each residue that their sums reach; undefined if that takes too much. */
function listChoices(task: PackingTask, bundles: Bundle[], modulus: bigint, most: number): Choice[] | undefined {
  const mayGoOn = allowance(task.search, 2 * task.effort);
  const choices: Choice[] = [{ sum: 0n }];
  // Residues are kept as text because a set hashes only the low bits of a BigInt.
  const residues = new Set(['0']);
  for (const bundle of bundles) {
    if (BigInt(choices.length) * task.unit >= modulus) break;
    if (choices.length > most || !mayGoOn()) return undefined;
    task.search.spent += choices.length * CHOICE_STEPS;
    for (const before of [...choices]) {
      const sum = before.sum + bundle.size;
      const residue = (sum % modulus).toString(16);
      if (residues.has(residue)) continue;
      residues.add(residue);
      choices.push({ sum, last: { bundle, before } });
    }
  }
  return choices;
}

function bundlesIn(choice: Choice): Bundle[] {
  const bundles: Bundle[] = [];
  for (let { last } = choice; last; last = last.before.last) bundles.push(last.bundle);
  return bundles;
}
