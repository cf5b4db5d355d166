// The fields of every result.
import * as v from 'valibot';
import { LIMITS } from '../core/limits';
import { BoundQuantity } from './parts';
import { FiniteQuantity, Quantity, Range } from './quantity';
import { RoundedNumber } from './rounded';
import { Count, described, Text, wholeNumber } from './shape';

/** The newest format. A result is written in version 1 wherever that can express it. */
export const RESULT_VERSION = 2;

export type SettingInForce = v.InferOutput<typeof SettingInForce>;
const SettingInForce = v.object({
  name: Text,
  text: described('As the user wrote it, shortened: b(2).', Text),
  value: described('What it comes to, where that is not the text: 5/4.', v.nullable(Text)),
  origin: v.picklist(['cell', 'inherited', 'file', 'override', 'default']),
});

const Speed = v.pipe(
  FiniteQuantity,
  v.check(({ exact, approx }) => exact !== '0' && approx !== 0, 'should be above 0'),
);

export type KnownBounds = v.InferOutput<typeof KnownBounds>;
const KnownBounds = v.object({
  low: described('No ordinal rule has a lower ratio.', v.nullable(BoundQuantity)),
  high: described('Some ordinal rule has at most this ratio.', BoundQuantity),
  source: Text,
});

export const Common = v.object({
  version: described(
    'Version 1 has two machines, of speeds 1 and s ≥ 1, and exact inputs. Version 2 has all else.',
    v.picklist([1, RESULT_VERSION]),
  ),
  objective: v.picklist(['cover', 'norm', 'makespan']),
  speeds: described('M1 first. Only the first ones where a result on many machines is cut.', v.array(Speed)),
  machineCount: described(
    'Present unless the machines are two, of speeds 1 and s ≥ 1, all through the result.',
    v.optional(wholeNumber(2, LIMITS.machines)),
  ),
  speedRange: described('The least and the greatest speed. Present with machineCount.', v.optional(Range)),
  s: described(
    'Present where m or speeds is in force: the value of s, or null if the machines do not depend on it.',
    v.optional(v.nullable(Speed)),
  ),
  p: described('The p in force, whatever the objective.', v.nullable(Quantity)),
  bound: described("The literature's tight bound.", v.nullable(BoundQuantity)),
  boundSource: described('Such as "Theorem 3.1".', v.nullable(Text)),
  knownBounds: described('What the literature has, where it has no tight bound.', v.optional(KnownBounds)),
  rounded: described(
    'The irrational inputs. Each was rounded, so what depends on one has no exact value, and no certificate.',
    v.optional(v.pipe(v.array(RoundedNumber), v.minLength(1, 'a list of 1 or more'))),
  ),
  notes: described('Sentences for the reader: how a file was read, what was cut.', v.array(Text)),
  settings: described('The settings that bear on the result.', v.array(SettingInForce)),
  inputs: described('A fingerprint of the declarations and actions that the result came from.', Text),
  file: described(
    'The job file in force, with a checksum of its bytes.',
    v.optional(v.object({ path: Text, digest: Text })),
  ),
  action: described("Which of the cell's actions this answers, from 0.", Count),
  status: described(
    'A running result is replaced as the work goes on. A stopped one is what was known at Stop.',
    v.picklist(['done', 'running', 'stopped']),
  ),
  cut: described('Present where detail was left out to keep the saved result small.', v.optional(v.literal(true))),
});
export type Common = v.InferOutput<typeof Common>;
