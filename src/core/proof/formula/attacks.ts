// The low end on a stretch: instances whose sizes are linear in s, and whose offline schedules keep the value 1.
import { extremeShare, totalOf } from '../counts';
import { field, readCount, readList, readMachine, readPerMachine } from '../fields';
import { whole, type Fraction } from '../fractions';
import { malformed, refuted } from '../refusals';
import { checkCoverage } from '../rows';
import { jobsPerMachine, ranksInPeriod, type WrittenRule } from '../rule';
import { attacksOf } from '../steps';
import { classesOn, ratioOfWork, type FormulaClaim } from './claim';
import { isNeverNegative, type Stretch } from './points';
import {
  addTerms,
  differenceOf,
  NOTHING,
  readLinear,
  scaleTerms,
  subtractTerms,
  type Ratio,
  type Terms,
} from './terms';

/** That a ratio is at least `low` all through a stretch. */
export interface LowClaim extends Stretch {
  claim: FormulaClaim;
  low: Ratio;
  name: string;
}

interface Attack {
  machine: number;
  /** Largest first. */
  sizes: Terms[];
  counts: number[];
  jobCount: number;
  /** All the work in ever finer jobs; undefined if there is none. */
  dust: Terms | undefined;
}

const MOST_GROUPS = 1000;

function readItems(text: unknown, what: string): string[] {
  if (typeof text !== 'string') throw malformed(what, 'text', text);
  const items = text === '' ? [] : text.split(', ');
  if (items.length > MOST_GROUPS) throw malformed(what, `up to ${MOST_GROUPS} items`, text);
  return items;
}

function readNumeral(text: unknown, what: string): number {
  return readCount(typeof text === 'string' && /^\d+$/.test(text) ? Number(text) : text, what);
}

/** Throws unless it is a ranked instance at every s, whose offline schedule has the value 1 or a better one. */
function readAttack(saved: unknown, stretch: LowClaim, name: string): Attack {
  const { objective, speeds, n, clock } = stretch.claim;
  const jobs = readItems(field(saved, 'jobs'), `${name}: the jobs`).map((item) => /^(.*?)(?: x (\d+))?$/s.exec(item)!);
  const sizes = jobs.map(([, size]) => readLinear(size, `${name}: a size`));
  const counts = jobs.map(([, , count = '1']) => readNumeral(count, `${name}: a number of jobs`));
  const jobCount = readCount(totalOf(counts), `${name}: the number of jobs`);
  if (jobCount > n) throw refuted(`${name} has more jobs than the ${n} of the claim.`);

  const what = `${name}: the offline schedule`;
  const offline = readItems(field(saved, 'offline'), what).map((item) =>
    readPerMachine(item.split('+'), speeds.length, what).map((count) => readNumeral(count, what)),
  );
  if (String(offline.map(totalOf)) !== String(counts)) throw refuted(`${what} does not hold just these jobs.`);

  const dustText = field(saved, 'dust');
  if (dustText !== undefined && n !== Infinity)
    throw refuted(`${name} is a limit, which proves nothing about ${n} jobs.`);
  const dustItems = dustText === undefined ? [] : readPerMachine(readItems(dustText, what), speeds.length, what);
  const dust = dustItems.map((text) => readLinear(text, `${name}: the dust`));

  const steps = sizes.map((size, at) => subtractTerms(size, sizes[at + 1] ?? NOTHING));
  if (![...steps, ...dust].every((amount) => isNeverNegative(amount, stretch))) {
    throw refuted(`${name}: somewhere its sizes are not in falling order, or are below 0.`);
  }
  for (const [machine, speed] of speeds.entries()) {
    clock();
    const onMachine = offline.map((group) => group[machine]);
    const work = addTerms(workOf(sizes, onMachine), dust[machine] ?? NOTHING);
    const spare = objective === 'cover' ? subtractTerms(work, speed) : subtractTerms(speed, work);
    if (!isNeverNegative(spare, stretch)) throw refuted(`${what} is somewhere worse than 1, on M${machine + 1}.`);
  }
  const machine = readMachine(field(saved, 'machine'), speeds.length, `${name}: the attacked machine`);
  return { machine, sizes, counts, jobCount, dust: dust.length > 0 ? dust.reduce(addTerms) : undefined };
}

