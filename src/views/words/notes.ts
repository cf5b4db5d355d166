/** Saved notebooks hold this note too, so its opening words must stay as they are. */
const ON_QOM_PRINTED = 'At this speed qom takes ';

/** A short line to stand for a note that few readers need; undefined for a note that is shown whole. */
export function noteSummary(note: string): string | undefined {
  return note.startsWith(ON_QOM_PRINTED) ? 'qom and qom-printed differ at this speed' : undefined;
}
