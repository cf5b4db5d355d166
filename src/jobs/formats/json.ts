import { excerpt } from '../../core/errors';
import { chooseInstance } from '../instances';
import { preambleOf } from '../labels';
import { declareCount, declareSpeeds, stateMachines } from '../machines';
import { listed } from '../notes';
import type { Format, FileReading } from '../reading';
import { declareSetting } from '../settings';
import { askForColumn } from '../tables/columns';
import { isSizeHeader, matchHeaders } from '../tables/headers';
import { JsonCursor, jsonText, type JsonKey, type JsonKind } from '../tables/json-cursor';
import { readJsonList, type JsonList } from '../tables/json-rows';
import { textAt } from '../text';
import type { Span } from '../types';

interface Property {
  key: JsonKey;
  kind: JsonKind;
  offset: number;
  value: Span;
}

/** An object with more properties is a list of jobs, not a wrapper around one. */
const MOST_PROPERTIES = 50;
const SPEEDS_KEY = /^(?:machine[ _]?)?speeds$/i;

export const json: Format = {
  name: 'json',
  title: 'JSON',
  doc: 'A list of numbers, objects or pairs; `{name: size}`; `{jobs, s, p, m, speeds}`; or one of these objects a line.',
  hasColumns: true,
  read(reading) {
    const root = new JsonCursor(reading, 0);
    if (root.kind === 'end') return;
    if (root.kind === 'scalar') root.refuse('a list of jobs in [ ] or { }');
    if (isJsonLines(reading)) readList(reading, linesList(reading));
    else readValue(reading, 0);
  },
};

/** Reads the list or object at an offset: the whole file, or one instance in it. */
function readValue(reading: FileReading, offset: number): void {
  const cursor = new JsonCursor(reading, offset);
  const properties = cursor.kind === 'object' ? propertiesOf(cursor) : [];
  const isWhole = !reading.hasInstances;
  if (isWhole && isOneJob(properties)) return readJsonList(reading, linesList(reading));
  const inner = properties.length <= MOST_PROPERTIES ? jobsProperty(reading, properties) : undefined;
  if (!inner) {
    for (const { key } of properties.filter(({ key }) => /^[sp]$/i.test(key.name)).slice(0, 2)) {
      reading.notes.push(`"${key.name}" counts as a job. To set ${key.name}, put the jobs under "jobs", beside it.`);
    }
    return readList(reading, listAt(reading, offset));
  }

  if (isWhole && cursor.kind !== 'end') cursor.refuse('the end of the file');
  reading.notes.push(`The jobs are those under "${excerpt(inner.key.name)}".`);
  const others = properties.filter((property) => property !== inner);
  readOthers(reading, others);
  readList(reading, listAt(reading, inner.offset));
}

/** The members of a list are jobs, unless they are instances with jobs of their own. */
function readList(reading: FileReading, list: JsonList): void {
  const { column, instance } = reading.options;
  // A column that is asked for without an instance is one of the members' own.
  if (reading.hasInstances || (column !== undefined && instance === undefined)) return readJsonList(reading, list);
  const instances: { name: string; offset: number }[] = [];
  list((cursor, key) => {
    const { kind, offset } = cursor;
    if (kind !== 'object') return true;
    const properties = propertiesOf(cursor);
    const isInstance = properties.length <= MOST_PROPERTIES && properties.some(holdsJobs);
    if (!isInstance || isJob(properties)) return true;
    const name = properties.find((property) => property.kind === 'scalar' && /^(?:name|id)$/i.test(property.key.name));
    instances.push({ name: key?.name ?? jsonText(reading.text, name?.value), offset });
    return false;
  });
  if (instances.length === 0) return readJsonList(reading, list);
  const names = instances.map(({ name }) => name);
  const chosen = chooseInstance(reading, names);
  readValue(reading, instances[chosen].offset);
}

