const MOST_BYTES = 2 ** 26;

/** The states of a search that have failed, up to a fixed amount of memory. */
export class Failures {
  private readonly keys = new Set<string>();
  private readonly mostKeys: number;

  /** No count of jobs may pass these, and each of these is below 2^16. */
  constructor(private readonly mostCounts: number[]) {
    this.mostKeys = MOST_BYTES / (64 + mostCounts.length / 4);
  }

  /** The counts as digits in a mixed radix, packed into 16-bit characters. Different states have different keys. */
  keyOf(machinesLeft: number, counts: number[]): string {
    const characters = [machinesLeft, 0];
    let radix = 1;
    for (let group = 0; group < counts.length; group++) {
      const base = this.mostCounts[group] + 1;
      if (radix * base > 2 ** 16) {
        characters.push(0);
        radix = 1;
      }
      characters[characters.length - 1] += radix * counts[group];
      radix *= base;
    }
    return String.fromCharCode(...characters);
  }

  has(key: string): boolean {
    return this.keys.has(key);
  }

  add(key: string): void {
    if (this.keys.size < this.mostKeys) this.keys.add(key);
  }
}
