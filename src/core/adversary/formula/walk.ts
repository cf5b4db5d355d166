// Where to search next. Wide gaps are halved, which finds the wide pieces first. Then the pieces grow from their edges,
// the widest first, so that what is left of a pile is one gap.
import { budgetOf, UNLIMITED, type Budget } from '../../budget';
import type { Rational } from '../../numbers/rational';
import { isPoint, pointInside, intervalWidth, type Interval } from './interval';
import { joinPieces } from './pieces';
import { solveAt, type Solved } from './solve';
import { approximateSurd, compareSurds, surdOf, type Surd } from './surd';
import type { Domain, FormulaQuestion, Piece } from './types';

type Start = 'middle' | 'from' | 'to';

interface Move {
  gap: Domain;
  start: Start;
  /** The part of the gap to search in. */
  part: Interval;
  /** About how wide a piece it may find. */
  promise: number;
}

/** A gap is halved while its size is above the first of these. A piece whose size is below the second is thin. */
const WIDE_GAP = 1 / 16;
const THIN_PIECE = 1 / 128;
/** A step past an edge is this part of the width of the pieces behind it, so it seldom jumps a piece. */
const STEP = 1 / 1024;
/** A step that lands in a piece this much thinner than the step has met a pile at its limit. */
const PILE_RATIO = 32;
/** On more than two machines, all the searches together get this many times the budget of one. */
export const BUDGETS_IN_ALL = 12;
/** There the searches start with little time, so that a hard point does not hold up the easy ones. */
const FIRST_SECONDS = 0.5;
const SECONDS_GROWTH = 6;
const MOST_SEARCHES_PER_PIECE = 10;

export class Walk {
  /** In rising order. */
  readonly pieces: Piece[] = [];
  /** All that can help to bound a gap. */
  readonly solved: Solved[] = [];
  reachedLimit = false;
  ranOutOfTime = false;

  /** The middles at which no piece was found, in rising order. */
  private readonly failures: Surd[] = [];
  private readonly blocked = { from: new Set<Surd>(), to: new Set<Surd>() };
  private readonly range: Interval;
  private readonly widths = new WeakMap<Piece, number>();
  private readonly time: Budget;
  /** The time that each search gets in this round. */
  private seconds: number;
  private searches = 0;

  constructor(private readonly question: FormulaQuestion) {
    this.range = { from: surdOf(question.from), to: surdOf(question.to) };
    const isTimed = question.speeds.lines.length > 2;
    this.seconds = isTimed ? Math.min(FIRST_SECONDS, question.seconds) : question.seconds;
    this.time = isTimed ? budgetOf(BUDGETS_IN_ALL * question.seconds) : UNLIMITED;
  }

  /** Each gap, with the number of pieces before it. */
  gaps(): { gap: Domain; place: number }[] {
    const gaps: { gap: Domain; place: number }[] = [];
    for (let place = 0; place <= this.pieces.length; place++) {
      const before: Piece | undefined = this.pieces[place - 1];
      const after: Piece | undefined = this.pieces[place];
      const gap = {
        from: before?.to ?? this.range.from,
        to: after?.from ?? this.range.to,
        includesFrom: !before?.includesTo,
        includesTo: !after?.includesFrom,
      };
      const isThere = (gap.includesFrom && gap.includesTo) || (gap.from !== gap.to && !isPoint(gap));
      if (isThere) gaps.push({ gap, place });
    }
    return gaps;
  }

  /** Makes one search, or starts a round. False if nothing is left to do. */
  advance(): boolean {
    const { question } = this;
    if (this.searches >= MOST_SEARCHES_PER_PIECE * (question.mostPieces + 10)) {
      this.reachedLimit = true;
      return false;
    }
    const moves = this.gaps().flatMap(({ gap, place }) => this.movesIn(gap, place));
    if (moves.length === 0) return this.startNextRound();
    this.ranOutOfTime = this.time.expired();
    if (this.ranOutOfTime) return false;
    const move = moves.reduce((best, next) => (next.promise > best.promise ? next : best));

    this.searches++;
    const solved = solveAt({ ...question, seconds: this.seconds }, pointOf(move), move.gap);
    const wanted = solved.piece && !this.isDeepInPile(solved.piece, move) ? solved.piece : undefined;
    const isKept = wanted ? this.insert(wanted) : false;
    if (!isPoint(move.gap) && (isKept || move.start === 'middle')) this.solved.push(solved);
    if (!isKept) this.giveUp(move, surdOf(solved.s));
    return true;
  }

