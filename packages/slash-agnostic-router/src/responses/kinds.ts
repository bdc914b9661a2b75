// What a returned value is. No test here is an `instanceof`, as the value may come from another realm or package.

import { types } from 'node:util';

/** `items` is an async iterable, `iterator` a synchronous one that can be read once, and `data` all the rest. */
export type Kind = 'data' | 'bytes' | 'blob' | 'stream' | 'response' | 'items' | 'iterator';

type Shape = Readonly<Record<string | symbol, unknown>>;

export function kindOf(value: unknown): Kind {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return 'data';
  const shape = value as Shape;
  const tag = shape[Symbol.toStringTag];
  if (tag !== undefined) {
    if (tag === 'Response') return 'response';
    if (tag === 'Blob' || tag === 'File') return 'blob';
    if (types.isUint8Array(value) || types.isAnyArrayBuffer(value) || types.isDataView(value)) return 'bytes';
  }
  if ((typeof shape.pipe === 'function' && typeof shape.on === 'function') || isWebStream(value)) return 'stream';
  const isAsync = Symbol.asyncIterator in value;
  if (!(isAsync || (typeof shape.next === 'function' && Symbol.iterator in value))) return 'data';
  // What says how it is written is taken at its word.
  if (typeof shape.toJSON === 'function') return 'data';
  return isAsync ? 'items' : 'iterator';
}

export function isWebStream(value: object): value is ReadableStream {
  // Sequelize gives a `getReader` to any model that belongs to a "Reader".
  return typeof (value as Shape).getReader === 'function' && typeof (value as Shape).pipeTo === 'function';
}

/** Whether it is an array or an object literal, of this realm or another. */
export function isPlainData(value: unknown): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null || Array.isArray(value)) return true;
  return Object.getPrototypeOf(prototype) === null;
}

/** A view of a value of the kind `bytes`. */
export function bytesOf(value: unknown): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return new Uint8Array(value as ArrayBuffer);
}
