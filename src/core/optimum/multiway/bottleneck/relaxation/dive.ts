// Turns a mix of fillings into a schedule: fix the fillings that it uses most, and relax what is left. Only a failure of
// the whole relaxation proves anything.
import type { Effort } from '../../effort';
import { completeMachines } from '../fillings/complete';
import type { Filling, FitQuestion } from '../fillings/question';
import { MAKESPAN } from '../levels';
import type { Answer, Attempt } from '../method';
import { relax, type FillingShare } from './relaxation';

const COMPLETION_STEPS = 2 ** 15;
const INHERITED_PER_GROUP = 10;
const MOST_DETOURS = 8;

/** A search that pauses whenever its effort is exhausted, and is resumed with more. */
type Pausing<Result> = Generator<void, Result, Effort>;

/** Dives that each begin with the latest fillings of the one before. */
export function diver(): (question: FitQuestion) => Attempt<Filling[]> {
  let known: Filling[] = [];
  return (question) => {
    const latest = known.slice(-INHERITED_PER_GROUP * question.sizes.length);
    known = latest.flatMap(({ groups }) => refit(question, groups));
    return dive(question, known);
  };
}

/** The jobs as a filling of the kind of machine that they suit best, if any. */
function refit(question: FitQuestion, groups: number[]): Filling[] {
  const { sense, sizes, limits } = question;
  const work = groups.reduce((sum, group) => sum + sizes[group], 0);
  const kind =
    sense === MAKESPAN ? limits.findLastIndex((limit) => work <= limit) : limits.findIndex((limit) => work >= limit);
  return kind >= 0 && isAvailable(question, { kind, groups }) ? [{ kind, groups }] : [];
}

function dive(question: FitQuestion, known: Filling[]): Attempt<Filling[]> {
  let effort: Effort;

  function* solve(part: FitQuestion, known: Filling[]): Pausing<Answer<FillingShare[]>> {
    const attempt = relax(part, known);
    for (;;) {
      const answer = attempt(effort);
      if (answer !== 'unfinished') return answer;
      yield;
    }
  }

  /** Each choice but the first that the relaxation allows is a detour (Harvey and Ginsberg 1995). */
  function* descend(
    part: FitQuestion,
    known: Filling[],
    shares: FillingShare[],
    detours: number,
  ): Pausing<Filling[] | undefined> {
    for (const fixed of choicesOf(shares)) {
      const rest = without(part, fixed);
      if (!rest) continue;
      const completed = effort.lend(COMPLETION_STEPS, completeMachines(rest));
      if (typeof completed !== 'string') return [...fixed, ...completed];
      if (completed === 'impossible') continue;
      const stillKnown = known.filter((filling) => isAvailable(rest, filling));
      const restShares = yield* solve(rest, stillKnown);
      if (typeof restShares === 'string') continue;
      const found = yield* descend(rest, stillKnown, restShares, detours);
      if (found) return [...fixed, ...found];
      if (detours === 0) break;
      detours--;
    }
    return undefined;
  }

  function* search(): Pausing<Answer<Filling[]>> {
    const shares = yield* solve(question, known);
    if (typeof shares === 'string') return shares;
    for (let detours = 0; detours <= MOST_DETOURS; detours++) {
      const found = yield* descend(question, known, shares, detours);
      if (found) return found;
    }
    return 'unsuited';
  }

  const steps = search();
  return (given) => {
    effort = given;
    return steps.next().value ?? 'unfinished';
  };
}

/** The sets of fillings to fix, the most promising first: all whole amounts together, and then each filling alone. */
function choicesOf(shares: FillingShare[]): Filling[][] {
  const whole = shares.flatMap(({ filling, amount }) => new Array<Filling>(Math.floor(amount + 1e-4)).fill(filling));
  const alone = [...shares].sort((a, b) => b.amount - a.amount).map(({ filling }) => [filling]);
  return whole.length > 1 ? [whole, ...alone] : alone;
}

/** Undefined if the fillings use more jobs or machines than there are. */
function without(question: FitQuestion, fillings: Filling[]): FitQuestion | undefined {
  const jobCounts = [...question.jobCounts];
  const machineCounts = [...question.machineCounts];
  for (const { kind, groups } of fillings) {
    machineCounts[kind]--;
    for (const group of groups) jobCounts[group]--;
  }
  return [...jobCounts, ...machineCounts].some((count) => count < 0)
    ? undefined
    : { ...question, jobCounts, machineCounts };
}

/** A filling's groups come in order, so equal ones stand together. */
function isAvailable({ jobCounts, machineCounts }: FitQuestion, { kind, groups }: Filling): boolean {
  return machineCounts[kind] > 0 && groups.every((group, at) => groups[at + jobCounts[group]] !== group);
}
