import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RendererRequest } from '../../src/results/messages';
import type { Result } from '../../src/results/types';
import { figureSvg } from '../../src/views/figure-svg';
import { messageOf, type Extension } from '../extension';
import { rasterise } from './png';

const FORMATS = { svg: 'SVG', png: 'PNG', csv: 'CSV', json: 'JSON', latex: 'LaTeX' };

type Format = keyof typeof FORMATS;

async function requestOf(result: Result, format: Format): Promise<RendererRequest> {
  if (format !== 'png') return { type: 'export', result, format };
  return { type: 'export-png', name: `${result.kind}-${result.objective}`, base64: await rasterise(figureSvg(result)) };
}

/** Exports the result on show, which may be a slider's preview. */
export function ExportBar({ result, extension }: { result: Result; extension: Extension }): VNode {
  const [failure, setFailure] = useState<string | undefined>(undefined);
  const save = (format: Format): void => {
    setFailure(undefined);
    requestOf(result, format)
      .then(extension.ask)
      .catch((error) => setFailure(`Not exported: ${messageOf(error)}`));
  };
  return (
    <>
      <div class="ordinal-export" role="group" aria-label="Export">
        <span class="ordinal-muted" aria-hidden="true">
          Export
        </span>
        {Object.entries(FORMATS).map(([format, name]) => (
          <button type="button" aria-label={`Export as ${name}`} onClick={() => save(format as Format)}>
            {name}
          </button>
        ))}
      </div>
      {failure && <p role="alert">{failure}</p>}
    </>
  );
}
