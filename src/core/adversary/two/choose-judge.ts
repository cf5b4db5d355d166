import { ONE, type Rational } from '../../numbers/rational';
import { finiteExponent, type Objective } from '../../model/objective';
import { exactJudge } from './exact-judge';
import type { Judge } from './judge';
import { normJudge } from './norm-judge';

export function chooseJudge(objective: Objective, s: Rational): Judge {
  const p = finiteExponent(objective);
  if (!p) return exactJudge(objective.name === 'cover' ? 'cover' : 'makespan', s);
  return p.equals(ONE) ? exactJudge('sum', s) : normJudge(s, p);
}
