// Cells that the workbench's tests share.
export const COUNTEREXAMPLE = 's = 13/10\njobs = 15 x 3, 8 x 3';

/** Reports progress for far longer than any test waits. */
export const ENDLESS = 'jobs = uniform(n = 20000, low = 1, high = 1000000)\nsample(trials = 1000000)';

/** No search proves their optimum. */
export const HARD_JOBS = 'jobs = uniform(n = 150, low = 1, high = 2^200)';

/** A cell's `source` as some tools write it, and the text that VS Code makes of it. */
export const LOOSE_LINES = {
  source: ['s = 2 # no end', 'jobs = 3, 1\r\n', '', 'p = 2\n', 'bound'],
  text: 's = 2 # no end\njobs = 3, 1\n\np = 2\nbound',
};

/** A benchmark file that states three machines. */
export const BENCHMARK = 'p p_cmax 6 3\n3 2 5 4 3 1 0\n';
