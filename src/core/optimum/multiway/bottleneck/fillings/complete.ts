// Bin completion (Korf 2003): fills one machine after another, from the smallest limit up, and remembers which sets of
// jobs left over have failed.
import type { Effort } from '../../effort';
import { MAKESPAN } from '../levels';
import type { Attempt } from '../method';
import { isCrowded } from './crowding';
import { Failures } from './failures';
import { totalCount, slackOf, type Filling, type FitQuestion } from './question';
import { completeCover, completePacking, putBack, stockOf, takeJob, type Stock } from './undominated';

/** The recursion is about as deep as there are jobs and machines. */
const MOST_JOBS = 1500;
const MOST_MACHINES = 400;
const MACHINE_STEPS = 600;
const STEPS_PER_GROUP = 25;

export function completeMachines(question: FitQuestion): Attempt<Filling[]> {
  if (totalCount(question.jobCounts) > MOST_JOBS || totalCount(question.machineCounts) > MOST_MACHINES)
    return () => 'unsuited';
  const failures = new Failures(question.jobCounts);
  return (effort) => {
    const completion = new Completion(question, failures, effort);
    const slack = slackOf(question);
    if (slack < 0 || !completion.fill(totalCount(question.machineCounts), slack, 0)) return 'impossible';
    return effort.exhausted ? 'unfinished' : completion.fillings;
  };
}

/** One run of the search. Its methods return true to end it, with success or for lack of effort. */
class Completion {
  readonly fillings: Filling[] = [];
  /** The jobs of each group that are not yet placed. */
  private readonly counts: number[];
  /** Each machine's kind. The last machine is filled first. */
  private readonly kinds: number[];
  private readonly limitSums = [0];

  constructor(
    private readonly question: FitQuestion,
    private readonly failures: Failures,
    private readonly effort: Effort,
  ) {
    this.counts = [...question.jobCounts];
    this.kinds = placesOf(question.machineCounts);
    this.kinds.forEach((kind, at) => this.limitSums.push(this.limitSums[at] + question.limits[kind]));
  }

  /** Fills the first `left` machines. None of the present kind can take a job before `firstGroup`: that has failed. */
  fill(left: number, slack: number, firstGroup: number): boolean {
    const { sense, sizes } = this.question;
    if (left === 0) return true;
    if (left === 1) {
      this.fillings.push({ kind: this.kinds[0], groups: placesOf(this.counts) });
      return true;
    }
    this.effort.spend(MACHINE_STEPS + STEPS_PER_GROUP * sizes.length);
    const key = this.failures.keyOf(left, this.counts);
    if (this.failures.has(key)) return false;
    if (isCrowded(sense, sizes, this.counts, this.limitSums.slice(0, left + 1))) return false;
    if (this.tryFillings(left, slack, firstGroup)) return true;
    this.failures.add(key);
    return false;
  }

  /** Tries the fillings of one machine, by their largest job. */
  private tryFillings(left: number, slack: number, firstGroup: number): boolean {
    const { sense, sizes, limits } = this.question;
    const kind = this.kinds[left - 1];
    const limit = limits[kind];
    const groups = [...sizes.keys()].filter((group) => this.counts[group] > 0);
    const stock = stockOf(groups, sizes, this.counts, this.effort);
    const goOn = (waste: number): boolean => {
      const taken = stock.taken.map((at) => groups[at]);
      return waste <= slack && this.place({ kind, groups: taken }, left, slack - waste);
    };

    // Under the cover, of the jobs that are enough by themselves only the smallest is worth trying.
    const canBegin = (at: number): boolean =>
      sense === MAKESPAN ? stock.sizes[at] <= limit : at + 1 === groups.length || stock.sizes[at + 1] < limit;
    const first = groups.findIndex((group, at) => group >= firstGroup && canBegin(at));
    const staysEmpty = sense === MAKESPAN ? first < 0 : limit <= 0;
    if (staysEmpty) return goOn(sense * limit);
    if (first < 0) return false;
    // Where the machines left are all alike, this one may as well take the largest job.
    const end = this.kinds[0] === kind ? first + 1 : groups.length;
    for (let at = first; at < end; at++) {
      takeJob(stock, at);
      if (this.complete(stock, limit - stock.sizes[at], slack, Math.floor(slack / left), goOn)) return true;
      putBack(stock);
    }
    return false;
  }

  /** Completes a machine that has its first job. Completions that waste no more than `fairWaste` come first. */
  private complete(stock: Stock, room: number, slack: number, fairWaste: number, goOn: Stock['visit']): boolean {
    const isPacking = this.question.sense === MAKESPAN;
    if (!isPacking && room <= 0) return goOn(-room);
    const complete = isPacking ? completePacking : completeCover;
    stock.visit = goOn;
    if (complete(stock, stock.taken[0], room, fairWaste)) return true;
    stock.visit = (waste) => waste > fairWaste && goOn(waste);
    return slack > fairWaste && complete(stock, stock.taken[0], room, slack);
  }

  private place(filling: Filling, left: number, slack: number): boolean {
    const { kind, groups } = filling;
    // A job that covers a machine by itself was not chosen in the order of the groups.
    const wasInOrder = groups.length > (this.question.sense === MAKESPAN ? 0 : 1);
    const firstGroup = wasInOrder && this.kinds[left - 2] === kind ? groups[0] : 0;
    for (const group of groups) this.counts[group]--;
    const isOver = this.fill(left - 1, slack, firstGroup);
    for (const group of groups) this.counts[group]++;
    if (isOver) this.fillings.push(filling);
    return isOver;
  }
}

/** Each place, as many times as its count. */
function placesOf(counts: number[]): number[] {
  const places: number[] = [];
  counts.forEach((count, place) => {
    for (let copy = 0; copy < count; copy++) places.push(place);
  });
  return places;
}
