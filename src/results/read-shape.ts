// Small checks of parsed JSON that combine. Each vouches for a type, so a field that a result gains cannot be forgotten.
import { excerpt, InputError } from '../core/errors';

/** Returns the very value that it was given, or throws. `path` names the value in the message. */
export type Shape<T> = (value: unknown, path: string) => T;

export type Fields<T> = { [Key in keyof T]-?: Shape<T[Key]> };

export function damaged(cause: string): InputError {
  return new InputError('damaged-result', `This saved result is damaged: ${cause}. Run its cell again.`);
}

export function expected(what: string, value: unknown, path: string): InputError {
  if (value === undefined) return damaged(`${path} is missing`);
  const compound = Array.isArray(value)
    ? `a list of ${value.length}`
    : value && typeof value === 'object' && 'an object';
  const found = compound || excerpt(typeof value === 'string' ? JSON.stringify(value) : String(value));
  return damaged(`${path} should be ${what}, but is ${found}`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function such<T>(what: string, test: (value: unknown) => boolean): Shape<T> {
  return (value, path) => {
    if (!test(value)) throw expected(what, value, path);
    return value as T;
  };
}

export const text = such<string>('text', (value) => typeof value === 'string');
export const flag = such<boolean>('true or false', (value) => typeof value === 'boolean');

export function between(low: number, high: number): Shape<number> {
  const what = high === Number.MAX_VALUE ? `a number of at least ${low}` : `a number from ${low} to ${high}`;
  return such(what, (value) => typeof value === 'number' && value >= low && value <= high);
}

export function whole(low: number, high: number): Shape<number> {
  const test = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= low && Number(value) <= high;
  return such(`a whole number from ${low} to ${high}`, test);
}

export function oneOf<const T>(...choices: T[]): Shape<T> {
  return such(`one of ${choices.join(', ')}`, (value) => choices.includes(value as T));
}

export function orNull<T>(shape: Shape<T>): Shape<T | null> {
  return (value, path) => (value === null ? null : shape(value, path));
}

export function optional<T>(shape: Shape<T>): Shape<T | undefined> {
  return (value, path) => (value === undefined ? undefined : shape(value, path));
}

export function listOf<T>(item: Shape<T>): Shape<T[]> {
  return (value, path) => {
    if (!Array.isArray(value)) throw expected('a list', value, path);
    for (let index = 0; index < value.length; index++) item(value[index], `${path}[${index}]`);
    return value;
  };
}

export function pairOf<T>(item: Shape<T>): Shape<[T, T]> {
  return (value, path) => {
    if (listOf(item)(value, path).length !== 2) throw expected('a list of 2', value, path);
    return value as [T, T];
  };
}

/** Fields that are not named pass untouched: a later release may add some. */
export function record<T>(fields: Fields<T>): Shape<T> {
  const entries = Object.entries<Shape<unknown>>(fields);
  return (value, path) => {
    if (!isRecord(value)) throw expected('an object', value, path);
    for (const [key, shape] of entries) shape(value[key], path ? `${path}.${key}` : key);
    return value as T;
  };
}

/** Adds a condition between the parts of a value. `fault` completes a sentence that starts with the value's path. */
export function where<T>(shape: Shape<T>, holds: (value: T) => boolean, fault: string): Shape<T> {
  return (value, path) => {
    if (!holds(shape(value, path))) throw damaged(`${path || 'it'} ${fault}`);
    return value as T;
  };
}