function workOf(sizes: Terms[], counts: number[]): Terms {
  return sizes.map((size, at) => scaleTerms(size, whole(counts[at]))).reduce(addTerms, NOTHING);
}

/** The attacked machine has `held` jobs of each size, and the part `dustShare` of the dust. */
function checkHarm(attack: Attack, held: number[], stretch: LowClaim, name: string, dustShare?: Fraction): void {
  if (attack.dust && !dustShare) throw refuted(`${name} has dust, which only a whole rule can be given.`);
  const dust = attack.dust && dustShare ? scaleTerms(attack.dust, dustShare) : NOTHING;
  const ratio = ratioOfWork(stretch.claim, attack.machine, addTerms(workOf(attack.sizes, held), dust));
  if (!isNeverNegative(differenceOf(ratio, stretch.low), stretch)) {
    throw refuted(`${name} gives a ratio that is somewhere below the claimed one.`);
  }
}

/** The jobs of each size that a machine gets. `countUpTo` counts its jobs among the first ones. */
function heldOf({ counts }: Attack, countUpTo: (rank: number) => number): number[] {
  let rank = 0;
  return counts.map((count) => {
    rank += count;
    return countUpTo(rank) - countUpTo(rank - count);
  });
}

/** Each of the rules has at least the low end on the witness. */
export function checkLinearWitness(saved: unknown, rules: WrittenRule[], stretch: LowClaim): void {
  const name = `${stretch.name}: the witness`;
  const machineCount = stretch.claim.speeds.length;
  const attack = readAttack(saved, stretch, name);
  for (const rule of rules) {
    const countIn = (some: WrittenRule, ranks: bigint): bigint =>
      jobsPerMachine(some, machineCount, ranks)[attack.machine];
    const held = heldOf(attack, (rank) => Number(countIn(rule, BigInt(rank))));
    const period = ranksInPeriod(rule);
    const dustShare = attack.dust && { top: countIn({ prefix: [], period: rule.period }, period), bottom: period };
    checkHarm(attack, held, stretch, name, dustShare);
  }
}

/** Every rule has at least the low end. */
export function checkAgainstAllRules(saved: unknown, stretch: LowClaim): void {
  const { claim } = stretch;
  const steps = field(saved, 'steps');
  if (steps === undefined) return checkLinearRows(readList(field(saved, 'rows'), `${stretch.name}: the rows`), stretch);
  if (field(saved, 'rows') !== undefined)
    throw malformed(`${stretch.name}: the lower proof`, 'rows or steps', undefined);

  const side = claim.objective === 'cover' ? 'most' : 'least';
  for (const needed of attacksOf(steps, classesOn(claim, stretch), claim.clock)) {
    const name = `${stretch.name}, ${needed.name.toLowerCase()}`;
    const attack = readAttack(needed.attack, stretch, name);
    if (needed.table) checkHarm(attack, extremeShare(needed.table, attack.machine, side, attack.counts), stretch, name);
  }
}

function checkLinearRows(rows: unknown[], stretch: LowClaim): void {
  if (stretch.claim.speeds.length !== 2)
    throw malformed(`${stretch.name}: the lower proof`, 'steps on these machines', undefined);
  const prefixes = rows.map((row, at) => {
    const name = `${stretch.name}, row ${at + 1}`;
    const prefix = field(row, 'prefix');
    if (typeof prefix !== 'string' || /[^12]/.test(prefix))
      throw malformed(`${name}: the assignment`, 'the digits 1 and 2', prefix);
    const attack = readAttack(row, stretch, name);
    if (attack.jobCount > prefix.length) throw refuted(`${name} has more jobs than it assigns.`);
    const held = heldOf(attack, (rank) => prefix.slice(0, rank).split(`${attack.machine + 1}`).length - 1);
    checkHarm(attack, held, stretch, name);
    return { number: at + 1, prefix };
  });
  checkCoverage(prefixes);
}
