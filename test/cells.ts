// Cells that the workbench's tests share.
export const COUNTEREXAMPLE = 's = 13/10\njobs = 15 x 3, 8 x 3';

/** Reports progress for far longer than any test waits. */
export const ENDLESS = 'jobs = uniform(n = 20000, low = 1, high = 1000000)\nsample(trials = 1000000)';
