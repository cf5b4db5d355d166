// Branch and bound, largest job first. It is quick where sizes fall steeply or few jobs fit, and as it needs almost no
// memory, it is the method that finishes any instance in the end.
import { firstPassing } from '../../../numbers/order';
import { choose, groupsOf, type Group } from './bundles';
import { allowance, widthFactor, withLimit, withSum, type Packing, type PackingTask } from './packing';

const NODE_STEPS = 32;
const NODES_PER_CHECK = 64;
const MOST_GROUPS = 2 ** 17;

/** `count` jobs of the group at `index`, taken when `room` was left. */
interface Step {
  index: number;
  count: bigint;
  room: bigint;
}

export function searchDepthFirst({ jobs, total, effort, search }: PackingTask, known: Packing): Packing {
  const width = widthFactor(total);
  const groups = groupsOf(jobs, Math.min(MOST_GROUPS, effort / NODE_STEPS) / width);
  if (!groups) return known;
  const totalFrom = new Array<bigint>(groups.length + 1).fill(0n);
  for (let index = groups.length - 1; index >= 0; index--) {
    totalFrom[index] = totalFrom[index + 1] + groups[index].each * BigInt(groups[index].count);
  }
  const mayGoOn = allowance(search, effort);
  const path: Step[] = [];
  let index = 0;
  let room = known.limit;
  let leastRoom = known.limit - known.sum;
  let best: Step[] = [];
  let finished = false;
  for (let nodes = 1; !finished && (nodes % NODES_PER_CHECK !== 0 || mayGoOn()); nodes++) {
    search.spent += NODE_STEPS * width;
    index = firstFitting(groups, index, room);
    if (index < groups.length && room - totalFrom[index] < leastRoom) {
      const { each, count } = groups[index];
      const fitting = count === 1 ? 1n : room / each;
      const step = { index: index++, count: fitting < count ? fitting : BigInt(count), room };
      path.push(step);
      room -= step.count * each;
      continue;
    }
    if (room < leastRoom) [leastRoom, best] = [room, [...path]];
    const last = path.pop();
    finished = !last || leastRoom === 0n;
    if (!last) break;
    // One job fewer from the last group, unless even that and all smaller jobs cannot beat the best.
    const fewer = { ...last, count: last.count - 1n };
    [index, room] = [last.index + 1, last.room - fewer.count * groups[last.index].each];
    if (fewer.count > 0n && room - totalFrom[index] < leastRoom) path.push(fewer);
    else if (fewer.count > 0n) [index, room] = [groups.length, last.room];
  }
  const runs = best.map((step) => ({ start: groups[step.index].start, count: Number(step.count) }));
  const found = withSum(known, known.limit - leastRoom, () => choose(jobs.length, runs));
  return finished ? withLimit(found, found.sum) : found;
}

function firstFitting(groups: Group[], from: number, room: bigint): number {
  if (from < groups.length && groups[from].each <= room) return from;
  return firstPassing(from, groups.length, (index) => groups[index].each <= room);
}
