// Verifies a saved formula on its whole range, as docs/formulas.md specifies. It shares nothing with the search.
import type { Budget } from '../../budget';
import { field, readList } from '../fields';
import { malformed, refuted } from '../refusals';
import { readFormulaClaim, type FormulaClaim } from './claim';
import { checkFamily } from './families';
import { checkExcesses, checkSelection } from './paper';
import { checkSection, readSectionRules } from './sections';

/** A formula's claim as the checker read it. */
export interface FormulaText {
  of: 'best' | 'worst';
  objective: 'cover' | 'makespan';
  speeds: string[];
  /** Null for any number of jobs. */
  n: number | null;
  from: string;
  to: string;
  /** `qom`, `qom-printed` or one pattern. Null where the claim is about the patterns that the pieces and gaps name. */
  rule: string | null;
  pieceCount: number;
  gapCount: number;
  familyCount: number;
}

/** Throws an `InputError` for a formula that is damaged, wrong or cut. */
export function checkSavedFormula(saved: unknown, budget: Budget): FormulaText {
  const claim = readFormulaClaim(saved, budget);
  const rule = claim.of === 'worst' ? checkRuleInForce(claim, field(saved, 'rule')) : null;
  const families = readList(field(saved, 'families'), 'The families');
  for (const [at, family] of families.entries()) checkFamily(claim, family, `Family ${at + 1}`);
  checkExcesses(claim, field(saved, 'excesses'));
  checkLength(claim, saved);

  // A proof that was cut ends the check, so those that are there come first.
  const lacksProof = (section: { saved: unknown }): number => Number(field(section.saved, 'proof') === undefined);
  const sections = [...claim.pieces, ...claim.gaps].sort((a, b) => lacksProof(a) - lacksProof(b));
  for (const section of sections) checkSection(claim, section);

  return {
    of: claim.of,
    objective: claim.objective,
    speeds: field(saved, 'speedsInS') as string[],
    n: claim.n === Infinity ? null : claim.n,
    from: claim.from.text,
    to: claim.to.text,
    rule,
    pieceCount: claim.pieces.length,
    gapCount: claim.gaps.length,
    familyCount: families.length,
  };
}

/** Gives the rule that the pieces' patterns were shown to be, if there is one. */
function checkRuleInForce(claim: FormulaClaim, saved: unknown): string | null {
  const name = field(saved, 'name');
  const pattern = field(saved, 'pattern');
  const sections = [...claim.pieces, ...claim.gaps].filter(({ rules }) => rules.length > 0);
  if (name === 'qom' || name === 'qom-printed') {
    for (const section of sections)
      checkSelection(claim, section, readSectionRules(claim, section), name === 'qom-printed');
    return name;
  }
  if (pattern === null) return null;
  if (typeof pattern !== 'string') throw malformed("The rule's pattern", 'text or null', pattern);
  const stray = sections.find(({ rules }) => rules.some((rule) => rule !== pattern));
  if (stray) throw refuted(`${stray.name} is about another rule than the one in force.`);
  return pattern;
}

/** The decimals of the ends are known to agree with their exact values by now. */
function checkLength({ pieces }: FormulaClaim, saved: unknown): void {
  const endOf = (owner: unknown, end: string): number => field(field(owner, end), 'approx') as number;
  const length = pieces.reduce((sum, piece) => sum + endOf(piece.saved, 'to') - endOf(piece.saved, 'from'), 0);
  const stated = field(saved, 'provenLength');
  if (typeof stated === 'number' && Math.abs(stated - length) <= 1e-9 * endOf(saved, 'to')) return;
  throw malformed('The proven length', 'that of the pieces', stated);
}
