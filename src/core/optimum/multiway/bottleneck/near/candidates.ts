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

export function copyCandidate(from: Int32Array, at: number, to: Int32Array, toAt: number): void {
  to[toAt + EVENS] = from[at + EVENS];
  to[toAt + ODDS] = from[at + ODDS];
  to[toAt + KIND] = from[at + KIND];
  to[toAt + PLACE] = from[at + PLACE];
}

/** The place of a mask's lowest bit that is set. */
export function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}
