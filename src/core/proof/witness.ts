// The low end of a `worst`: the rule has that ratio on its witness, or approaches it on ever finer jobs.
import type { Claim } from './claim';
import { field, readCount, readFiniteQuantity, readFraction, readList, readPerMachine, readQuantity } from './fields';
import { areEqual, isBelow, quoteFraction, addUp, times, type Fraction } from './fractions';
import { checkScheduledJobs, ratioToOffline, readScheduledJobs, valueOfWork, workOfJobs } from './instance';
import type { EqualJobs, ScheduledJobs } from './instance';
import { cutShort, refuted } from './refusals';
import { jobsPerMachine, ranksInPeriod } from './rule';

export function checkWitness(claim: Claim, saved: unknown, limitProof: unknown): void {
  const { jobs, offlineWork } = readWitness(claim, field(saved, 'witness'));
  const witnessRatio = readQuantity(field(saved, 'witnessRatio'), "The witness's ratio");
  if (!areEqual(ratioToOffline(claim, valueOfWork(claim, ruleWork(claim, jobs)), offlineWork), witnessRatio)) {
    throw refuted(`The witness does not give the rule the ratio ${quoteFraction(witnessRatio)} that it claims.`);
  }

  const shown = limitProof === null ? witnessRatio : limitRatio(claim, limitProof);
  if (!isBelow(shown, claim.low)) return;
  const source = limitProof === null ? 'witness' : 'limit';
  throw refuted(`The ${source} gives the rule a ratio below the lower bound ${quoteFraction(claim.low)}.`);
}

function readWitness(claim: Claim, witness: unknown): ScheduledJobs {
  const jobs: EqualJobs[] = [];
  const offline = claim.speeds.map((): EqualJobs[] => []);
  for (const group of readList(witness, 'The witness')) {
    const size = readFiniteQuantity(field(group, 'size'), 'A size in the witness');
    const jobsOfSize = (count: unknown): EqualJobs => ({
      size,
      count: BigInt(readCount(count, 'A count in the witness')),
    });
    if (field(group, 'offline') === undefined) throw cutShort("The witness's offline schedule was not saved.");
    const counts = readPerMachine(field(group, 'offline'), offline.length, "The witness's offline schedule");
    jobs.push(jobsOfSize(field(group, 'count')));
    for (const [machine, count] of counts.entries()) offline[machine].push(jobsOfSize(count));
  }
  return checkScheduledJobs(jobs, offline, claim, 'The witness');
}

/** The work that the rule gives each machine. */
function ruleWork({ rule, speeds, clock }: Claim, jobs: EqualJobs[]): Fraction[] {
  const machines = speeds.map((): EqualJobs[] => []);
  let rank = 0n;
  for (const { size, count } of jobs) {
    clock();
    const before = jobsPerMachine(rule, speeds.length, rank);
    rank += count;
    const after = jobsPerMachine(rule, speeds.length, rank);
    for (const [machine, held] of machines.entries()) {
      if (after[machine] > before[machine]) held.push({ size, count: after[machine] - before[machine] });
    }
  }
  return machines.map(workOfJobs);
}

/** Jobs, and then dust: work in ever finer jobs, of which each machine gets the share that it has of the period. */
function limitRatio(claim: Claim, limitProof: unknown): Fraction {
  const { rule, speeds } = claim;
  if (claim.n !== Infinity) throw refuted(`A limit proves nothing about ${claim.n} jobs.`);
  const { jobs, offlineWork } = readScheduledJobs(limitProof, claim, 'The limit');
  const what = 'The limit: the dust';
  const dust = readPerMachine(field(limitProof, 'dust'), speeds.length, what).map((text) => readFraction(text, what));

  const allDust = addUp(dust);
  const periodLength = ranksInPeriod(rule);
  const perPeriod = jobsPerMachine({ prefix: [], period: rule.period }, speeds.length, periodLength);
  const ruleTotals = ruleWork(claim, jobs).map((work, machine) => {
    const share = { top: perPeriod[machine], bottom: periodLength };
    return addUp([work, times(allDust, share)]);
  });
  const offlineTotals = offlineWork.map((work, machine) => addUp([work, dust[machine]]));
  return ratioToOffline(claim, valueOfWork(claim, ruleTotals), offlineTotals);
}
