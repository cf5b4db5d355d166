import { useEffect, useMemo, useState } from 'preact/hooks';
import type { OutputItem } from 'vscode-notebook-renderer';
import type { LiveMetadata } from '../src/results/messages';
import type { Result } from '../src/results/types';
import type { Extension } from './extension';

/**
 * A result is running only while the run that its output names goes on. One that was saved, copied or restored in
 * mid-run will get no further, so it is given as stopped.
 */
export function useTrueStatus(
  read: Result | string,
  item: OutputItem,
  extension: Extension | undefined,
): Result | string {
  const claimsToRun = typeof read !== 'string' && read.status === 'running';
  const run = claimsToRun ? (item.metadata as Partial<LiveMetadata> | undefined)?.ordinalRun : undefined;
  const [endedRun, setEndedRun] = useState<string | undefined>(undefined);
  useEffect(() => {
    if (run === undefined) return;
    const noteEnd = (): void => setEndedRun(run);
    extension?.ask({ type: 'await-end', run }).then(noteEnd, noteEnd);
  }, [run, extension]);

  const isAbandoned = claimsToRun && (run === undefined || run === endedRun);
  return useMemo(() => (isAbandoned ? { ...read, status: 'stopped' } : read), [read, isAbandoned]);
}
