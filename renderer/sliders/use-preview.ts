// The result at the sliders' values. One request is out at a time; when it returns, only the newest wish is sent.
import { useEffect, useMemo, useReducer } from 'preact/hooks';
import { readResult } from '../../src/kernel/results/read';
import type { Result } from '../../src/kernel/results/types';
import { keyOf, messageOf, type Extension } from '../extension';

/** Formulas. One that is missing has the cell's own value. */
export interface Overrides {
  s?: string;
  p?: string;
}

export interface Preview {
  /** The result to show, and the values that it was computed at. */
  result: Result;
  shownAt: Overrides;
  /** Where the sliders stand. */
  wanted: Overrides;
  busy: boolean;
  failure?: string;
  move(overrides: Overrides): void;
  write(): void;
}

type State = Omit<Preview, 'move' | 'write'> & { live: boolean };

export function isMoved({ s, p }: Overrides): boolean {
  return s !== undefined || p !== undefined;
}

/** A new saved result ends the preview: replies about the old one go to a state that nothing shows. */
export function usePreview(saved: Result, extension: Extension | undefined): Preview {
  const state = useMemo((): State => ({ result: saved, shownAt: {}, wanted: {}, busy: false, live: true }), [saved]);
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useEffect(() => () => void (state.live = false), [state]);
  const update = (change: Partial<State>): void => {
    Object.assign(state, change);
    redraw();
  };

  async function catchUp(extension: Extension): Promise<void> {
    update({ busy: true });
    for (let asked: Overrides | undefined; state.live && asked !== state.wanted && isMoved(state.wanted);) {
      asked = state.wanted;
      try {
        const reply = await extension.ask({ type: 'preview', key: keyOf(saved), ...asked });
        if (reply.type !== 'result' || !isMoved(state.wanted)) continue;
        update({ result: readResult(reply.result), shownAt: asked, failure: undefined });
      } catch (error) {
        if (isMoved(state.wanted)) update({ failure: messageOf(error) });
      }
    }
    update({ busy: false });
  }

  return {
    ...state,
    move(wanted) {
      update(isMoved(wanted) ? { wanted } : { wanted, result: saved, shownAt: wanted, failure: undefined });
      if (extension && !state.busy) void catchUp(extension);
    },
    write() {
      const written = extension?.ask({ type: 'write', key: keyOf(saved), ...state.wanted });
      written?.catch((error) => update({ failure: messageOf(error) }));
    },
  };
}
