import type { VNode } from 'preact';
import { noteSummary } from '../../src/views/words/notes';
import { Fold } from '../folds/fold';
import { Prose } from './prose';

/** The notes that are shown whole. */
export function Notes({ notes }: { notes: string[] }): VNode | null {
  const whole = notes.filter((note) => noteSummary(note) === undefined);
  if (whole.length === 0) return null;
  return (
    <ul class="ordinal-notes" aria-label="Notes">
      {whole.map((note) => (
        <li>
          <Prose text={note} />
        </li>
      ))}
    </ul>
  );
}

/** A note as one short line that opens; nothing for a note that `Notes` shows. */
export function NoteFold({ note }: { note: string }): VNode | null {
  const summary = noteSummary(note);
  if (summary === undefined) return null;
  return (
    <Fold name="note" title={<Prose text={summary} />}>
      {() => (
        <p>
          <Prose text={note} />
        </p>
      )}
    </Fold>
  );
}
