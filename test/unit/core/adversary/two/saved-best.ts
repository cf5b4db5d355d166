import { twoMachines } from '../../../../../src/core/model/machines';
import * as claims from '../../proof/saved-claims';

/** For a question that names s in place of its machines. */
export function savedBest(question, answer) {
  return claims.savedBest({ ...question, machines: twoMachines(question.s) }, answer);
}
