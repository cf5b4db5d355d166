// Results on three identical machines whose certificates no search wrote.
export const exactly = (exact) => ({ exact, approx: null });

const COMMON = { version: 2, machineCount: 3, speeds: ['1', '1', '1'].map(exactly), p: null, numerical: false };

/** Round robin has the makespan ratio 5/3. */
export function roundRobin() {
  return {
    ...structuredClone(COMMON),
    kind: 'worst',
    objective: 'makespan',
    n: null,
    rule: { pattern: '(123)' },
    ratio: { low: exactly('5/3'), high: exactly('5/3') },
    witness: [
      { size: exactly('3'), count: 1, offline: [1, 0, 0] },
      { size: exactly('1'), count: 6, offline: [0, 3, 3] },
    ],
    witnessRatio: exactly('5/3'),
    limitProof: null,
    upperProof: [
      [{ machines: [1, 2, 3], rank: 1, count: 0 }, { weights: '' }, { weights: '1, 1/3, 1/3' }],
      [{ weights: '1/2, 1/2, 1/2' }],
      [{ weights: '1/3, 1/3, 1/3' }],
    ],
  };
}

/** On five jobs, no rule covers better than 3/2. The proof has every kind of step, and claims no upper bound. */
export function fiveJobs() {
  const threeEqual = { jobs: '1 x 3', offline: ['1', '1', '1'], held: '', ratio: 'inf' };
  const oneLarge = { jobs: '2, 1 x 4', offline: ['2', '1 x 2', '1 x 2'], held: '1', ratio: '2' };
  const least = (machine, rank, count) => ({ machine, rank, side: 'least', count });
  return {
    ...structuredClone(COMMON),
    kind: 'best',
    objective: 'cover',
    n: 5,
    rule: '(1233)',
    ratio: { low: exactly('3/2'), high: exactly('inf') },
    proof: [],
    proofRowCount: 0,
    upperProof: [],
    lowerProof: [
      { kind: 'bound', bound: least(2, 3, 1), attack: { ...threeEqual, machine: 2 } },
      { kind: 'bound', bound: least(3, 3, 1), attack: { ...threeEqual, machine: 3 } },
      { kind: 'split', bound: { machine: 3, rank: 5, side: 'most', count: 2 } },
      { kind: 'bound', bound: least(2, 5, 2), attack: { ...oneLarge, machine: 2 } },
      {
        kind: 'attack',
        attack: { jobs: '3 x 2, 1 x 3', offline: ['3', '3', '1 x 3'], machine: 3, held: '1 x 2', ratio: '3/2' },
      },
      { kind: 'bound', bound: least(2, 5, 2), attack: { ...oneLarge, machine: 2 } },
      { kind: 'impossible' },
    ],
  };
}
