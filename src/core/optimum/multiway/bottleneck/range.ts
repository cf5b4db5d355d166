// The range that holds the optimum, narrowed by asking whether some limits can be kept.
import type { Assignment } from '../../../model/work';
import { larger, smaller } from '../../../numbers/order';
import type { Effort } from '../effort';
import { wholeSchedule, type Load, type WholeProblem, type WholeSchedule } from '../problem';
import { firstBound } from './bounds';
import { isBetter, keepsLimits, levelOf, levelPast, limitsAt, limitsToBeat, type Sense } from './levels';
import type { Attempt, Method } from './method';

type Prepared = ReturnType<Method>;
type Outcome = 'kept' | 'impossible' | 'open';

const QUESTION_STEPS = 3000;
const STEPS_PER_MACHINE = 300;
/** After a question that took fewer steps than this, the stride grows eightfold rather than double. */
const QUICK_STEPS = 2 ** 13;
/** While the bound is still rising towards a far best schedule, its own questions are the likelier to be answered. */
const FAR_BEST_SHARE = 1 / 16;
const MOST_OPEN_QUESTIONS = 3;
/** The first stride is no less than the width of the range over 2 to this power. */
const MOST_DOUBLINGS = 32n;

export class BottleneckRange {
  /** No schedule is better. */
  bound: Load;
  /** The value of `best`. */
  level: Load;
  /** How often either end has moved. */
  narrowings = 0;
  private readonly firstBound: Load;
  /** How far past the bound to ask next, as work on the fastest machine. */
  private stride = 0n;
  /** The method that answered last comes first. */
  private methods: Prepared[];
  /** The attempts at the latest open questions, by their limits. */
  private readonly open = new Map<string, Map<Prepared, Attempt>>();

  constructor(
    private readonly problem: WholeProblem,
    private readonly sense: Sense,
    public best: WholeSchedule,
    methods: Method[],
  ) {
    this.firstBound = firstBound(problem, sense);
    this.bound = this.firstBound;
    this.level = levelOf(sense, best.work, problem.speeds);
    this.methods = this.isClosed ? [] : methods.map((method) => method(problem, sense));
  }

  get isClosed(): boolean {
    return !isBetter(this.sense, this.bound, this.level);
  }

  /**
   * Whether the bound has come most of the way to the best schedule. A question between the two is then nearly as hard
   * as the one that would end the search.
   */
  private get isNearlyClosed(): boolean {
    const { firstBound: first, bound, level } = this;
    const left = (level.work * bound.speed - bound.work * level.speed) * first.speed;
    const done = (bound.work * first.speed - first.work * bound.speed) * level.speed;
    return BigInt(this.sense) * (done - left) > 0n;
  }

  /** Keeps a schedule unless it is worse than the best. */
  offer(schedule: WholeSchedule): void {
    const level = levelOf(this.sense, schedule.work, this.problem.speeds);
    if (isBetter(this.sense, this.level, level)) return;
    if (isBetter(this.sense, level, this.level)) this.narrowings++;
    this.best = schedule;
    this.level = level;
  }

  /** Asks questions, with `steps` for each method on each, until one at each end of the range stays open. */
  narrow(steps: number, effort: Effort): void {
    let isBoundStuck = false;
    let isBestStuck = false;
    const goesOn = (): boolean => !this.isClosed && !effort.exhausted;
    while (goesOn() && !(isBoundStuck && isBestStuck)) {
      if (!isBoundStuck) isBoundStuck = this.isNearlyClosed || this.strideFromBound(steps, effort) === 'open';
      if (isBestStuck || !goesOn()) continue;
      const isBoundOnItsWay = isBetter(this.sense, this.firstBound, this.bound) && !this.isNearlyClosed;
      const stepsToBeat = isBoundOnItsWay ? steps * FAR_BEST_SHARE : steps;
      isBestStuck = this.ask(limitsToBeat(this.sense, this.level, this.problem.speeds), stepsToBeat, effort) === 'open';
    }
  }

  /**
   * The bound is often right, and limits near it are quick to refute. So the strides from it start at 0, and grow until
   * limits are not refuted, or lie halfway along the range. Returns the last outcome.
   */
  private strideFromBound(steps: number, effort: Effort): Outcome {
    const { speeds } = this.problem;
    const sign = BigInt(this.sense);
    for (;;) {
      const { bound, level } = this;
      const gap = sign * (level.work * bound.speed - bound.work * level.speed);
      const halfway = (gap * speeds[0]) / (2n * level.speed * bound.speed);
      const stride = smaller(this.stride, halfway);
      const asked = { work: bound.work * speeds[0] + sign * stride * bound.speed, speed: bound.speed * speeds[0] };
      const stepsBefore = effort.left;
      const outcome = this.ask(limitsAt(this.sense, asked, speeds), steps, effort);
      if (outcome !== 'impossible' || this.isClosed) return outcome;
      const growth = stepsBefore - effort.left < QUICK_STEPS ? 8n : 2n;
      this.stride = larger(growth * stride, (halfway >> MOST_DOUBLINGS) + 1n);
      if (stride === halfway) return outcome;
    }
  }

  private ask(limits: bigint[], steps: number, effort: Effort): Outcome {
    const { open } = this;
    effort.spend(QUESTION_STEPS + STEPS_PER_MACHINE * limits.length);
    const key = limits.join();
    const attempts = open.get(key) ?? new Map<Prepared, Attempt>();
    open.delete(key);
    for (const method of this.methods) {
      if (effort.exhausted) break;
      const attempt = attempts.get(method) ?? method(limits);
      const answer = effort.lend(steps, attempt);
      const outcome = answer === 'unfinished' || answer === 'unsuited' ? 'open' : this.learn(limits, answer);
      if (outcome !== 'open') {
        this.methods = [method, ...this.methods.filter((other) => other !== method)];
        return outcome;
      }
      attempts.set(method, answer === 'unfinished' ? attempt : () => 'unsuited');
    }
    open.set(key, attempts);
    if (open.size > MOST_OPEN_QUESTIONS) open.delete([...open.keys()][0]);
    return 'open';
  }

  private learn(limits: bigint[], answer: Assignment | 'impossible'): Outcome {
    const { sense, problem } = this;
    if (answer === 'impossible') {
      this.bound = levelPast(sense, limits, problem.speeds);
      this.narrowings++;
      return answer;
    }
    const schedule = wholeSchedule(problem, answer);
    this.offer(schedule);
    // A schedule for coarse sizes may just miss the true limits.
    return keepsLimits(sense, schedule.work, limits) ? 'kept' : 'open';
  }
}
