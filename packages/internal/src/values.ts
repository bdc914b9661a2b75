// Inspects and builds the values that clients send and handlers return. Such a value may come from another realm, as
// under Jest, or from a polyfill, so `instanceof` alone cannot tell its kind.
import type { Readable } from 'node:stream';

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Whether this is an object literal, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether the result of a user's function must be awaited. Any thenable counts, such as an ORM's query. */
export function isThenable<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as Partial<PromiseLike<Value>> | undefined)?.then === 'function';
}

export function hasToJson(value: unknown): boolean {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function';
}

/** What `JSON.stringify` would write in the place of this value. */
export function callToJson(value: unknown): unknown {
  return hasToJson(value) ? (value as { toJSON(): unknown }).toJSON() : value;
}

export function isIterable(value: unknown): value is object {
  return isObject(value) && (Symbol.asyncIterator in value || Symbol.iterator in value || isWebStream(value));
}

/** `pipe` alone does not make a stream: every value of Effect's has one. */
export function isNodeStream(value: object): value is Readable {
  const { pipe, on } = value as Partial<Readable>;
  return typeof pipe === 'function' && typeof on === 'function';
}

/** `getReader` alone does not make a stream: Sequelize gives one to a model that belongs to a "Reader". */
export function isWebStream(value: object): value is ReadableStream {
  const { getReader, pipeTo } = value as Partial<ReadableStream>;
  return typeof getReader === 'function' && typeof pipeTo === 'function';
}

/** `decodeURIComponent`, but text with a broken escape is returned as it is. */
export function tryDecode(text = ''): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Sets `error.body`. It is not enumerable, so that logging the error does not show a password from the body. */
export function attachBody<Failure extends Error>(error: Failure, body: string | undefined): Failure {
  return Object.defineProperty(error, 'body', { value: body, writable: true, configurable: true });
}

/** No deeper value is ever read. Schemas and `JSON.stringify` recurse, and a deeper one could overflow the stack. */
export const MAX_DEPTH = 1000;

/** The highest key that V8 treats as an array index. */
const LAST_INDEX = 2 ** 32 - 2;

/**
 * `object[key] = value`, for a key that came from outside. Use it wherever a plain object is built or copied from input.
 *
 * For a key such as `"1023"`, V8 reserves 12 kB of elements, so a megabyte of such keys would take gigabytes. A spread,
 * `Object.fromEntries` and `structuredClone` do the same; only `JSON.parse` does not. `__proto__` becomes an ordinary key.
 */
export function setOwnProperty<Value>(object: Record<string, Value>, key: string, value: Value): void {
  if (key === '__proto__') {
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
    return;
  }
  // An object that has once held a huge index keeps its elements in a hash table from then on.
  if (key.charCodeAt(0) <= 0x39 && Number(key) > 0 && !(LAST_INDEX in object)) {
    object[LAST_INDEX] = value;
    delete object[LAST_INDEX];
  }
  object[key] = value;
}
