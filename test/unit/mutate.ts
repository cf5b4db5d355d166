// Seeded damage to parsed JSON, as an editor or a faulty program might do it.
import fc from 'fast-check';

/** FUZZ_RUNS raises the number of runs. */
export function fuzzing(runs: number) {
  return { seed: 2005, numRuns: Math.max(runs, Number(process.env.FUZZ_RUNS ?? 0)) };
}

const NUMBERS = [0, 1, 2, 3, -1, 0.5, 1e-9, 5e-324, 1000, 5e6, 1e15, 2 ** 53, 1e300, Number.MAX_VALUE];
const EXACT = ['0', '1', '2', '1/3', '3/2', 'inf', '1/0', '-1', '007', `1${'0'.repeat(400)}`, `1/1${'0'.repeat(400)}`];
const WORDS = [
  'cover',
  'norm',
  'makespan',
  'running',
  'stopped',
  's',
  'p',
  'best',
  'bound',
  'worst',
  'markdown',
  'code',
];
const TEXTS = [
  '',
  ' ',
  '≈',
  '1 x 999999999',
  '21'.repeat(900),
  '\u001b[2J\n\u0000\ud800',
  '</svg>',
  '\\input{x} $',
  '__proto__',
];
const STRINGS = [...EXACT, ...WORDS, ...TEXTS];
const QUANTITIES = [
  ...NUMBERS.map((approx) => ({ exact: null, approx })),
  ...[0, 1, 2, 1e15].map((approx) => ({ exact: `${approx}`, approx })),
  ...[null, 'inf', ...EXACT.slice(-2)].map((exact) => ({ exact, approx: null })),
];
const ANY = [null, undefined, true, false, [], {}, [[]], [null], ['1', '2'], ...NUMBERS, ...STRINGS];

/** Mostly values of the same type, since those get past a reader and into the code behind it. */
function replacementsFor(value: unknown): unknown[] {
  if (typeof value === 'number') return NUMBERS;
  if (typeof value === 'string') return STRINGS;
  if (Array.isArray(value))
    return [[], value.slice(1), value.toReversed(), [...value, ...value], new Array(40).fill(value[0])];
  if (value && typeof value === 'object' && 'exact' in value) return QUANTITIES;
  return typeof value === 'boolean' ? [!value] : [null, ...QUANTITIES];
}

const step = fc.noBias(fc.nat());
export const mutations = fc.array(fc.record({ path: fc.array(step, { minLength: 1, maxLength: 6 }), pick: step }), {
  minLength: 1,
  maxLength: 3,
});

export function mutated(json: unknown, changes: { path: number[]; pick: number }[]): unknown {
  const root = structuredClone(json);
  for (const { path, pick } of changes) {
    let [holder, key] = [{ root } as Record<string, unknown>, 'root'];
    for (const choice of path) {
      const value = holder[key];
      const keys = value && typeof value === 'object' ? Object.keys(value) : [];
      if (keys.length > 0) [holder, key] = [value as Record<string, unknown>, keys[choice % keys.length]];
    }
    const pool = pick % 5 === 0 ? ANY : replacementsFor(holder[key]);
    holder[key] = structuredClone(pool[Math.floor(pick / 5) % pool.length]);
  }
  return JSON.parse(JSON.stringify(root));
}
