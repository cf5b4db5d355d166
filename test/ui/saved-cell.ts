import { mimeBundle } from '../../src/views/bundle';
import { runCell } from '../unit/run-cell';

/** A notebook cell that has been run and saved, with these MIME bundles as its outputs. */
export function savedCell(source: string, bundles: Record<string, unknown>[]): Record<string, unknown> {
  return {
    source,
    execution_count: 1,
    outputs: bundles.map((data) => ({ output_type: 'display_data', metadata: {}, data })),
  };
}

/** The outputs of these cells, each run on its own. */
export async function bundlesOf(...sources: string[]): Promise<Record<string, unknown>[]> {
  const bundles = [];
  for (const source of sources) bundles.push(...(await runCell(source)).map(mimeBundle));
  return bundles;
}
