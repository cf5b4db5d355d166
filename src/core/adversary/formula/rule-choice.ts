// A rule whose pattern may change with s. It says where it changes; nothing here knows its ratio.
import { fastestFirst, pairOf } from '../../model/machines';
import { layOut, machinesIn, patternOf, renameMachines, sequenceOf, type Pattern } from '../../model/pattern';
import { TWO, type Rational } from '../../numbers/rational';
import { lsv } from '../../rules/lsv';
import { procedure, type ProcedureSelection } from '../../rules/procedure';
import { proportional } from '../../rules/proportional';
import { mirrorPattern } from '../mirror';
import { minus, scaled, type Polynomial } from './polynomial';
import { machinesAt, type LinearSpeeds } from './speeds';

export interface RuleChoice {
  /** The pattern stays the same wherever all the conditions are above 0. */
  at(s: Rational): { pattern: Pattern; conditions: Polynomial[] };
  /** Patterns that bracket, in each machine's count of the first k jobs, all that it takes from one s to another. */
  bracket?(from: Rational, to: Rational): Pattern[] | undefined;
}

export function fixedChoice(pattern: Pattern): RuleChoice {
  return { at: () => ({ pattern, conditions: [] }) };
}

/** Any procedure with a lower k brackets the later ones, so a bracket need not be longer than this one. */
const LAST_BRACKETING_PROCEDURE = 1000n;

/** `qom` or `qom-printed`. From some k on, the procedures place n jobs alike, and the first of them stands for all. */
export function procedureChoice(
  speeds: LinearSpeeds,
  selection: ProcedureSelection,
  n: number | undefined,
): RuleChoice {
  const lastDistinct = n === undefined ? undefined : BigInt(Math.max(1, Math.ceil((n - 3) / 2)));
  const select = (ratio: Rational): bigint => {
    const k = selection.select(ratio);
    return lastDistinct !== undefined && k > lastDistinct ? lastDistinct : k;
  };
  const endOf = (k: bigint): Rational => (k === lastDistinct ? TWO : selection.startOf(k + 1n));
  const pairAt = (s: Rational): { s: Rational; mirrored: boolean } => pairOf(machinesAt(speeds, s))!;
  return {
    at(s) {
      const pair = pairAt(s);
      const k = select(pair.s);
      const [slow, fast] = pair.mirrored ? speeds.lines.toReversed() : speeds.lines;
      const atLeast = (ratio: Rational): Polynomial => minus(scaled(fast, ratio.d), scaled(slow, ratio.n));
      return {
        pattern: pair.mirrored ? mirrorPattern(procedure(k)) : procedure(k),
        conditions: k === 0n ? [atLeast(TWO)] : [atLeast(selection.startOf(k)), scaled(atLeast(endOf(k)), -1n)],
      };
    },
    // As k rises, M1's count of the first jobs only falls, towards its count under 211(21).
    bracket(from, to) {
      const [first, last] = [pairAt(from), pairAt(to)].sort((a, b) => a.s.compare(b.s));
      if (first.mirrored !== last.mirrored) return undefined;
      const [firstK, lastK] = [select(first.s), select(last.s)];
      const patterns = [procedure(firstK < LAST_BRACKETING_PROCEDURE ? firstK : LAST_BRACKETING_PROCEDURE)];
      if (firstK > 0n) {
        const isNear = lastK > 0n && lastK <= LAST_BRACKETING_PROCEDURE;
        patterns.push(isNear ? procedure(lastK) : patternOf('211', '21'));
        if (lastK === 0n) patterns.push(procedure(0n));
      }
      return first.mirrored ? patterns.map(mirrorPattern) : patterns;
    },
  };
}

/** A pattern whose M2 is the faster of two machines, whichever that is. */
export function pairChoice(speeds: LinearSpeeds, pattern: Pattern): RuleChoice {
  const [first, second] = speeds.lines;
  return {
    at(s) {
      if (pairOf(machinesAt(speeds, s))!.mirrored)
        return { pattern: mirrorPattern(pattern), conditions: [minus(first, second)] };
      return { pattern, conditions: [minus(second, first)] };
    },
  };
}

/** It changes where two machines change places in the order of speed. */
export function lsvChoice(speeds: LinearSpeeds): RuleChoice {
  return {
    at(s) {
      const order = fastestFirst(machinesAt(speeds, s));
      const conditions = order.slice(1).map((machine, at) => minus(speeds.lines[order[at]], speeds.lines[machine]));
      return { pattern: renameMachines(lsv(order.length), order), conditions };
    },
  };
}

/** On n equal jobs, it changes where two of their finishing times change places. */
export function proportionalChoice(speeds: LinearSpeeds, n: number): RuleChoice {
  const { lines } = speeds;
  return {
    at(s) {
      const ranks = sequenceOf(layOut(proportional(machinesAt(speeds, s), n), n));
      const withNextJob = lines.map(() => 1n);
      const conditions = machinesIn(ranks).flatMap((chosen) => {
        const leads = lines.map((line, other) =>
          minus(scaled(lines[chosen], withNextJob[other]), scaled(line, withNextJob[chosen])),
        );
        withNextJob[chosen]++;
        return leads;
      });
      return { pattern: patternOf(ranks, ''), conditions };
    },
  };
}