  /** Opens again all that was given up, with more time for each search. False if they have had the whole budget. */
  private startNextRound(): boolean {
    if (this.reachedLimit || this.seconds >= this.question.seconds || this.gaps().length === 0) return false;
    this.seconds = Math.min(this.question.seconds, SECONDS_GROWTH * this.seconds);
    this.failures.length = 0;
    this.blocked.from.clear();
    this.blocked.to.clear();
    return true;
  }

  private movesIn(gap: Domain, place: number): Move[] {
    const behind = { from: this.pieces.slice(Math.max(0, place - 2), place), to: this.pieces.slice(place, place + 2) };
    const steps = (['from', 'to'] as const)
      .filter((start) => !this.blocked[start].has(gap[start]))
      .map((start): Move => {
        const widths = behind[start].map((piece) => this.widths.get(piece)!);
        return {
          gap,
          start,
          part: gap,
          promise: widths.length > 0 ? Math.max(...widths) : intervalWidth(gap) * WIDE_GAP,
        };
      });
    if (this.pieces.length >= this.question.mostPieces) return steps;

    const inside = this.failures.filter((s) => compareSurds(gap.from, s) < 0 && compareSurds(s, gap.to) < 0);
    const ends = [gap.from, ...inside, gap.to];
    const halvings = ends.slice(1).map((to, at): Move => {
      const part = { from: ends[at], to };
      return { gap, start: 'middle', part, promise: intervalWidth(part) };
    });
    return [...halvings.filter(({ part }) => this.sizeOf(part) > WIDE_GAP), ...steps];
  }

  /** Its width as a part of the range, or of its own start if that is less. */
  private sizeOf(interval: Interval): number {
    return intervalWidth(interval) / Math.min(intervalWidth(this.range), approximateSurd(interval.from));
  }

  /** Such a piece would only cut a gap in two. On two machines it costs little to find it again from an edge. */
  private isDeepInPile(piece: Piece, { gap, start }: Move): boolean {
    if (start === 'middle') return this.question.speeds.lines.length === 2 && this.sizeOf(piece) < THIN_PIECE;
    const jumped = start === 'from' ? { from: gap.from, to: piece.from } : { from: piece.to, to: gap.to };
    return intervalWidth(jumped) > PILE_RATIO * intervalWidth(piece);
  }

  /** Joins the piece with its neighbours where it can. False if that would leave more pieces than are asked for. */
  private insert(found: Piece): boolean {
    const { pieces, question } = this;
    let piece = found;
    let first = pieces.findLastIndex((other) => compareSurds(other.to, found.from) <= 0) + 1;
    let end = first;
    // `piece` stands for the new one and those from `first` up to `end`.
    for (;;) {
      const withBefore = first > 0 ? joinPieces(question, pieces[first - 1], piece) : undefined;
      const withAfter = !withBefore && end < pieces.length ? joinPieces(question, piece, pieces[end]) : undefined;
      if (withBefore) first--;
      else if (withAfter) end++;
      else break;
      piece = withBefore ?? withAfter!;
    }
    if (first === end && pieces.length >= question.mostPieces) {
      this.reachedLimit = true;
      return false;
    }
    this.widths.set(piece, intervalWidth(piece));
    pieces.splice(first, end - first, piece);
    return true;
  }

  private giveUp({ gap, start }: Move, s: Surd): void {
    if (start === 'middle') {
      this.failures.push(s);
      this.failures.sort(compareSurds);
    } else {
      this.blocked[start].add(gap[start]);
    }
  }
}

/** How far into its gap a move searches, as a part of the gap's width. */
function shareOf({ gap, promise }: Move): number {
  return Math.max(2 ** -40, STEP * Math.min(1, promise / intervalWidth(gap) || 1));
}

function pointOf(move: Move): Rational {
  if (move.start === 'middle') return pointInside(move.part, 1 / 2);
  return pointInside(move.gap, move.start === 'from' ? shareOf(move) : 1 - shareOf(move));
}
