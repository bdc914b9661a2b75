// A document is made of arrays and plain objects. All else in it, such as a bigint or a file, is a single value.
import { unwrapCollection } from '@restwell/internal/text-formats';
import { forbiddenKey, tooDeep } from './refusals.ts';

export type Fields = Record<string, unknown>;

const MAX_DEPTH = 256;

/** Whether this is a plain object, of any realm. */
export function isFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy of the application's value in the shape of its JSON, as a client would send it back. Numbers stay exact. */
export function documentOf(given: unknown, room: number = MAX_DEPTH): unknown {
  if (typeof given !== 'object' || given === null || isBytes(given)) return given;
  const { toJSON } = given as { toJSON?: unknown };
  const value = unwrapCollection(typeof toJSON === 'function' ? toJSON.call(given) : given);
  if (typeof value !== 'object' || value === null) return value;
  if (room === 0) throw new TypeError(`patchBody: the current value refers to itself, or is over ${MAX_DEPTH} deep`);

  if (Array.isArray(value)) return Array.from(value, (item) => (isData(item) ? documentOf(item, room - 1) : null));
  const entries = Object.entries(value).filter(([, inner]) => isData(inner));
  return Object.fromEntries(entries.map(([key, inner]) => [key, documentOf(inner, room - 1)]));
}

const tagOf = (value: object): unknown => (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
const isBytes = (value: object): boolean => ArrayBuffer.isView(value) || /^(?:File|Blob)$/.test(String(tagOf(value)));
const isData = (value: unknown): boolean => value !== undefined && typeof value !== 'function';

/** Refuses what a parser of ours would have: too deep a value, and `__proto__`. Another parser may have read it. */
export function checkSent(value: unknown): void {
  walk(value, (_inner, key) => {
    if (key === '__proto__') throw forbiddenKey();
  });
}

export function checkDepth(value: unknown): void {
  walk(value, () => {});
}

/** About the length of the value's JSON. */
export function sizeOf(value: unknown): number {
  let size = 0;
  walk(value, (inner, key) => {
    size += key === undefined ? 1 : Buffer.byteLength(key) + 4;
    if (typeof inner === 'string') size += Buffer.byteLength(inner) + 2;
    else size += typeof inner === 'object' ? 2 : String(inner).length;
  });
  return size;
}

function walk(value: unknown, visit: (value: unknown, key?: string) => void, key?: string, room = MAX_DEPTH): void {
  visit(value, key);
  if (!Array.isArray(value) && !isFields(value)) return;
  if (room === 0) throw tooDeep(MAX_DEPTH);
  if (Array.isArray(value)) for (const item of value) walk(item, visit, undefined, room - 1);
  else for (const name of Object.keys(value)) walk(value[name], visit, name, room - 1);
}

/** RFC 6902, section 4.6. A bigint equals its digits, as the number or the string that a parser made of them. */
export function areEqual(sent: unknown, held: unknown): boolean {
  if (Array.isArray(sent)) {
    return Array.isArray(held) && sent.length === held.length && sent.every((item, at) => areEqual(item, held[at]));
  }
  if (isFields(sent)) {
    const keys = Object.keys(sent);
    if (!isFields(held) || keys.length !== Object.keys(held).length) return false;
    return keys.every((key) => Object.hasOwn(held, key) && areEqual(sent[key], held[key]));
  }
  if (typeof sent === typeof held) return sent === held;
  const digits = digitsOf(sent);
  return digits !== undefined && digits === digitsOf(held);
}

/** An integer past the safe range may have become a string; a smaller one never has. */
function digitsOf(value: unknown): string | undefined {
  if (typeof value === 'bigint' || Number.isInteger(value)) return String(value);
  return typeof value === 'string' && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER ? value : undefined;
}
