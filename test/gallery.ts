// Cells that between them give every kind of result, and the edges that a view must bear.
export const EVERY_KIND = {
  evaluation: 's = 13/10\njobs = 15 x 3, 8 x 3',
  exceeds: 's = 13/10\njobs = 15 x 3, 8 x 3\nrule = qom-printed',
  norm: 'p = 2\nobjective = norm\njobs = "build": 12.5, "unit tests": 7, "lint": 3, "docs": 3, "package": 2.25',
  assignment: 's = 3/2\njobs = "build", "unit tests", "lint", "docs", "package", "upload"',
  bound: 's = b(3)\nbound',
  comparison: 's = 13/10\njobs = 8, 15, 8, 15, 8, 15\ncompare',
  worst: 's = 13/10\nrule = qom-printed\nworst(n = 20)',
  best: 's = 13/10\nbest(n = 6)',
  sweep: 'sweep(s = 1..2.2, step = 1/50, of = worst(n = 12), rules = [qom, qom-printed])',
  formula: 'formula(s = 1..3, pieces = 20)',
  sample: 's = 13/10\njobs = uniform(n = 8, low = 1, high = 50, seed = 7)\nsample(trials = 300, noise = 0.2)',
};

export const EDGES = {
  infinite: 'jobs = 5, 4\nrule = pattern("(1)")',
  boundOne: 'p = 1\nobjective = norm\njobs = 5, 4, 3',
  noJobs: 'jobs = []',
  zeros: 'jobs = 0 x 4',
  huge: 'p = 2\njobs = 3e400, 2e400 x 2, 1e400',
  tiny: 'jobs = 3e-400, 2e-400 x 2, 1e-400',
  longFractions: 's = 1 + 1/3^63\njobs = 5^40/7^33, 2^90/3^57, 1/11^2, 7/13',
  nearTwo: 's = 2 - 1e-30\njobs = 9, 8, 7, 6, 5, 4, 3\nevaluate\nworst\nbound',
  fast: 's = 1000\njobs = 9, 8, 7, 6, 5, 4, 3',
  pInfinite: 'p = inf\nobjective = norm\njobs = 3, 1, 1, 1',
  computedBound: 's = 3/2\nobjective = makespan\njobs = 9, 8, 7, 6, 5, 4, 3',
  noBound: 's = 3/2\np = 3\nobjective = norm\nbound\nworst(n = 8)\nbest(n = 5)',
  unproven: 'budget = 0\njobs = uniform(n = 60, low = 1e17, high = 9e17, seed = 3)',
  many: 's = 13/10\njobs = pareto(n = 5000, seed = 3)',
  longProof: 's = 1.9\nbest(n = 120)',
  sweepOverP:
    'objective = norm\np = 2\njobs = 5, 1, 1, 1\nsweep(p = 1..10, step = 1/4, of = evaluate, rules = [qom, lpt])',
  sweepOfBound: 'sweep(s = 1..3, step = 1/10, of = bound)',
  sweepOpen: 'objective = makespan\nbudget = 0\nsweep(s = 1..3, step = 1/20, of = best)',
  sweepInfinite: 'jobs = 5, 4\nrule = pattern("(1)")\nsweep(s = 1..2, step = 1/10)',
  sweepNarrow: 'sweep(s = 2 - 1e-20..2, step = 1e-21, of = bound)',
  rounded: 's = (1 + sqrt(5))/2\np = pi\njobs = sqrt(2), 1, 1\nevaluate\ncompare\nbound\nworst(n = 6)\nbest(n = 4)',
  values: 'k = 3\nc(1.5)\n-k/7\n2^(1/3)',
  sweepOfVariable: 'jobs = 2 + k, 1, 1\nsweep(k = -1..1, step = 1/2)\nsweep(k = -1..2, of = worst(n = k + 2))',
  formulaWithExcess: 'rule = qom-printed\nformula(s = 1..2, of = worst, pieces = 12)',
  formulaInfinite: 'rule = pattern("(1)")\nformula(of = worst)',
  formulaAllGap: 'budget = 0\nformula',
  flatSample: 'jobs = uniform(n = 4, low = 2, high = 2)\nsample(trials = 20)',
};

const TIMES = 'budget = 0.05\njobs = 19, 17, 16, 13, 11, 11, 8, 7, 5, 5, 4, 3, 2, 2, 1';

/** Machines other than the paper's. The small budgets leave some searches open, and no test may need them closed. */
export const OTHER_MACHINES = {
  mirrored: 'speeds = 3, 2\njobs = 9, 7, 4, 3, 2, 2\nevaluate\nbound\ncompare',
  mirroredMakespan: 'speeds = 5, 2\nobjective = makespan\njobs = 9, 7, 4, 3, 2, 2\nevaluate\nbound',
  three: `m = 3\n${TIMES}\nevaluate\nbound`,
  threeSpeeds: `speeds = 1, 3/2, 3\nobjective = makespan\n${TIMES}\nevaluate\ncompare\nbound`,
  eight: `m = 8\np = 2\n${TIMES}\nevaluate\nbound`,
  roundedSpeeds: `speeds = 1, sqrt(2), pi\n${TIMES}\nevaluate\nbound`,
  fewJobs: 'm = 5\nbudget = 0\njobs = 3, 2',
  thirty: 'm = 30\ns = 2\nbudget = 0\njobs = pareto(n = 300, seed = 3)\nevaluate\ncompare\nbound',
  thousand: 'm = 1000\nobjective = makespan\nbudget = 0\njobs = uniform(n = 4000, seed = 1)\nevaluate\nbound',
  idleMachines: 'm = 40\nbudget = 0\nrule = pattern("(9)")\njobs = 3e400, 2e400',
  namesOnFour: 'm = 4\nbudget = 0.05\njobs = "build", "unit tests", "lint", "docs", "package", "upload"',
  namesOnTwelve: 'm = 12\njobs = "build", "unit tests", "lint", "docs", "package", "upload"',
  sweepOverM: `${TIMES}\nsweep(m = 2..5, rules = [auto, lpt])\nsweep(m = 2..12, of = bound)`,
  sweepOfSpeeds: `speeds = 1, 1, s\n${TIMES}\nsweep(s = 1..3, step = 1/2)\nsweep(s = 1..3, step = 1/2, of = bound)`,
  formulaOnThree: 'speeds = 1, 1, s\nobjective = makespan\nformula(n = 5)',
  sampleOnFour: 'm = 4\nbudget = 0.05\njobs = uniform(n = 9, seed = 7)\nsample(trials = 30)',
};

export const HOSTILE_NAMES = ['<img src=x onerror=alert(1)>', '[a](command:x)', '$(zap)', '</svg>', ']]> & "so"'];
