// A derived formula as the fields of a saved result.
import type { UpperProof } from '../../core/adversary/certificates';
import type { Family } from '../../core/adversary/formula/families';
import type { Interval, ProofPart } from '../../core/adversary/formula/interval';
import { inLowestTerms, type Polynomial } from '../../core/adversary/formula/polynomial';
import { approximateSurd, simplifySurd, type Surd } from '../../core/adversary/formula/surd';
import type { AgainstAllRules, Domain, Gap, LinearAttack, Piece } from '../../core/adversary/formula/types';
import type { Pattern } from '../../core/model/pattern';
import { formatPattern } from '../../core/model/pattern-text';
import { openEndsOf } from '../open-ends';
import { polynomialText, quotientText } from '../polynomial-text';
import { toQuantity } from '../quantity';
import type { FormulaPoint, IntervalProof, OpenEnds, SavedFamily, SavedGap, SavedLinearAttack } from '../types';
import type { SavedLowerPart, SavedPiece, SavedQuotient } from '../types';
import { savedCases } from './save';
import { savedBound } from './save-steps';

/** Longer runs are written `[21]^9`, which shows how the rules of a family grow. */
const LONGEST_PLAIN_RUN = 8n;

export function savedRule(rule: Pattern): string {
  return formatPattern(rule, LONGEST_PLAIN_RUN);
}

/** `5/4`, `1+sqrt(3)`, `(2+4*sqrt(2))/7`. */
function surdText(surd: Surd): string {
  const { whole, factor, radicand, divisor } = simplifySurd(surd);
  const over = divisor === 1n ? '' : `/${divisor}`;
  if (factor === 0n) return `${whole}${over}`;
  const size = factor < 0n ? -factor : factor;
  const root = `${size === 1n ? '' : `${size}*`}sqrt(${radicand})`;
  if (whole === 0n) return `${root}${over}`;
  const sum = `${whole}${factor < 0n ? '-' : '+'}${root}`;
  return over ? `(${sum})${over}` : sum;
}

export function savedPoint(surd: Surd): FormulaPoint {
  return { exact: surdText(surd), approx: approximateSurd(surd) };
}

export function savedEnds({ from, to }: Interval): { from: FormulaPoint; to: FormulaPoint } {
  return { from: savedPoint(from), to: savedPoint(to) };
}

export function savedQuotient(top: Polynomial, bottom: Polynomial): SavedQuotient {
  return { numerator: top.map(String), denominator: bottom.map(String) };
}

export function linearText(line: Polynomial, divisor: bigint): string {
  const [top, [bottom]] = inLowestTerms([line, [divisor]]);
  return quotientText(polynomialText(top, 's'), `${bottom}`);
}

function savedOpenEnds({ includesFrom, includesTo }: Domain): { open?: OpenEnds } {
  const open = openEndsOf(includesFrom, includesTo);
  return open ? { open } : {};
}

function savedAttack({ machine, groups, dust, divisor }: LinearAttack): SavedLinearAttack {
  const jobs = groups.map(({ size, offline }) => {
    const count = offline.reduce((sum, onMachine) => sum + onMachine);
    return linearText(size, divisor) + (count === 1 ? '' : ` x ${count}`);
  });
  return {
    machine: machine + 1,
    jobs: jobs.join(', '),
    offline: groups.map(({ offline }) => offline.join('+')).join(', '),
    ...(dust && { dust: dust.map((work) => linearText(work, divisor)).join(', ') }),
  };
}

function savedLower(proof: AgainstAllRules<LinearAttack>): SavedLowerPart {
  if ('rows' in proof) return { rows: proof.rows.map(({ prefix, attack }) => ({ prefix, ...savedAttack(attack) })) };
  const steps = proof.steps.map((step) => {
    if (step.kind === 'impossible') return step;
    if (step.kind === 'attack') return { ...step, attack: savedAttack(step.attack) };
    const bound = savedBound(step.bound);
    return step.kind === 'split' ? { ...step, bound } : { ...step, bound, attack: savedAttack(step.attack) };
  });
  return { steps };
}

function savedUpper(proof: UpperProof | undefined): IntervalProof['upper'][number] {
  return { cases: proof?.map(savedCases) ?? [] };
}

function savedParts<Proof, Saved>(
  parts: ProofPart<Proof>[],
  save: (proof: Proof) => Saved,
): (Saved & { upTo?: string })[] {
  return parts.map(({ to, proof }, at) => ({ ...(at < parts.length - 1 && { upTo: surdText(to) }), ...save(proof) }));
}

export function savedPiece(piece: Piece): SavedPiece {
  const witnesses = savedParts(piece.witnesses, savedAttack);
  const instances = witnesses.map(({ jobs, dust }) => [jobs, dust ? 'dust' : ''].filter(Boolean).join(', '));
  return {
    ...savedEnds(piece),
    ...savedOpenEnds(piece),
    ...savedQuotient(piece.ratio.top, piece.ratio.bottom),
    rule: savedRule(piece.rule),
    instance: instances.join('; then '),
    proof: {
      witnesses,
      lower: savedParts(piece.lowerProofs, savedLower),
      upper: savedParts(piece.upperProofs, savedUpper),
    },
  };
}

export function savedGap(gap: Gap): SavedGap {
  return {
    ...savedEnds(gap),
    low: toQuantity(gap.low),
    high: toQuantity(gap.high),
    rules: gap.bounding.map(({ rule }) => savedRule(rule)),
    proof: {
      witnesses: savedParts(gap.witnesses, savedAttack),
      lower: savedParts(gap.lowerProofs, savedLower),
      upper: gap.bounding.map(({ upperProof }) => savedUpper(upperProof)),
    },
  };
}

/** `cornerNames` has a letter for each line. */
export function savedFamily({ members, falls, firstK, lines, limit }: Family, cornerNames: string[]): SavedFamily {
  const rising = falls ? members.toReversed() : members;
  return {
    ...savedEnds({ from: rising[0].from, to: rising.at(-1)!.to }),
    pieceCount: members.length,
    falls,
    firstK,
    lines: lines.map(({ coefficients, corner }, line) => {
      const [topConstant, topSlope, bottomConstant, bottomSlope] = coefficients.map((inK) => inK.map(String));
      return {
        numerator: [topConstant, topSlope],
        denominator: [bottomConstant, bottomSlope],
        ...savedOpenEnds(members[line]),
        cornerName: cornerNames[line],
        corner: corner ? savedQuotient(corner[0], corner[1]) : null,
      };
    }),
    limit: limit ? savedPoint(limit) : null,
  };
}
