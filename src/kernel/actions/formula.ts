import { findFamilies, type Family } from '../../core/adversary/formula/families';
import { fitsAt } from '../../core/adversary/formula/fit';
import { deriveFormula } from '../../core/adversary/formula/formula';
import { surdOf } from '../../core/adversary/formula/surd';
import type { Formula, FormulaQuestion } from '../../core/adversary/formula/types';
import { BUDGETS_IN_ALL } from '../../core/adversary/formula/walk';
import { a, b } from '../../core/bounds/cover';
import { memoized } from '../../core/memoized';
import { linearText, savedEnds, savedFamily, savedGap, savedPiece } from '../../results/claims/save-formula';
import type { FormulaResult, SavedFamily } from '../../results/types';
import { commonOf, pastThePaper, settingsBut } from '../common';
import { excessesOverTheorem } from './formula-excess';
import { askedBy, type Asked, type FormulaTask } from './formula-question';

/** For the corners of families. The paper has a and b, and r, s and k are taken too. */
const CORNER_LETTERS = 'tuvwxyzcdefghijlmnopq';

const WIDENED_NOTE =
  'An end of the range is irrational. It was moved outwards to nine decimals, so the formula covers all of it.';

export function formula(task: FormulaTask): FormulaResult {
  const asked = askedBy(task);
  const { question } = asked;
  const savePiece = memoized(savedPiece);
  const saveGap = memoized(savedGap);

  const resultOf = (found: Formula): FormulaResult => {
    const pieces = found.pieces.map(savePiece);
    const comparesWithPaper =
      question.rule && question.objective === 'cover' && question.n === undefined && hasPapersSpeeds(question);
    return {
      ...frameOf(task, asked, notesOn(found, question)),
      pieces,
      pieceCount: pieces.length,
      provenLength: pieces.reduce((length, { from, to }) => length + to.approx - from.approx, 0),
      gaps: found.gaps.map(saveGap),
      families: namedFamilies(findFamilies(found.pieces, question.n === undefined)),
      excesses: comparesWithPaper ? excessesOverTheorem(found.pieces, question.to) : [],
    };
  };
  // On more than two machines the next search may be long, and a report that was skipped would wait for its end.
  const onProgress = (soFar: () => Formula): void =>
    question.speeds.lines.length > 2 ? task.show(resultOf(soFar())) : task.report(() => resultOf(soFar()));
  return resultOf(deriveFormula({ ...question, onProgress }));
}

function speedTexts({ speeds }: FormulaQuestion): string[] {
  return speeds.lines.map((line) => linearText(line, speeds.divisor));
}

function hasPapersSpeeds(question: FormulaQuestion): boolean {
  return speedTexts(question).join() === '1,s';
}

type Frame = Omit<FormulaResult, 'pieces' | 'pieceCount' | 'provenLength' | 'gaps' | 'families' | 'excesses'>;

/** The fields that say what was asked. */
function frameOf(task: FormulaTask, { question, rule }: Asked, notes: string[]): Frame {
  const shown = rule ? settingsBut('jobs', 's', 'p') : settingsBut('jobs', 's', 'p', 'rule');
  const common = commonOf(task, shown, task.action.isWidened ? [WIDENED_NOTE, ...notes] : notes);
  delete common.knownBounds;
  return {
    kind: 'formula',
    ...common,
    ...pastThePaper(task.settings.machines),
    // The speeds have no one value here.
    settings: common.settings.map((setting) => (setting.name === 'speeds' ? { ...setting, value: null } : setting)),
    bound: null,
    boundSource: null,
    of: rule ? 'worst' : 'best',
    n: question.n ?? null,
    ...savedEnds({ from: surdOf(question.from), to: surdOf(question.to) }),
    speedsInS: speedTexts(question),
    rule,
  };
}

/** Why gaps are left. */
function notesOn(found: Formula, { mostPieces, seconds }: FormulaQuestion): string[] {
  if (found.gaps.length === 0 || !found.isOver) return [];
  if (found.ranOutOfTime) {
    return [
      `The searches stop after ${BUDGETS_IN_ALL} times the budget of ${seconds} s. For more pieces, narrow the range, or raise the budget.`,
    ];
  }
  if (found.reachedLimit) {
    return [`The search stops at ${mostPieces} pieces. For others, narrow the range, or raise the option pieces.`];
  }
  return ['In the gaps, the pieces are too thin or their proofs too long for this budget.'];
}

/** A corner that turns out to be the paper's a(k) or b(k) gets that letter. */
function namedFamilies(families: Family[]): SavedFamily[] {
  let lettersUsed = 0;
  const nextLetter = (): string => CORNER_LETTERS[lettersUsed++ % CORNER_LETTERS.length];
  // Quotients of degree at most 3 and 2 that agree at six points are the same.
  const probes = [2, 3, 4, 5, 6, 7];
  return families.map((family) => {
    const names = family.lines.map(({ corner }) => {
      const known = Object.entries({ a, b }).find(([, cornerAt]) =>
        probes.every((k) => corner && fitsAt(corner, k, [cornerAt(BigInt(k)).n, cornerAt(BigInt(k)).d])),
      );
      return known?.[0] ?? nextLetter();
    });
    return savedFamily(family, names);
  });
}
