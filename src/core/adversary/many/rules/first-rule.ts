import { areIdentical, type Machines } from '../../../model/machines';
import { renameMachines, type Pattern } from '../../../model/pattern';
import { rational } from '../../../numbers/rational';
import { lsv } from '../../../rules/lsv';
import { proportional } from '../../../rules/proportional';
import { quota } from '../../../rules/quota';
import type { Contest } from '../contest';

/** Speeds are rounded down to eighths of the fastest, which keeps the period short. */
const PARTS = 8;

/** A fair rule, for the search to improve on. */
export function firstRule({ sign, floatSpeeds }: Contest, machines: Machines): Pattern {
  if (sign < 0) return quota(machines).pattern;
  if (areIdentical(machines)) return lsv(floatSpeeds.length);
  const parts = floatSpeeds.map((speed) => Math.floor(PARTS * speed));
  const used = [...parts.keys()].filter((machine) => parts[machine] > 0);
  return renameMachines(proportional({ speeds: used.map((machine) => rational(parts[machine])) }, undefined), used);
}
