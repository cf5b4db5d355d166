import type { Pattern } from '../model/pattern';

/** A rule as the user names it. Which pattern `qom` or `best` stands for depends on s and the objective. */
export type Rule =
  | { name: 'qom' | 'qom-printed' | 'best' | 'lpt' | 'list' }
  | { name: 'procedure'; k: bigint }
  | { name: 'pattern'; pattern: Pattern };
