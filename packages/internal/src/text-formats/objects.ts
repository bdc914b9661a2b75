// What every reader and writer needs in order to build plain objects and arrays.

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

type Collection = { readonly [Symbol.toStringTag]?: unknown; readonly next?: unknown };

/** Objects whose content cannot be written at all, by `Symbol.toStringTag`, with advice for the error message. */
const UNWRITABLE = new Map<unknown, string>([
  ['Promise', 'Await it first.'],
  ['Response', 'Read its body first.'],
  ...['Blob', 'File', 'ArrayBuffer', 'DataView'].map((kind) => [kind, 'Encode its bytes as text first.'] as const),
  ...['WeakMap', 'WeakSet'].map((kind) => [kind, 'Its content cannot be listed.'] as const),
]);

/** Whether the content may lie outside the own keys, which are all that JSON and XML see. This works across realms. */
export function needsUnwrapping(value: object): boolean {
  if (Symbol.iterator in value) return !(Array.isArray(value) || ArrayBuffer.isView(value));
  return Symbol.asyncIterator in value || (Symbol.toStringTag in value && UNWRITABLE.has(value[Symbol.toStringTag]));
}

/**
 * Turns a `Map` into an object, and a `Set` or an iterator into an array, one level deep. Throws for a value that
 * cannot be written, such as a promise. Any other value is returned as it is.
 */
export function unwrapCollection(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !needsUnwrapping(value)) return value;
  const { [Symbol.toStringTag]: kind, next } = value as Collection;
  if (kind === 'Map') return mapToObject(value as Map<unknown, unknown>);
  // An instance with fields, such as a page of results that can also be looped over, is written by its fields.
  const hasFields = Object.values(value).some((field) => typeof field !== 'function');
  if (Symbol.iterator in value) {
    const isList = kind === 'Set' || typeof next === 'function' || !(hasFields || isBoxedString(value));
    return isList ? Array.from(value as Iterable<unknown>) : value;
  }
  if (UNWRITABLE.has(kind))
    throw new TypeError(`This ${kind} cannot be written as part of a body. ${UNWRITABLE.get(kind)}`);
  if (hasFields) return value;
  throw new TypeError('An async iterable cannot be written as part of a body. Collect its items first.');
}

const isBoxedString = (value: object): boolean => typeof value.valueOf?.() === 'string';

function mapToObject(map: Map<unknown, unknown>): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (const [key, value] of map) setOwnProperty(object, toPropertyName(key), value);
  if (Object.keys(object).length < map.size) throw new TypeError('Two keys of a Map would be written as one name.');
  return object;
}

function toPropertyName(key: unknown): string {
  const { toJSON } = (key ?? {}) as { toJSON?: unknown };
  const name: unknown = typeof toJSON === 'function' ? toJSON.call(key) : key;
  if (Object(name) !== name && typeof name !== 'symbol') return String(name);
  throw new TypeError('A Map whose keys are objects or symbols cannot be written. Give its entries as an array.');
}
