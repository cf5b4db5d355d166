// The settings that say which machines there are: m and speeds.
import { excerpt } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { commonDenominator } from '../../core/model/sizes';
import { formatRational, ONE, rational, ZERO, type Rational } from '../../core/numbers/rational';
import { Mistake, pinned, replacing } from '../syntax/mistake';
import type { Node } from '../syntax/nodes';
import { readNumber, readWhole } from './formula';
import { charge } from './meter';
import { describeValue, type Scope } from './scope';
import { forEachItem, readRange } from './series';
import { refuseRange, refuseSpeeds } from './several';
import type { Term } from './vocabulary';

export const MACHINE_COUNT_WORDS: Term[] = [{ name: 'file', doc: 'The number of machines that the job file states.' }];
export const SPEEDS_WORDS: Term[] = [{ name: 'none', doc: 'No list of speeds: `m` and `s` give the machines.' }];

function isWord(node: Node, word: string): boolean {
  return node.kind === 'name' && node.text.toLowerCase() === word;
}

function tooManyMachines(node: Node): Mistake {
  return new Mistake('too-many-machines', 'Too many machines: the limit is 10,000.', node);
}

export function readMachineCount(node: Node, scope: Scope): Rational {
  const count = readNumber(node, scope);
  if (count.gt(rational(LIMITS.machines))) throw tooManyMachines(node);
  if (count.equals(ONE)) {
    const message = 'One machine leaves a rule nothing to choose. Write m = 2 or more.';
    throw new Mistake('one-machine', message, node, replacing(node, '2'));
  }
  return rational(readWhole(node, 'm', 2, LIMITS.machines, scope));
}

export function readMachineSetting(node: Node, scope: Scope): Rational | 'file' {
  if (isWord(node, 'file')) return 'file';
  refuseRange('m', node, scope);
  refuseSpeeds('m is the number of machines', node, scope);
  return readMachineCount(node, scope);
}

/** Undefined for `none`. */
export function readSpeeds(list: Node, listScope: Scope): Rational[] | undefined {
  if (isWord(list, 'none')) return undefined;
  const speeds: Rational[] = [];
  let denominator = 1n;
  forEachItem(list, listScope, (item, scope) => {
    if (item.kind === 'named') {
      throw new Mistake('bad-value', 'Machines have no names: they are M1, M2 and so on. List the speeds alone.', item);
    }
    const own = readItemSpeeds(item.kind === 'repeat' ? item.size : item, scope);
    const copies = item.kind === 'repeat' ? readWhole(item.count, 'The count after x', 0, undefined, scope) : 1n;
    if (BigInt(speeds.length) + BigInt(own.length) * copies > LIMITS.machines) throw tooManyMachines(item);
    for (const speed of own) {
      for (let copy = 0; copy < copies; copy++) speeds.push(speed);
      pinned(item, () => {
        charge(scope.meter, ONE);
        denominator = commonDenominator(denominator, speed.d);
      });
    }
  });
  if (speeds.length >= 2) return speeds;
  const message = `speeds lists one speed for each machine, and at least two are needed, as in speeds = 1, 2, 3.`;
  throw new Mistake('one-machine', message, list);
}

/** One speed, or those of a range. */
function readItemSpeeds(formula: Node, scope: Scope): Rational[] {
  if (formula.kind !== 'range') {
    const speed = readNumber(formula, scope);
    if (speed.lte(ZERO)) throw idleMachine(formula, describeValue(scope, formula, speed));
    return [speed];
  }
  const { first, step, count } = readRange(formula, scope);
  if (count > LIMITS.machines) throw tooManyMachines(formula);
  const speeds = Array.from({ length: Number(count) }, (_, index) => rational(first + BigInt(index) * step));
  const idle = speeds.find((speed) => speed.lte(ZERO));
  if (idle) throw idleMachine(formula, excerpt(formatRational(idle)));
  return speeds;
}

function idleMachine(formula: Node, speed: string): Mistake {
  const message = `A speed must be above 0, not ${speed}. Leave out a machine that does no work.`;
  return new Mistake('bad-speed', message, formula);
}
