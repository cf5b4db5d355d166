/**
 * Electron gives all the threads of a process one heap of 4 GB, and the process ends if that fills. Three workers of
 * 1 GB leave the rest to the other extensions. The sizes of 5 million jobs, with their names, fit in one worker.
 */
export const WORKER_LIMITS = { mostWorkers: 3, sweepWorkers: 2, heapMegabytes: 1024 } as const;
