// A message comes from a page that also runs other renderers and scripts saved in the notebook: check all of it.
import { InputError } from '../../core/errors';
import type { RendererRequest, ResultKey } from '../../results/messages';
import { readResult } from '../../results/read';
import { parseExponent, parseSpeed } from '../../language/values';

type Fields = Record<string, unknown>;

const MOST_ROWS = 1000;
/** A number, a fraction or a formula on one line, with nothing that could start another statement or a comment. */
const FORMULA = /^[\w .+\-*/^()]{1,2100}$/;
const FORMATS = ['svg', 'csv', 'json', 'latex'] as const;

export function readRequest(message: unknown): RendererRequest {
  const fields = fieldsOf(message, 'message');
  const { type } = fields;
  switch (type) {
    case 'hello':
      return { type };
    case 'await-end':
      return { type, run: text(fields.run, 'run') };
    case 'preview':
      return { type, key: keyOf(fields.key), ...overridesOf(fields) };
    case 'write': {
      const { rule } = fields;
      if (rule !== undefined && rule !== 'best') refuse('rule');
      return { type, key: keyOf(fields.key), ...overridesOf(fields), ...(rule && { rule }) };
    }
    case 'rows': {
      const from = whole(fields.from, 'from', 1);
      const count = whole(fields.count, 'count', 1, MOST_ROWS);
      return { type, key: keyOf(fields.key), from, count, ...overridesOf(fields) };
    }
    case 'check':
      return { type, result: readResult(fields.result) };
    case 'piece-proof':
      return { type, result: readResult(fields.result), from: text(fields.from, 'from'), to: text(fields.to, 'to') };
    case 'export': {
      const format = FORMATS.find((known) => known === fields.format) ?? refuse('format');
      return { type, result: readResult(fields.result), format };
    }
    case 'export-png':
      return { type, name: text(fields.name, 'name'), base64: text(fields.base64, 'base64') };
    default:
      return refuse('type');
  }
}

function keyOf(value: unknown): ResultKey {
  const { inputs, action, objective } = fieldsOf(value, 'key');
  // An unknown objective is harmless: no result has that key.
  const name = text(objective, 'objective') as ResultKey['objective'];
  return { inputs: text(inputs, 'inputs'), action: whole(action, 'action', 0), objective: name };
}

function overridesOf({ s, p }: Fields): { s?: string; p?: string } {
  return { s: formula(s, 's', parseSpeed), p: formula(p, 'p', parseExponent) };
}

function formula(value: unknown, name: string, check: (text: string) => unknown): string | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'string' || !FORMULA.test(value)) refuse(name);
  check(value);
  return value;
}

function fieldsOf(value: unknown, name: string): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : refuse(name);
}

function text(value: unknown, name: string): string {
  return typeof value === 'string' ? value : refuse(name);
}

function whole(value: unknown, name: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
  return typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most ? value : refuse(name);
}

function refuse(name: string): never {
  throw new InputError('bad-message', `The output sent a request with a bad "${name}". Run its cell again.`);
}
