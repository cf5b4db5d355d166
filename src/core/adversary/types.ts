import type { Budget } from '../budget';
import type { Machines } from '../model/machines';
import type { Real, RealRange } from '../numbers/real';
import type { Objective } from '../model/objective';
import type { Pattern } from '../model/pattern';
import type { Instance, LimitInstance, LowerProof, UpperProof } from './certificates';

export interface Question<Answer> {
  objective: Objective;
  machines: Machines;
  /** At most this many jobs; any number when undefined. */
  n: number | undefined;
  budget: Budget;
  /** Hears what is proved so far, while a long search goes on. */
  onProgress?: (soFar: Answer) => void;
}

export interface WorstCase {
  /** The competitive ratio. Floats, for `norm` at a finite p above 1, are numerical. */
  ratio: RealRange;
  /** A smallest instance with the worst ratio found. Its offline schedule is optimal if it reaches `ratio.high`. */
  witness: Instance;
  /** Less than `ratio.low` only where that is a limit, or takes more jobs than an instance may have. */
  witnessRatio: Real;
  /** The certificate of an exact `ratio.low` that the witness does not reach. */
  limit?: LimitInstance;
  /** The ratio on up to n jobs, at n = 1 and at each n where it rises; past 200 jobs, at some of those and the last. */
  growth: { n: number; ratio: Real }[];
  /** How far `growth` goes, and the most jobs that the witness may have. */
  searchedTo: number;
  /** The certificate of `ratio.high`. Absent where it needs none, is numerical, or has too many ranks or machines. */
  upperProof?: UpperProof;
}

/** Any rule that starts with `prefix` has at least `ratio` on `instance`, which has no more jobs than the prefix. */
export interface ProofRow {
  prefix: string;
  instance: Instance;
  ratio: Real;
}

export interface BestRule {
  /** `low` holds for every rule, by `proof` or `lowerProof`; `high` is proven for `rule`. */
  ratio: RealRange;
  /** Always has a period, so it places any number of jobs. */
  rule: Pattern;
  /** On two machines: every assignment starts with exactly one row's prefix, and the least ratio is `ratio.low`. */
  proof: ProofRow[];
  /** On more machines, the certificate of `ratio.low`; `proof` is then empty. */
  lowerProof?: LowerProof;
  /** The certificate of `ratio.high`, as in `WorstCase`. */
  upperProof?: UpperProof;
}
