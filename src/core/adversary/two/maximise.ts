interface Maximum {
  at: number;
  value: number;
}

const GRID = 12;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Enough to find even a corner, as a very large p makes, to 13 digits. */
const STEPS = 60;
/** A smaller gain is rounding, and must not draw the answer away from an end. */
const NOISE = 2e-15;

function goldenSection(f: (x: number) => number, low: number, high: number): Maximum {
  let left = high - GOLDEN * (high - low);
  let right = low + GOLDEN * (high - low);
  let leftValue = f(left);
  let rightValue = f(right);
  // The peak lies from `low` to `high`, and `left` and `right` cut that span in the golden ratio.
  for (let step = 0; step < STEPS; step++) {
    if (leftValue >= rightValue) {
      high = right;
      right = left;
      rightValue = leftValue;
      left = high - GOLDEN * (high - low);
      leftValue = f(left);
    } else {
      low = left;
      left = right;
      leftValue = rightValue;
      right = low + GOLDEN * (high - low);
      rightValue = f(right);
    }
  }
  return { at: left, value: leftValue };
}

/** The largest value of `f` from 0 to `end`: a coarse grid, with each of its peaks refined. It is no proof. */
export function maximise(f: (x: number) => number, end: number): Maximum {
  let best = { at: 0, value: f(0) };
  if (end === 0) return best;
  const place = (step: number): number => end * (Math.min(GRID, Math.max(0, step)) / GRID);
  const values = [best.value];
  for (let step = 1; step <= GRID; step++) values.push(f(place(step)));
  if (values[GRID] > best.value + NOISE) best = { at: end, value: values[GRID] };
  for (const [step, value] of values.entries()) {
    const rises = step === 0 || value > values[step - 1];
    const risesFurther = step < GRID && value < values[step + 1];
    if (!rises || risesFurther) continue;
    const peak = goldenSection(f, place(step - 1), place(step + 1));
    if (peak.value > best.value + NOISE) best = peak;
  }
  return best;
}
