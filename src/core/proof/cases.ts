// A certificate lists a tree of cases depth first. These are the cases that it has begun and not yet settled.
import { checkRoom, withBounds, type CountBound, type CountTable } from './counts';
import { refuted, type Clock } from './refusals';

export class OpenCases {
  /** The case in hand is last. One that no counts can keep is undefined. */
  private readonly tables: (CountTable | undefined)[];
  private rangesWaiting = 0;

  constructor(
    start: CountTable,
    private readonly clock: Clock,
  ) {
    this.tables = [start];
  }

  get allSettled(): boolean {
    return this.tables.length === 0;
  }

  /** The counts that the case in hand allows, with `bounds` assumed as well; undefined if there are none. */
  allowed(bounds: CountBound[] = []): CountTable | undefined {
    this.clock();
    if (this.allSettled) throw refuted('The certificate goes on after its last case is settled.');
    const table = this.tables.at(-1);
    return table && bounds.length > 0 ? withBounds(table, bounds, this.clock) : table;
  }

  /** Adds bounds to the case in hand. */
  keep(bounds: CountBound[]): void {
    this.tables[this.tables.length - 1] = this.allowed(bounds);
  }

  /** Replaces the case in hand with two. The first is taken up at once, and the second when that is settled. */
  split(first: CountBound[], second: CountBound[]): void {
    const inHand = this.allowed(first);
    this.keep(second);
    const waiting = this.tables.at(-1);
    this.rangesWaiting += waiting?.length ?? 0;
    checkRoom(this.rangesWaiting, waiting?.[0].least.length ?? 0);
    this.tables.push(inHand);
  }

  settle(): void {
    this.tables.pop();
    this.rangesWaiting -= this.tables.at(-1)?.length ?? 0;
  }
}
