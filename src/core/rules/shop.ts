// Machines that take jobs one by one. Each choice is exact, and looks at few of them even where there are thousands.
import TinyQueue from 'tinyqueue';
import { fastestFirst, wholeSpeeds, type Machines } from '../model/machines';
import { compareIntegers } from '../numbers/integers';

/** The machines of one speed, the least loaded on top. */
interface Group {
  speed: bigint;
  queue: TinyQueue<number>;
}

/** The groups form a binary tree, the faster ones to the left. */
interface Branch {
  /** The least loaded group below here; the faster one on a tie. */
  leastLoaded: Group;
  topSpeed: number;
  /** The load of `leastLoaded`, rounded. */
  load: number;
  children?: [Branch, Branch];
  parent?: Branch;
}

/** Floats closer than this may be in the wrong order. */
const ROUNDING = 1 + 1e-12;

export class Shop {
  private readonly work: bigint[];
  private readonly leaves = new Map<Group, Branch>();
  private readonly root: Branch;

  constructor(machines: Machines) {
    const speeds = wholeSpeeds(machines);
    this.work = speeds.map(() => 0n);
    const byWork = (a: number, b: number): number => compareIntegers(this.work[a], this.work[b]) || a - b;
    const groups: Group[] = [];
    for (const machine of fastestFirst(machines)) {
      const speed = speeds[machine];
      if (groups.at(-1)?.speed !== speed) groups.push({ speed, queue: new TinyQueue<number>([], byWork) });
      groups.at(-1)!.queue.push(machine);
    }
    this.root = this.branchOver(groups);
  }

  /** Returns the machine that got the job. */
  giveToLeastLoaded(size: bigint): number {
    return this.give(this.root.leastLoaded, size);
  }

  giveToFirstFinisher(size: bigint): number {
    const roughSize = Number(size);
    let best = this.root.leastLoaded;
    let bestEnd = this.roughEnd(best, size);
    const visit = (branch: Branch): void => {
      // No machine below here can finish before this. Past the range of floats it is NaN or ∞, and rules nothing out.
      const earliest = branch.load + roughSize / branch.topSpeed;
      if (Number.isFinite(earliest) && earliest > bestEnd * ROUNDING) return;
      if (branch.children) return branch.children.forEach(visit);
      if (!this.finishesBefore(branch.leastLoaded, best, size)) return;
      best = branch.leastLoaded;
      bestEnd = this.roughEnd(best, size);
    };
    if (this.root.children) visit(this.root);
    return this.give(best, size);
  }

  private branchOver(groups: Group[]): Branch {
    const branch: Branch = { leastLoaded: groups[0], topSpeed: Number(groups[0].speed), load: 0 };
    if (groups.length === 1) {
      this.leaves.set(groups[0], branch);
      return branch;
    }
    const half = groups.length >> 1;
    branch.children = [this.branchOver(groups.slice(0, half)), this.branchOver(groups.slice(half))];
    for (const child of branch.children) child.parent = branch;
    return branch;
  }

  private give(group: Group, size: bigint): number {
    const machine = group.queue.pop()!;
    this.work[machine] += size;
    group.queue.push(machine);

    const leaf = this.leaves.get(group)!;
    if (leaf.parent) leaf.load = this.roughEnd(group, 0n);
    for (let branch = leaf.parent; branch; branch = branch.parent) {
      const [left, right] = branch.children!;
      const lesser = this.isLessLoaded(right, left) ? right : left;
      branch.leastLoaded = lesser.leastLoaded;
      branch.load = lesser.load;
    }
    return machine;
  }

  private isLessLoaded(a: Branch, b: Branch): boolean {
    if (a.load * ROUNDING < b.load) return true;
    if (b.load * ROUNDING < a.load) return false;
    return this.finishesBefore(a.leastLoaded, b.leastLoaded, 0n);
  }

  private finishesBefore(a: Group, b: Group, size: bigint): boolean {
    const order = compareIntegers(this.workWith(a, size) * b.speed, this.workWith(b, size) * a.speed);
    return order === 0 ? a.speed > b.speed : order < 0;
  }

  private workWith(group: Group, size: bigint): bigint {
    return this.work[group.queue.peek()!] + size;
  }

  /** NaN, which no comparison trusts, where a term is past the range of floats. */
  private roughEnd(group: Group, size: bigint): number {
    const work = Number(this.workWith(group, size));
    const speed = Number(group.speed);
    return Number.isFinite(work) && Number.isFinite(speed) ? work / speed : NaN;
  }
}
