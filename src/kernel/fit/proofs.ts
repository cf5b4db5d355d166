// Half a certificate proves nothing, so one that is too long to save is left out whole.
import type { BestResult, Result, WorstResult } from '../../results/types';

/** Leaving out less than this would cost a check, and gain little room. */
const FEWEST_BYTES_TO_GAIN = 10_000;

type Claimed = WorstResult | BestResult;

/** Whether it claims a ratio at one choice of speeds. */
export function isPointClaim(result: Result): result is Claimed {
  return result.kind === 'worst' || result.kind === 'best';
}

export function hasCertificates(result: Result): boolean {
  return isPointClaim(result) || result.kind === 'formula';
}

/** Each way to gain room, with what it loses. The parts that people read come last. */
function lossesOf(result: Claimed): { name: string; without: Partial<Claimed> }[] {
  const upper = { name: 'The certificate of the upper bound', without: { upperProof: null } };
  if (result.kind === 'best') return [upper, { name: 'The proof of the lower bound', without: { lowerProof: null } }];
  const witness = result.witness.map(({ size, count }) => ({ size, count }));
  return [
    upper,
    { name: 'The whole pattern', without: { wholePattern: undefined } },
    { name: 'The certificate of the lower bound', without: { limitProof: null, witness } },
  ];
}

export function withoutLongCertificates(
  result: Claimed,
  bytesOf: (value: object) => number,
  mostBytes: number,
): Claimed {
  let fitted = result;
  let bytes = bytesOf(result);
  for (const { name, without } of lossesOf(result)) {
    if (bytes <= mostBytes) break;
    const lost = Object.keys(without).map((key) => [key, result[key as keyof Claimed]]);
    const gain = bytesOf(Object.fromEntries(lost)) - bytesOf(without);
    if (gain < FEWEST_BYTES_TO_GAIN) continue;
    const note = `${name} is too long to save in a notebook; Check and the JSON export have it whole.`;
    fitted = { ...fitted, ...without, notes: [...fitted.notes, note], cut: true } as Claimed;
    bytes -= gain;
  }
  return fitted;
}
