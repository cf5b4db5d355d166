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

const TITLE_WORD = /\b(?:(?<!number )of|for|the|in|on|each|per|times|sizes|durations|data|values|list)\b|:$/i;
const OTHER_PHRASE =
  /^(?:due|release|ready|arrival|submit|start|end|finish|completion|wait|waiting|setup|turnaround) (?:date|time)s?$|^time (?:limit|stamp)$|\b(?:of|per)\b/i;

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

export function isKnownHeader(header: string): boolean {
  return isSizeHeader(header) || isNameHeader(header) || isIdHeader(header);
}

/** Whether two words are one header, as `Run time`, `Job ID` and `Due date` are. `Job Time` is likelier two. */
export function isOneHeader(first: string, second: string): boolean {
  const both = `${withoutUnit(first)} ${second}`;
  if (isKnownHeader(first) && isSizeHeader(second)) return false;
  return isSizeHeader(both) || isNameHeader(both) || ID.test(normalised(both)) || OTHER_PHRASE.test(both);
}

/** Whether the header of the sizes stands beside that of ids or names, as in `id time`, or a unit ends one. */
export function areTwoHeaders(first: string, second: string): boolean {
  if (/[)\]]$/.test(first) && /^\p{Lu}/u.test(second)) return true;
  if (isSizeHeader(first)) return isIdHeader(second) || isNameHeader(second);
  return isSizeHeader(second) && isIdHeader(first) && !isNameHeader(first);
}

/** Whether the second word goes on with a header: as above, or in lower case after a capital. */
export function continuesHeader(first: string, second: string): boolean {
  return isOneHeader(first, second) || (/^\p{Lu}/u.test(first) && /^[\p{Ll}([]/u.test(second));
}

/** Whether a line speaks of all the numbers below it, as `Job size` and `Run times of March` do. */
export function isTitle(line: string): boolean {
  return !/\t| {2}/.test(line) && (isSizeHeader(withoutUnit(line)) || TITLE_WORD.test(line));
}

/** Whether a line is about many sizes, as `Run times of 2024` is. Even if it ends in a number, it is hardly a job. */
export function speaksOfSizes(line: string): boolean {
  return /\b(?:times|sizes|durations)\b/i.test(line);
}

function withoutUnit(header: string): string {
  return header.replace(/\([^()]*\)|\[[^[\]]*\]/g, '');
}

/** A bare `time` may head times of day. */
export function isClockHeader(header: string): boolean {
  return /^(?:time|zeit|temps|tiempo|czas|время|时间|時間)$/i.test(header);
}

/** What Slurm gave a job. Unless told otherwise, sacct prints this and no time. */
export function isAllocationHeader(header: string): boolean {
  return /^(?:Alloc|Req|N)(?:CPUS|Nodes)$/.test(header);
}

export function isProcessorTimeHeader(header: string): boolean {
  return normalised(header).includes('cpu');
}

/** Headers that say too little to be chosen, but may well be over the time on the wall clock. */
export function isWallTimeHeader(header: string): boolean {
  return /^(?:s|t|h+m+s+|real|wall.*)$/.test(normalised(header));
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
