import type { Rational } from '../../numbers/rational';
import type { Question } from '../types';

/** A question about the paper's machines, of speeds 1 and s ≥ 1. */
export type PairQuestion<Answer> = Omit<Question<Answer>, 'machines'> & { s: Rational };
