// The high end: whatever the jobs and the optimal schedule are, no machine of the rule is further off than the claim.
import { OpenCases } from './cases';
import { speedClasses, type Claim } from './claim';
import { anyCounts, oppositeOf, treatsAlike, type CountBound, type CountTable } from './counts';
import { field, readCount, readFraction, readList, readMachine, readPerMachine } from './fields';
import { dividedBy, isBelow, largest, quoteFraction, addUp, times, whole, type Fraction } from './fractions';
import { malformed, refuted, undecided, type Clock } from './refusals';
import { layOutRule, type RuleLayout } from './rule';
import { chargesFor, weightsFit } from './weights';

/** A case that is not split further, and that some offline counts keep. */
export interface WeightedLeaf {
  /** Its place in the certificate, for a message. */
  name: string;
  table: CountTable;
  weights: Fraction[];
}

export function checkUpperProof(claim: Claim, upperProof: unknown): void {
  const { objective, speeds, high, clock } = claim;
  const optimumIsZero = claim.n < (objective === 'cover' ? speeds.length : 1);
  if (upperProof !== null && (high.bottom === 0n || optimumIsZero)) return;
  const rule = layOutRule(claim.rule, claim.n);
  if (upperProof === null) throw undecided('The high end was saved without its certificate.');
  if (objective === 'sum') return checkSum(claim, rule, upperProof);

  const classes = speedClasses(claim);
  const relation = objective === 'cover' ? 'atMost' : 'atLeast';
  for (const [machine, tree] of readPerMachine(upperProof, speeds.length, 'The upper proof').entries()) {
    const charges = chargesFor(machine, speeds.length);
    for (const { name, table, weights } of leavesOf(tree, machine, classes, clock)) {
      if (isBelow(high, ratioByWeights(claim, machine, weights))) {
        throw refuted(`${name}: its weights allow a ratio above the upper bound ${quoteFraction(high)}.`);
      }
      if (!weightsFit(table, { weights, charges, relation }, rule, clock)) {
        throw refuted(`${name}: its weights do not fit the jobs that the rule gives M${machine + 1}.`);
      }
    }
  }
}

/** Where the weights fit, the machine's work is at most (for covering, at least) OPT times weights · speeds. */
function ratioByWeights({ objective, speeds }: Claim, machine: number, weights: Fraction[]): Fraction {
  const work = addUp(weights.map((weight, other) => times(weight, speeds[other])));
  return objective === 'cover' ? dividedBy(speeds[machine], work) : dividedBy(work, speeds[machine]);
}

/** The optimum of the l_1 norm has every job on a fastest machine, so there are no cases to tell apart. */
function checkSum({ speeds, high, clock }: Claim, rule: RuleLayout, upperProof: unknown): void {
  if (readList(upperProof, 'The upper proof').length > 0)
    throw malformed('The upper proof', 'empty at p = 1', undefined);
  const allowance = dividedBy(high, largest(speeds));
  const weights = speeds.map(() => allowance);
  const charges = speeds.map((speed) => dividedBy(whole(1), speed));
  if (!weightsFit(anyCounts(speeds.length), { weights, charges, relation: 'atLeast' }, rule, clock)) {
    throw refuted(`On equal jobs, the rule has a ratio above the upper bound ${quoteFraction(high)}.`);
  }
}

/**
 * The leaves of one machine's saved tree. It throws unless they cover every offline schedule, up to an exchange of
 * machines that have the same entry in `classes`.
 */
export function* leavesOf(tree: unknown, machine: number, classes: number[], clock: Clock): Generator<WeightedLeaf> {
  const cases = new OpenCases(anyCounts(classes.length), clock);
  for (const [at, node] of readList(tree, `The upper proof for M${machine + 1}`).entries()) {
    const name = `The upper proof for M${machine + 1}, entry ${at + 1}`;
    const table = cases.allowed();
    if (field(node, 'weights') !== undefined) {
      if (table) yield { name, table, weights: readWeights(field(node, 'weights'), classes.length, name) };
      cases.settle();
      continue;
    }
    const atMost = readSplit(node, classes.length, name);
    const [first] = atMost;
    const isAlike = ({ machine: other }: CountBound): boolean =>
      classes[other] === classes[first.machine] && (!table || treatsAlike(table, other, first.machine));
    if (!atMost.every(isAlike)) throw refuted(`${name} takes machines together that are not alike.`);
    cases.split(atMost, [oppositeOf(first)]);
  }
  if (!cases.allSettled) throw refuted(`The upper proof for M${machine + 1} leaves a case open.`);
}

function readWeights(text: unknown, machineCount: number, name: string): Fraction[] {
  const what = `${name}: the weights`;
  if (text === '') throw refuted(`${name} has no weights, but its case is not empty.`);
  if (typeof text !== 'string') throw malformed(what, 'text such as "1/2, 2/3"', text);
  const parts = readPerMachine(text.split(', ', machineCount + 1), machineCount, what);
  return parts.map((part) => readFraction(part, what));
}

/** The bounds of a split's first case. */
function readSplit(node: unknown, machineCount: number, name: string): CountBound[] {
  const machines = readList(field(node, 'machines'), `${name}: the machines`);
  readCount(machines.length, `${name}: the number of machines`, 1, machineCount);
  const rank = readCount(field(node, 'rank'), `${name}: the rank`);
  const count = readCount(field(node, 'count'), `${name}: the count`);
  return machines.map((number) => {
    return { machine: readMachine(number, machineCount, `${name}: a machine`), rank, side: 'most', count };
  });
}
