// JSON and XML see only an object's own keys, and a collection has none, so it would be written as if it were empty.

type Keyed = { readonly [Symbol.toStringTag]?: unknown; readonly next?: unknown };

/** By their tags, the objects whose content has no written form at all, with what to do about each. */
const OPAQUE = new Map<unknown, string>([
  ['Promise', 'Await it first.'],
  ['Response', 'Read its body first.'],
  ...['Blob', 'File', 'ArrayBuffer', 'DataView'].map((tag) => [tag, 'Encode its bytes as text first.'] as const),
  ...['WeakMap', 'WeakSet'].map((tag) => [tag, 'Its content cannot be listed.'] as const),
]);

/** Whether `unwrapCollection` has anything to say about this object. Tags and symbols hold across realms. */
export function hidesContent(value: object): boolean {
  if (Symbol.iterator in value) return !(Array.isArray(value) || ArrayBuffer.isView(value));
  return Symbol.asyncIterator in value || (Symbol.toStringTag in value && OPAQUE.has(value[Symbol.toStringTag]));
}

/**
 * A `Map` as an object, and a `Set` or an iterator as an array, one level deep. Any other value is given back, but
 * for one whose content has yet to come or cannot be written, which throws.
 */
export function unwrapCollection(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !hidesContent(value)) return value;
  const { [Symbol.toStringTag]: tag, next } = value as Keyed;
  if (tag === 'Map') return objectOf(value as Map<unknown, unknown>);
  // An instance with fields, such as a page of results that can also be looped over, is written by its fields.
  const hasFields = Object.values(value).some((field) => typeof field !== 'function');
  if (Symbol.iterator in value) {
    const isList = tag === 'Set' || typeof next === 'function' || !(hasFields || isBoxedText(value));
    return isList ? Array.from(value as Iterable<unknown>) : value;
  }
  if (OPAQUE.has(tag)) throw new TypeError(`This ${tag} cannot be written as part of a body. ${OPAQUE.get(tag)}`);
  if (hasFields) return value;
  throw new TypeError('An async iterable cannot be written as part of a body. Collect its items first.');
}

const isBoxedText = (value: object): boolean => typeof value.valueOf?.() === 'string';

function objectOf(map: Map<unknown, unknown>): Record<string, unknown> {
  const object = Object.fromEntries(Array.from(map, ([key, value]) => [nameOf(key), value]));
  if (Object.keys(object).length < map.size) throw new TypeError('Two keys of a Map would be written as one name.');
  return object;
}

function nameOf(key: unknown): string {
  const { toJSON } = (key ?? {}) as { toJSON?: unknown };
  const name: unknown = typeof toJSON === 'function' ? toJSON.call(key) : key;
  if (Object(name) !== name && typeof name !== 'symbol') return String(name);
  throw new TypeError('A Map whose keys are objects or symbols cannot be written. Give its entries as an array.');
}
