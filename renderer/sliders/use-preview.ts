// The result at the sliders' values. Every move is sent at once: the extension drops those that a later one overtakes.
import { useMemo, useReducer } from 'preact/hooks';
import { readResult } from '../../src/results/read';
import type { Result } from '../../src/results/types';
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
  /** Declares the sliders' values in the cell, with this rule if given, and runs it. */
  write(rule?: 'best'): void;
}

/** Moves are numbered, so that a late reply never replaces a newer one. */
type State = Omit<Preview, 'busy' | 'move' | 'write'> & { asked: number; answered: number };

export function isMoved({ s, p }: Overrides): boolean {
  return s !== undefined || p !== undefined;
}

/** A new saved result ends the preview: replies about the old one go to a state that nothing shows. */
export function usePreview(saved: Result, extension: Extension | undefined): Preview {
  const state = useMemo((): State => ({ result: saved, shownAt: {}, wanted: {}, asked: 0, answered: 0 }), [saved]);
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const update = (change: Partial<State>): void => {
    Object.assign(state, change);
    redraw();
  };

  async function resultAt(overrides: Overrides): Promise<Result> {
    if (!extension || !isMoved(overrides)) return saved;
    const reply = await extension.ask({ type: 'preview', key: keyOf(saved), ...overrides });
    return readResult(reply.type === 'result' && reply.result);
  }

  async function move(wanted: Overrides): Promise<void> {
    const turn = state.asked + 1;
    update({ wanted, asked: turn });
    try {
      const result = await resultAt(wanted);
      if (turn > state.answered) update({ result, shownAt: wanted, answered: turn, failure: undefined });
    } catch (error) {
      if (turn === state.asked) update({ answered: turn, failure: messageOf(error) });
    }
  }

  function write(rule?: 'best'): void {
    const written = extension?.ask({ type: 'write', key: keyOf(saved), ...state.wanted, rule });
    written?.catch((error) => update({ failure: messageOf(error) }));
  }

  return { ...state, busy: state.answered < state.asked, move, write };
}
