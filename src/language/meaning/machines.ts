// The settings that say which machines there are: m and speeds.
import { LIMITS } from '../../core/limits';
import { commonDenominator } from '../../core/model/sizes';
import { ONE, rational, ZERO, type Rational } from '../../core/numbers/rational';
import { written } from '../syntax/cursor';
import { Mistake, pinned, replacing } from '../syntax/mistake';
import { itemsOf, type Node } from '../syntax/nodes';
import { readNumber, readWhole } from './formula';
import { charge } from './meter';
import { describeValue, type Scope } from './scope';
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
  if (node.kind === 'list' && !/^[\d.]+,\d+$/.test(written(scope, node))) {
    const message = `m is the number of machines. For their speeds, write speeds = ${written(scope, node)}.`;
    throw new Mistake('not-a-number', message, node);
  }
  const count = readNumber(node, scope);
  if (count.gt(rational(LIMITS.machines))) throw tooManyMachines(node);
  if (count.equals(ONE)) {
    const message = 'One machine leaves a rule nothing to choose. Write m = 2 or more.';
    throw new Mistake('one-machine', message, node, replacing(node, '2'));
  }
  return rational(readWhole(node, 'm', 2, LIMITS.machines, scope));
}

export function readMachineSetting(node: Node, scope: Scope): Rational | 'file' {
  return isWord(node, 'file') ? 'file' : readMachineCount(node, scope);
}

/** Undefined for `none`. */
export function readSpeeds(node: Node, scope: Scope): Rational[] | undefined {
  if (isWord(node, 'none')) return undefined;
  const speeds: Rational[] = [];
  let denominator = 1n;
  for (const item of itemsOf(node)) {
    const { speed, count } = readSpeedGroup(item, scope);
    if (BigInt(speeds.length) + count > LIMITS.machines) throw tooManyMachines(item);
    for (let copy = 0; copy < count; copy++) speeds.push(speed);
    pinned(item, () => {
      charge(scope.meter, ONE);
      denominator = commonDenominator(denominator, speed.d);
    });
  }
  if (speeds.length >= 2) return speeds;
  const message = `speeds lists one speed for each machine, and at least two are needed, as in speeds = 1, 2, 3.`;
  throw new Mistake('one-machine', message, node);
}

function readSpeedGroup(item: Node, scope: Scope): { speed: Rational; count: bigint } {
  if (item.kind === 'named') {
    throw new Mistake('bad-value', 'Machines have no names: they are M1, M2 and so on. List the speeds alone.', item);
  }
  const formula = item.kind === 'repeat' ? item.size : item;
  const speed = readNumber(formula, scope);
  if (speed.lte(ZERO)) {
    const message = `A speed must be above 0, not ${describeValue(scope, formula, speed)}. Leave out a machine that does no work.`;
    throw new Mistake('bad-speed', message, formula);
  }
  const count = item.kind === 'repeat' ? readWhole(item.count, 'The count after x', 0, undefined, scope) : 1n;
  return { speed, count };
}