function holdsJobs({ key, kind }: Property): boolean {
  return kind === 'array' && (/^(?:jobs|tasks)$/i.test(key.name) || isSizeHeader(key.name));
}

function isJob(properties: Property[]): boolean {
  return properties.some(({ key, kind }) => kind === 'scalar' && isSizeHeader(key.name) && !/^p$/i.test(key.name));
}

function listAt(reading: FileReading, offset: number): JsonList {
  return (visit) => {
    const cursor = new JsonCursor(reading, offset);
    let stopped = false;
    cursor.members((key) => (stopped = visit(cursor, key) === true));
    if (offset === 0 && !stopped && cursor.kind !== 'end') cursor.refuse('the end of the file');
  };
}

/** A whole value on the first line, and another on the next. */
function isJsonLines({ text }: FileReading): boolean {
  return /^\s*[{[].*[}\]][ \t\r]*\n\s*[{[]/.test(text.slice(0, 1 << 16).replace(/^\/\/.*/gm, ''));
}

function isOneJob(properties: Property[]): boolean {
  const names = properties.map(({ key }) => key.name);
  const isFlat = properties.length <= MOST_PROPERTIES && properties.every(({ kind }) => kind === 'scalar');
  return isFlat && names.some((name) => /^(?:id|name)$/i.test(name)) && names.some(isSizeHeader);
}

function linesList(reading: FileReading): JsonList {
  return (visit) => {
    const cursor = new JsonCursor(reading, 0);
    while (cursor.kind !== 'end') if (visit(cursor, undefined)) return;
  };
}

function propertiesOf(cursor: JsonCursor): Property[] {
  const properties: Property[] = [];
  cursor.members((key) => {
    const { kind, offset } = cursor;
    return key && properties.push({ key, kind, offset, value: cursor.value() }) > MOST_PROPERTIES;
  });
  return properties;
}

/** The property that holds the jobs; undefined where the properties are the jobs. */
function jobsProperty(reading: FileReading, properties: Property[]): Property | undefined {
  const nested = properties.filter(({ kind }) => kind !== 'scalar');
  const named = nested.filter(({ key }) => /^jobs$/i.test(key.name));
  const likely = nested.filter(({ key }) => /^(?:tasks|tests|items|data)$/i.test(key.name) || isSizeHeader(key.name));
  const arrays = nested.filter(({ kind }) => kind === 'array');
  const asked = matchHeaders(
    arrays.map(({ key }) => key.name),
    reading.options.column ?? '',
  );
  if (asked.length === 1) {
    reading.options = { ...reading.options, column: undefined };
    return arrays[asked[0]];
  }
  const others = arrays.filter(({ key }) => !SPEEDS_KEY.test(key.name));
  const candidates = [named, likely, others, arrays].find((found) => found.length > 0) ?? [];
  if (candidates.length <= 1) return candidates[0];

  const names = candidates.map(({ key }) => key.name);
  const doubt = 'More than one list could hold the sizes.';
  throw askForColumn(reading, candidates[1].key, 'ambiguous-column', doubt, names);
}

function readOthers(reading: FileReading, properties: Property[]): void {
  const unused: string[] = [];
  let stated: number | undefined;
  for (const { key, kind, value } of properties) {
    const name = key.name.toLowerCase();
    const written = kind === 'scalar' ? textAt(reading.text, value) : '';
    const whole = { start: key.start, end: value.end };
    if (name === 's' || name === 'p') declareSetting(reading, name, value, whole);
    else if (SPEEDS_KEY.test(name)) declareSpeeds(reading, value, whole);
    else if (name === 'm' && /^-?\d/.test(written)) declareCount(reading, value, whole);
    else if (preambleOf(name) === 'machines' && /^\d+$/.test(written)) stated = Number(written);
    else unused.push(`"${key.name}"`);
  }
  if (stated !== undefined && reading.statedMachines === undefined) stateMachines(reading, stated);
  if (unused.length > 0) reading.notes.push(`Unused: ${listed(unused)}.`);
}
