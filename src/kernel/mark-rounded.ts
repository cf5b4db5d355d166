// An irrational input is rounded, and the kernel then computes exactly, but for the rounded number. So whatever depends
// on it loses its exact value here, in any kind of result. A field that is not known to be independent counts as dependent.
import { parseRational, toNumber } from '../core/numbers/rational';
import type { Rounding } from '../language/meaning/rounding';
import type { Settings } from '../language/request';
import { isRecord } from '../results/damage';
import { fromBrief, isClosed, toQuantity, type Brief, type Quantity, type Range } from '../results/quantity';
import { withRoundedNumbers } from '../results/rounded';
import type { Result } from '../results/types';
import { roundedInputsOf } from './rounded-inputs';

/** Fields that hold whatever the jobs are. */
const OF_THE_QUESTION = new Set(['bound', 'knownBounds', 'computedBound', 'bestRatio', 'guarantee']);
const CERTIFICATE = /proof$/i;

const NO_PROOF_NOTE =
  'No proof is given, since it would be about the rounded number. For a proof about that number, declare it as a decimal.';

/** Whether a value, given by its exact text, depends on a rounded number. */
type Depends = (exact: string) => boolean;

export function markRounded(result: Result, settings: Settings): Result {
  // A formula is exact on the range that it states, and refuses rounded speeds.
  if (Object.keys(settings.rounded).length === 0 || result.kind === 'formula') return result;
  const bearing = result.settings.map(({ name }) => name);
  const { inQuestion, inJobs, numbers } = roundedInputsOf(settings, result.objective, bearing);
  const { rounded } = settings;
  const sizesDepend = inJobs || ('witness' in result && inQuestion);
  const isListed = settings.jobs?.kind === 'list' && !('witness' in result);
  const isRoundedSpeed = among(rounded.machines);
  const isRoundedSize: Depends = isListed && inJobs ? among(rounded.jobs) : () => sizesDepend;
  const loadDepends =
    (speed: Quantity): Depends =>
    () =>
      sizesDepend || isRoundedSpeed(speed.exact ?? '');

  const markField = (key: string, node: unknown, parent: Record<string, unknown>, inherited: Depends): unknown => {
    if (key === 'speeds' || key === 'speed' || key === 'speedRange') return mark(node, isRoundedSpeed);
    if (key === 's' || key === 'p') return mark(node, among(rounded[key]));
    if (key === 'noise') return mark(node, among(rounded.action));
    if (key === 'total') return mark(node, () => inJobs);
    if (key === 'size') return markSize(node, parent);
    if (key === 'ratio' && typeof node === 'string') return inherited(node) ? approximateBrief(node) : node;
    if (key === 'loads' || (key === 'machines' && Array.isArray(node))) {
      return (node as unknown[]).map((lane, machine) => mark(lane, loadDepends(result.speeds[machine])));
    }
    if (key === 'load' && 'speed' in parent) return mark(node, loadDepends(parent.speed as Quantity));
    return mark(node, OF_THE_QUESTION.has(key) ? () => inQuestion : inherited);
  };

  const markSize = (size: unknown, parent: Record<string, unknown>): unknown => {
    if (typeof size !== 'string') return mark(size, isRoundedSize);
    const value = parseRational(size);
    if (!value || !isRoundedSize(size)) return size;
    // A segment's size is a label, and a row's is a number.
    return 'share' in parent ? `≈${Number(toNumber(value).toPrecision(6))}` : approximateBrief(size);
  };

  const mark = (node: unknown, depends: Depends): unknown => {
    if (Array.isArray(node)) return node.map((item) => mark(item, depends));
    if (!isRecord(node)) return node;
    if ('exact' in node) return markQuantity(node as Quantity, depends);
    if (isRecord(node.low) && isRecord(node.high) && !('source' in node)) return markRange(node as Range, depends);
    return Object.fromEntries(Object.entries(node).map(([key, field]) => [key, markField(key, field, node, depends)]));
  };

  const dependsAtAll = inQuestion || inJobs;
  const marked = mark(dependsAtAll ? withoutCertificates(result) : result, () => dependsAtAll) as Result;
  const hasRoundedInput = [...marked.speeds, marked.s, marked.p].some((input) => input?.exact === null);
  return withRoundedNumbers(hasRoundedInput ? { ...marked, version: 2 } : marked, numbers);
}

function among(rounding: Rounding | undefined): Depends {
  return (exact) => rounding?.values.has(exact) === true;
}

/** Infinity has no float, and stays as it is. */
function markQuantity(quantity: Quantity, depends: Depends): Quantity {
  const { exact, approx } = quantity;
  return exact === null || exact === 'inf' || !depends(exact) ? quantity : { exact: null, approx };
}

/** An open range must stay open, though its ends may round to one float. */
export function markRange(range: Range, depends: Depends): Range {
  const marked = { low: markQuantity(range.low, depends), high: markQuantity(range.high, depends) };
  const { approx } = marked.high;
  if (isClosed(range) || !isClosed(marked) || approx === null) return marked;
  return { ...marked, high: { exact: null, approx: approx * (1 + Number.EPSILON) } };
}

/** Past the range of floats, the long exact text is all that can be saved. */
function approximateBrief(brief: Brief): Brief {
  return toQuantity(fromBrief(brief)).approx ?? brief;
}

/** A certificate would pass for a theorem about the irrational number, and it is none. */
function withoutCertificates(result: Result): Result {
  const keys = Object.keys(result).filter((key) => CERTIFICATE.test(key));
  if (keys.length === 0) return result;
  const emptied = { ...result, ...Object.fromEntries(keys.map((key) => [key, null])) };
  const notes = 'numerical' in result && result.numerical ? result.notes : [...result.notes, NO_PROOF_NOTE];
  return emptied.kind === 'best' ? { ...emptied, proof: [], proofRowCount: 0, notes } : { ...emptied, notes };
}
