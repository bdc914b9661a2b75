// A patch works on arrays and plain objects. Anything else, such as a bigint or a file, is a single value.

import { unwrapCollection } from '@restwell/internal/text-formats/stringify-json';
import { callToJson, isObject, isPlainObject, setOwnProperty } from '@restwell/internal/values';
import createError from 'http-errors';

export type PlainObject = Record<string, unknown>;

const MAX_DEPTH = 256;

/** A deep copy in the shape of the value's JSON, as a client would send it back. Bigints and files stay as they are. */
export function cloneAsJson(original: unknown, depth = 0): unknown {
  if (!isObject(original) || isBinary(original)) return original;
  const value = unwrapCollection(callToJson(original));
  if (!isObject(value)) return value;
  if (depth === MAX_DEPTH) {
    throw new TypeError(`patchBody: the current value refers to itself, or is over ${MAX_DEPTH} deep`);
  }

  // Spreading fills any holes, and `map` allocates the exact length, where `Array.from` reserves 17 slots or more.
  if (Array.isArray(value)) return [...value].map((item) => (isOmitted(item) ? null : cloneAsJson(item, depth + 1)));
  const copy: PlainObject = {};
  for (const [key, child] of Object.entries(value)) {
    if (!isOmitted(child)) setOwnProperty(copy, key, cloneAsJson(child, depth + 1));
  }
  return copy;
}

function isBinary(value: { [Symbol.toStringTag]?: unknown }): boolean {
  const kind = value[Symbol.toStringTag];
  return ArrayBuffer.isView(value) || kind === 'File' || kind === 'Blob';
}

const isOmitted = (value: unknown): boolean => value === undefined || typeof value === 'function';

/** Rejects too deep a patch and the key `__proto__`. Our parsers do so already, but another parser may have read it. */
export function validatePatch(patch: unknown): void {
  walk(patch, (_value, key) => {
    if (key !== '__proto__') return;
    throw createError(400, 'The patch has the key __proto__. Rename it.', { type: 'entity.key.forbidden' });
  });
}

export function validateDepth(value: unknown): void {
  walk(value, () => {});
}

/** About the number of bytes in the value's JSON. */
export function estimateSize(root: unknown): number {
  let size = 0;
  walk(root, (value, key) => {
    size += key === undefined ? 1 : Buffer.byteLength(key) + 4;
    if (typeof value === 'string') size += Buffer.byteLength(value) + 2;
    else size += typeof value === 'object' ? 2 : String(value).length;
  });
  return size;
}

/** Visits a value and everything in it. Throws a 400 past `MAX_DEPTH`. */
function walk(value: unknown, visit: (value: unknown, key?: string) => void, key?: string, depth = 0): void {
  visit(value, key);
  if (!Array.isArray(value) && !isPlainObject(value)) return;
  if (depth === MAX_DEPTH) {
    const message = `The patch or its result is nested more than ${MAX_DEPTH} deep. Flatten it.`;
    throw createError(400, message, { type: 'entity.too.deep' });
  }
  if (Array.isArray(value)) for (const item of value) walk(item, visit, undefined, depth + 1);
  else for (const name of Object.keys(value)) walk(value[name], visit, name, depth + 1);
}

/** Equality for a `test` operation (RFC 6902, section 4.6). A bigint equals a number or a string of the same digits. */
export function isEqual(expected: unknown, actual: unknown): boolean {
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || expected.length !== actual.length) return false;
    return expected.every((item, index) => isEqual(item, actual[index]));
  }
  if (isPlainObject(expected)) {
    const keys = Object.keys(expected);
    if (!isPlainObject(actual) || keys.length !== Object.keys(actual).length) return false;
    return keys.every((key) => Object.hasOwn(actual, key) && isEqual(expected[key], actual[key]));
  }
  if (typeof expected === typeof actual) return expected === actual;
  const digits = toDigits(expected);
  return digits !== undefined && digits === toDigits(actual);
}

/** The JSON parser turns an integer into a string only beyond the safe range, so `"7"` is no integer. */
function toDigits(value: unknown): string | undefined {
  if (typeof value === 'bigint' || Number.isInteger(value)) return String(value);
  return typeof value === 'string' && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER ? value : undefined;
}
