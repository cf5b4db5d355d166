import type { Problem } from '../../core/errors';
import type { EngineHost } from '../../kernel/engine';

/** What a worker may ask of its host. A failure travels as data, since an error's own fields do not survive posting. */
export interface HostCalls extends Required<Pick<EngineHost, 'publish' | 'noteFile'>> {
  readFile(path: string): Promise<Uint8Array | Problem>;
}
