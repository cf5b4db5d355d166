// Which spot of a figure the pointer or a key means.
import { clamp, type Spot } from '../../src/views/chart/drawing';

const POINT_REACH = 40;
const BOX_REACH = 4;

/** The index of the nearest spot, if one is in reach. */
export function spotNear(spots: Spot[], x: number, y: number): number | undefined {
  let nearest: number | undefined;
  let least = Infinity;
  for (const [index, spot] of spots.entries()) {
    const distance = Math.hypot(x - clamp(x, spot.x, spot.x + spot.width), y - clamp(y, spot.y, spot.y + spot.height));
    if (distance < least && distance <= (spot.width === 0 ? POINT_REACH : BOX_REACH)) {
      nearest = index;
      least = distance;
    }
  }
  return nearest;
}

const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** Undefined for a key that does not move. */
export function spotAfterKey(key: string, current: number | undefined, count: number): number | undefined {
  if (!Object.hasOwn(STEPS, key) || count === 0) return undefined;
  return clamp((current ?? -1) + STEPS[key], 0, count - 1);
}
