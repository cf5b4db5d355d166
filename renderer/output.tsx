// One output: its result read, its width watched, and any failure caught.
import type { VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { OutputItem } from 'vscode-notebook-renderer';
import { InputError } from '../src/core/errors';
import { readResult } from '../src/results/read';
import type { Result } from '../src/results/types';
import type { Canvas } from '../src/views/chart/drawing';
import { messageOf, type Link } from './extension';
import { Failure } from './failure';
import { HostContext } from './host';
import { ResultView } from './panel/result-view';
import { THEME_INK } from './theme';
import { useTrueStatus } from './use-true-status';

/** Lines longer than this are hard to follow, and a Gantt chart gains nothing more. */
const WIDEST = 1280;
const WIDTH_WHILE_HIDDEN = 720;

interface Props {
  item: OutputItem;
  root: HTMLElement;
  link: Link;
  measure: Canvas['measure'];
}

export function Output({ item, root, link, measure }: Props): VNode {
  const stored = useMemo(() => readItem(item), [item]);
  const width = useWidth(root);
  const [extension, setExtension] = useState(link.extension);
  useLayoutEffect(() => void link.reach().then(setExtension), [link]);
  const read = useTrueStatus(stored, item, extension);
  const [broken, setBroken] = useState<{ item: OutputItem; cause: string } | undefined>(undefined);
  useErrorBoundary((error) => setBroken({ item, cause: messageOf(error) }));
  const host = useMemo(() => ({ canvas: { width, ink: THEME_INK, measure }, extension }), [width, measure, extension]);

  if (typeof read === 'string') return <Failure item={item} message={read} />;
  if (broken?.item === item) {
    const message = `This result could not be drawn: ${broken.cause.replace(/\.$/, '')}. Run its cell again.`;
    return <Failure item={item} message={message} result={read} />;
  }
  return (
    <HostContext.Provider value={host}>
      <ResultView saved={read} />
    </HostContext.Provider>
  );
}

/** The result, or why there is none. */
function readItem(item: OutputItem): Result | string {
  try {
    return readResult(item.json());
  } catch (error) {
    if (error instanceof InputError) return error.message;
    return 'This saved result is damaged: it is not valid JSON, and may have been cut short. Run its cell again.';
  }
}

function useWidth(root: HTMLElement): number {
  const [width, setWidth] = useState(() => root.clientWidth || WIDTH_WHILE_HIDDEN);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width > 0) setWidth(Math.floor(contentRect.width));
    });
    observer.observe(root);
    return () => observer.disconnect();
  }, [root]);
  return Math.min(width, WIDEST);
}
