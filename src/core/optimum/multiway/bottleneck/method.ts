import type { Assignment } from '../../../model/work';
import type { Effort } from '../effort';
import type { WholeProblem } from '../problem';
import type { Sense } from './levels';

/** `impossible` is proven. After `unfinished`, more effort may help, and after `unsuited` it will not. */
export type Answer<Found> = Found | 'impossible' | 'unfinished' | 'unsuited';

/** A search for a schedule within given limits. It can be called again with more effort. */
export type Attempt<Found = Assignment> = (effort: Effort) => Answer<Found>;

/** A way to decide whether a problem's jobs can keep limits, one for each machine. */
export type Method = (problem: WholeProblem, sense: Sense) => (limits: bigint[]) => Attempt;
