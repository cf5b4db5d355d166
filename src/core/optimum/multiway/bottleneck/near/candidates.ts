// Lists of candidates in flat arrays, for the inner loops of the exact cover.

/** A subset as a filling for one kind of machine. The masks are those of a `Listing`. */
export interface Candidate {
  kind: number;
  waste: number;
  evens: number;
  odds: number;
}

/** A list holds these four numbers for each candidate, in order of waste. The place is that among all candidates. */
export const EVENS = 0;
export const ODDS = 1;
export const KIND = 2;
export const PLACE = 3;
export const STRIDE = 4;

export function listOf(sorted: Candidate[]): Int32Array {
  const list = new Int32Array(STRIDE * sorted.length);
  sorted.forEach(({ evens, odds, kind }, place) => {
    list[STRIDE * place + EVENS] = evens;
    list[STRIDE * place + ODDS] = odds;
    list[STRIDE * place + KIND] = kind;
    list[STRIDE * place + PLACE] = place;
  });
  return list;
}

/** Whether each job of the masks is in some candidate. */
export function holdsAll(list: Int32Array, end: number, evens: number, odds: number): boolean {
  for (let at = 0; at < end && (evens | odds) !== 0; at += STRIDE) {
    evens &= ~list[at + EVENS];
    odds &= ~list[at + ODDS];
  }
  return (evens | odds) === 0;
}

/** Counts the candidates that hold each job. A job's place in `holders` is its bit, plus 32 if it is odd. */
export function countHolders(list: Int32Array, end: number, holders: Int32Array): void {
  holders.fill(0);
  for (let at = 0; at < end; at += STRIDE) {
    for (let bits = list[at + EVENS]; bits !== 0; bits &= bits - 1) holders[31 - Math.clz32(bits & -bits)]++;
    for (let bits = list[at + ODDS]; bits !== 0; bits &= bits - 1) holders[63 - Math.clz32(bits & -bits)]++;
  }
}

/**
 * Copies the candidates that share no job with the chosen one. Those of its kind are left out before `kindFrom`.
 * Returns the copy's end.
 */
export function keepDisjoint(
  list: Int32Array,
  end: number,
  chosen: number,
  kindFrom: number,
  copy: Int32Array,
): number {
  const evens = list[chosen + EVENS];
  const odds = list[chosen + ODDS];
  const kind = list[chosen + KIND];
  let copyEnd = 0;
  for (let at = 0; at < end; at += STRIDE) {
    if (((list[at + EVENS] & evens) | (list[at + ODDS] & odds)) !== 0) continue;
    if (at < kindFrom && list[at + KIND] === kind) continue;
    copy[copyEnd + EVENS] = list[at + EVENS];
    copy[copyEnd + ODDS] = list[at + ODDS];
    copy[copyEnd + KIND] = list[at + KIND];
    copy[copyEnd + PLACE] = list[at + PLACE];
    copyEnd += STRIDE;
  }
  return copyEnd;
}
