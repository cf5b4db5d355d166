// The low end of a `best` on any machines. Suppose that some rule beats it: the steps bound that rule's counts, until
// no counts are left.
import { OpenCases } from './cases';
import { speedClasses, type Claim } from './claim';
import { anyCounts, extremeShare, namingBounds, oppositeOf, type CountBound, type CountTable } from './counts';
import { field, readCount, readList, readMachine, readRatio } from './fields';
import { areEqual, dividedBy, isBelow, quoteFraction, whole } from './fractions';
import { ratioToOffline, readJobsText, readScheduledJobs, workOfJobs } from './instance';
import { malformed, refuted, undecided, type Clock } from './refusals';

/** A saved attack, which has to defeat every rule whose counts `table` allows. It is undefined if there is none. */
export interface NeededAttack {
  /** Its place in the certificate, for a message. */
  name: string;
  table: CountTable | undefined;
  attack: unknown;
}

export function checkSteps(claim: Claim, lowerProof: unknown): void {
  if (lowerProof === null) throw undecided('The low end was saved without its certificate.');
  // No ratio is below 1, so that bound needs no steps.
  if (readList(lowerProof, 'The lower proof').length === 0 && !isBelow(whole(1), claim.low)) return;
  for (const needed of attacksOf(lowerProof, speedClasses(claim), claim.clock)) checkAttack(claim, needed);
}

/**
 * The attacks of a saved proof. It throws unless every rule meets one of them, once machines with the same entry in
 * `classes` are named in the order of their first jobs.
 */
export function* attacksOf(lowerProof: unknown, classes: number[], clock: Clock): Generator<NeededAttack> {
  const cases = new OpenCases(anyCounts(classes.length), clock);
  cases.keep(namingBounds(classes));
  for (const [at, step] of readList(lowerProof, 'The lower proof').entries()) {
    const name = `Step ${at + 1}`;
    const kind = field(step, 'kind');
    const attack = field(step, 'attack');
    if (kind === 'bound') {
      const bound = readBound(field(step, 'bound'), classes.length, name);
      yield { name, table: cases.allowed([oppositeOf(bound)]), attack };
      cases.keep([bound]);
    } else if (kind === 'split') {
      const bound = readBound(field(step, 'bound'), classes.length, name);
      cases.split([bound], [oppositeOf(bound)]);
    } else if (kind === 'attack') {
      yield { name, table: cases.allowed(), attack };
      cases.settle();
    } else if (kind === 'impossible') {
      if (cases.allowed()) throw refuted(`${name} says that no rule keeps the bounds so far, which does not follow.`);
      cases.settle();
    } else {
      throw malformed(`${name}: the kind`, 'bound, split, attack or impossible', kind);
    }
  }
  if (!cases.allSettled) throw refuted('The lower proof leaves a case open.');
}

function readBound(bound: unknown, machineCount: number, name: string): CountBound {
  const side = field(bound, 'side');
  if (side !== 'most' && side !== 'least') throw malformed(`${name}: the side`, 'most or least', side);
  return {
    machine: readMachine(field(bound, 'machine'), machineCount, `${name}: the machine`),
    rank: readCount(field(bound, 'rank'), `${name}: the rank`),
    side,
    count: readCount(field(bound, 'count'), `${name}: the count`),
  };
}

/** The attacked machine has at least the work of the jobs `held`, or for covering at most. That alone gives the ratio. */
function checkAttack(claim: Claim, { name, table, attack }: NeededAttack): void {
  const machine = readMachine(field(attack, 'machine'), claim.speeds.length, `${name}: the attacked machine`);
  const { jobs, offlineWork } = readScheduledJobs(attack, claim, name);
  const heldWork = workOfJobs(readJobsText(field(attack, 'held'), `${name}: the held jobs`));
  const claimed = readRatio(field(attack, 'ratio'), `${name}: the ratio`);

  const load = dividedBy(heldWork, claim.speeds[machine]);
  if (!areEqual(ratioToOffline(claim, load, offlineWork), claimed)) {
    throw refuted(`${name}: its schedules do not give the ratio ${quoteFraction(claimed)} that it claims.`);
  }
  if (isBelow(claimed, claim.low)) {
    throw refuted(`${name} gives only ${quoteFraction(claimed)}, but the lower bound is ${quoteFraction(claim.low)}.`);
  }
  if (!table) return;

  const side = claim.objective === 'cover' ? 'most' : 'least';
  const groupCounts = jobs.map(({ count }) => readCount(Number(count), `${name}: a number of jobs`));
  const share = extremeShare(table, machine, side, groupCounts);
  const extremeWork = workOfJobs(jobs.map(({ size }, at) => ({ size, count: BigInt(share[at]) })));
  const canEscape = side === 'most' ? isBelow(heldWork, extremeWork) : isBelow(extremeWork, heldWork);
  if (canEscape) throw refuted(`${name}: it does not follow that M${machine + 1} has at ${side} the held jobs' work.`);
}
