import { createContext } from 'preact';
import type { Canvas } from '../src/views/chart/drawing';
import type { Extension } from './extension';

/** What every part of an output may need to know of its surroundings. */
interface Host {
  /** As wide as the output. */
  canvas: Canvas;
  /** Without it, an output is a static picture with folds and tooltips. */
  extension?: Extension;
}

export const HostContext = createContext<Host>(null as never);
