// The range of s over which a formula is derived.
import { ceil, floor, max, ONE, rational, type Rational } from '../../core/numbers/rational';
import { written } from '../syntax/cursor';
import { Mistake } from '../syntax/mistake';
import type { Node } from '../syntax/nodes';
import { isRounded } from './rounding';
import { readSpeed } from './scalars';
import type { Scope } from './scope';
import { fallingRange } from './sweep';

export interface SpeedRange {
  from: Rational;
  to: Rational;
  /** Whether an irrational end was moved outwards to a decimal. */
  isWidened: boolean;
}

const DEFAULT_RANGE: SpeedRange = { from: ONE, to: rational(4), isWidened: false };
const FASTEST = rational(1_000_000);
/** An irrational end is moved outwards to a multiple of this, and past the error of its 30 digits. */
const DECIMAL_PLACE = rational(1, 10n ** 9n);
const ROUNDING_ERROR = rational(1, 10n ** 15n);

export function readSpeedRange(node: Node | undefined, scope: Scope): SpeedRange {
  if (!node) return DEFAULT_RANGE;
  if (node.kind !== 'range') {
    const message = `formula needs a range of speeds, as in formula(s = 1..4). It was given ${written(scope, node)}. For one speed, use best or worst.`;
    throw new Mistake('not-a-range', message, node);
  }
  const from = readSpeed(node.from, scope);
  const to = readSpeed(node.to, scope);
  if (from.gt(to)) throw fallingRange(node, scope);
  if (from.equals(to))
    throw new Mistake('bad-range', 'This range holds just one speed. For that, use best or worst.', node);
  if (to.gt(FASTEST)) throw new Mistake('bad-range', 'A formula reaches at most to s = 1,000,000.', node.to);

  const [roundsFrom, roundsTo] = [from, to].map((end) => isRounded(scope.rounding, end));
  const below = DECIMAL_PLACE.mul(rational(floor(from.sub(ROUNDING_ERROR).div(DECIMAL_PLACE))));
  const above = DECIMAL_PLACE.mul(rational(ceil(to.add(ROUNDING_ERROR).div(DECIMAL_PLACE))));
  return { from: roundsFrom ? max(ONE, below) : from, to: roundsTo ? above : to, isWidened: roundsFrom || roundsTo };
}
