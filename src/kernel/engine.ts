// The part of the kernel that computes. It runs in a worker, and never yields while it searches.
import { budgetOf, type Budget } from '../core/budget';
import { placed, toProblem, type Problem } from '../core/errors';
import { CHECK_SECONDS, examine, type Examination } from '../core/proof/examine';
import type { JobFile } from '../jobs/types';
import { requestsOf } from '../language/program';
import type { Request } from '../language/request';
import { sweepPoint, type SweepPoint } from './actions/sweep/point';
import { handlerOf } from './actions/table';
import { fitFor } from './fit/fit';
import { hasCertificates } from './fit/proofs';
import { markRounded } from './mark-rounded';
import { isClosed } from '../results/quantity';
import type { Result } from '../results/types';
import { openSession, type Memory, type Session } from './session';
import type { FileFacts, RunHooks, Submission } from './submission';
import type { Task, TaskFor } from './task';

export interface Engine {
  /** Compiles the cells and reads the job file. */
  open(submission: Submission): Promise<Problem | undefined>;
  /** Publishes each result of the open submission. A sweep comes as an empty frame. */
  answer(glance: boolean): Problem | undefined;
  /** Points of the sweep in `slot`: the first of `indices`, and as many more as take little time. */
  sweep(slot: number, indices: number[]): SweepPoint[];
  /** Runs the proof checker on a `worst` or a `best`. It needs no open submission. */
  check(result: Result): Examination;
}

export interface EngineHost {
  readFile: RunHooks['readFile'];
  /** Called by `open`, where a job file is in force. */
  noteFile?(facts: FileFacts): void;
  /** A slot is one action for one objective; they count from 0 in the order shown. */
  publish(slot: number, result: Result, uncut?: Result): void;
}

/** Decides which reports of progress are worth making. The runner's throttle is one. */
export interface Pace {
  /** Runs `update`, unless the last one was a moment ago. */
  offer(update: () => void): void;
  /** Forgets the updates so far: none of them runs after this, and the next one runs at once. */
  reset(): void;
}

const NO_PROGRESS: Pace = { offer: () => undefined, reset: () => undefined };
const GLANCE_SECONDS = 0.03;
/** The time after which a batch of a sweep's points is handed back, whole or not. */
const BATCH_SECONDS = 0.05;

type Slot = Task & Pick<Request, 'place' | 'notes'>;

export function createEngine(host: EngineHost, pace: Pace = NO_PROGRESS): Engine {
  const memory: Memory = { optima: new Map(), bestRules: new Map() };
  let slots: Slot[] = [];
  return {
    async open(submission) {
      slots = [];
      try {
        const session = await openSession(submission, (path) => host.readFile(path), memory);
        if (session.file) host.noteFile?.(factsOf(session.file.content));
        slots = slotsOf(session);
        return undefined;
      } catch (error) {
        return toProblem(error);
      }
    },
    answer(glance) {
      for (const group of byAction(slots)) {
        try {
          const unsettled = group.filter((task) => !(glance && settledAtAGlance(task, slots.indexOf(task), host)));
          for (const task of unsettled) answerInFull(task, slots.indexOf(task), host, pace);
        } catch (error) {
          return toProblem(placed(error, group[0].place));
        }
      }
      return undefined;
    },
    sweep(slot, indices) {
      const points: SweepPoint[] = [];
      const slice = budgetOf(BATCH_SECONDS);
      for (const index of indices) {
        const point = sweepPoint(slots[slot] as TaskFor<'sweep'>, index);
        points.push(
          'problem' in point
            ? { problem: { ...point.problem, place: point.problem.place ?? slots[slot].place } }
            : point,
        );
        if (slice.expired()) break;
      }
      return points;
    },
    check: (result) => examine(result, budgetOf(CHECK_SECONDS)),
  };
}

function factsOf(file: JobFile): FileFacts {
  const declared = (['s', 'p', 'm', 'speeds'] as const).filter((name) => file[name] !== undefined);
  return { declared, statedMachines: file.statedMachines };
}

function slotsOf(session: Session): Slot[] {
  const { only } = session.submission;
  const slots = requestsOf(session.program, session.outside).flatMap(({ action, settings, place, notes }, index) =>
    settings.objectives.map((objective): Slot => {
      const budget = (): Budget => budgetOf(settings.budget);
      return {
        session,
        action,
        index,
        objective,
        settings,
        place,
        notes,
        budget,
        report: () => undefined,
        show: () => undefined,
      };
    }),
  );
  return slots.filter(({ index, objective }) => !only || (index === only.action && objective.name === only.objective));
}

function byAction(slots: Slot[]): Slot[][] {
  const groups = new Map<number, Slot[]>();
  for (const slot of slots) groups.set(slot.index, [...(groups.get(slot.index) ?? []), slot]);
  return [...groups.values()];
}

/** A sweep is fitted by the runner, which fills it. */
function publishFitted(task: Slot, slot: number, host: EngineHost, computed: Result): void {
  const { submission } = task.session;
  const result = markRounded({ ...computed, notes: [...task.notes, ...computed.notes] }, task.settings);
  const fitted = result.kind === 'sweep' ? result : fitFor(submission, result);
  const keepsUncut = submission.keepsCertificates && hasCertificates(result) && fitted !== result;
  host.publish(slot, fitted, keepsUncut ? result : undefined);
}

/** Shows a first picture for every objective before any long search starts. Most small questions end here. */
function settledAtAGlance(task: Slot, slot: number, host: EngineHost): boolean {
  const handler = handlerOf(task.action);
  if (!handler.glance) return false;
  const budget = budgetOf(Math.min(GLANCE_SECONDS, task.settings.budget));
  // What so short a search finds must not be remembered as the work of the whole budget.
  const { memory } = task.session;
  const session: Session = { ...task.session, memory: { ...memory, bestRules: new Map(memory.bestRules) } };
  const result = handler.run({ ...task, session, budget: () => budget });
  const settled = !budget.expired() && isFinal(result);
  publishFitted(task, slot, host, settled ? result : { ...result, status: 'running' });
  return settled;
}

/** Whether more time could not improve on it. */
function isFinal(result: Result): boolean {
  return 'proven' in result ? result.proven : !('ratio' in result) || isClosed(result.ratio);
}

function answerInFull(task: Slot, slot: number, host: EngineHost, pace: Pace): void {
  const publish = (result: Result): void => publishFitted(task, slot, host, result);
  const show: Task['show'] = (result) => publish({ ...result, status: 'running' });
  const report: Task['report'] = (draft) => pace.offer(() => show(draft()));
  try {
    publish(handlerOf(task.action).run({ ...task, report, show }));
  } finally {
    pace.reset();
  }
}
