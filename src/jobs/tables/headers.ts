// What a column's header says of it, in any letter case and with or without a unit.

const UNIT = '(?:n?s|[muµ]s|secs?|seconds|mins?|minutes|h|hrs|hours|millis|milliseconds)';
const KIND = '(?:processing|proc|execution|exec|run|running|elapsed|wall|wallclock|cpu|service|burst|real|solve)';
const ABROAD =
  'dauer|(?:lauf|bearbeitungs)?zeit|größe|durée|temps|duración|tiempo|durata|duração|duur|czas|время|длительность|时间|時間';
const SIZE = new RegExp(
  `^(?:job|task|test)?(?:(?:sizes?|durations?|dur|elapsed(?:raw)?|${KIND}?times?|${ABROAD})(?:in)?${UNIT}?` +
    '|p[ij]?|secs?|seconds|minutes|hours|ms|millis|milliseconds)$',
);
const NAME = /^(?:(?:job|task|test|file|instance)?(?:name|label|title)s?|job|task|test|instance|file|item|benchmark)$/;
const ID =
  /^(?:(?:job|task|test|run|row|item)?(?:id|ids|no|nr|num|number|index|idx)|(?:lfd)?(?:nr|nummer)|n[uú]m[eé]ro|job|task|row|rank|[ij#]|unnamed0)$/;

/** `Run Time (s)` and `run_time` both become `runtime`. */
function normalised(header: string): string {
  const bare = header.slice(0, 80).replace(/[([].*|\/.*/, '');
  return bare.trim() === '#' ? '#' : bare.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

export function isSizeHeader(header: string): boolean {
  return SIZE.test(normalised(header));
}

export function isNameHeader(header: string): boolean {
  return NAME.test(normalised(header));
}

export function isUnitHeader(header: string): boolean {
  return /^(?:time)?(?:units?|einheit|unité)$/.test(normalised(header));
}

export function isIdHeader(header: string): boolean {
  return ID.test(normalised(header)) || /[\s_-]id$/i.test(header) || /[a-z]I[Dd]$/.test(header);
}

/** The columns that `wanted` names, by the strictest comparison that finds any. */
export function matchHeaders(headers: string[], wanted: string): number[] {
  const spellings = [(text: string) => text, (text: string) => text.normalize().trim().toLowerCase(), normalised];
  for (const spell of spellings) {
    const key = spell(wanted);
    const found = headers.flatMap((header, column) => (key !== '' && spell(header) === key ? [column] : []));
    if (found.length > 0) return found;
  }
  return [];
}
