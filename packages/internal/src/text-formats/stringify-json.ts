// Writes JSON where `JSON.stringify` fails: it throws on a bigint, and writes a Map or a Set as `{}`.
import { callToJson, hasToJson, isObject, setOwnProperty } from '../values.ts';

type Replacer = (this: unknown, key: string, value: unknown) => unknown;

/** The second and third arguments of `JSON.stringify`. */
export interface JsonStyle {
  readonly replacer?: Replacer | (string | number)[] | undefined;
  readonly spaces?: string | number | undefined;
}

/** `tryStringifyJson`, but a value with no JSON form, such as `undefined`, is written as `null`. */
export function stringifyJson(value: unknown): string {
  return tryStringifyJson(value) ?? 'null';
}

/**
 * `JSON.stringify`, but a bigint is written as its digits, a `Map` as an object, and a `Set` or an iterator as an array.
 * A replacer is slow, so one is used only if a first attempt throws or writes a collection as `{}`.
 */
export function tryStringifyJson(value: unknown, style?: JsonStyle): string | undefined {
  try {
    const json: string | undefined = style
      ? JSON.stringify(value, style.replacer as Replacer, style.spaces)
      : JSON.stringify(value);
    const mayHaveLostData = json?.includes('{}') || (isObject(value) && needsUnwrapping(value));
    if (!mayHaveLostData || !(style?.replacer || mayContainCollection(value))) return json;
  } catch {
    // Unless a bigint caused the error, the second attempt throws it again.
  }
  return stringifyWithReplacer(value, style);
}

/** This cannot loop: the value has just been stringified, so it has no cycle, and `toJSON` is never followed. */
function mayContainCollection(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (hasToJson(value)) return !(value instanceof Date);
  let hasData = false;
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof inner === 'object' && mayContainCollection(inner)) return true;
    hasData ||= typeof inner !== 'function' && inner !== undefined;
  }
  return !hasData && needsUnwrapping(value);
}

/** Node 20 has no `JSON.rawJSON`, so a bigint is written as a string with a random marker, and unquoted afterwards. */
function stringifyWithReplacer(value: unknown, { replacer, spaces }: JsonStyle = {}): string | undefined {
  const replace = Array.isArray(replacer) ? keyListReplacer(replacer.map(String)) : replacer;
  // An iterator can be read only once, and `JSON.stringify` detects a cycle by meeting the same object again.
  const unwrapped = new Map<unknown, unknown>();
  let marker: string | undefined;

  function write(this: unknown, key: string, given: unknown): unknown {
    const inner = typeof replace === 'function' ? replace.call(this, key, given) : given;
    if (typeof inner === 'bigint') {
      marker ??= crypto.getRandomValues(new Uint32Array(4)).join('_');
      return `${marker}:${inner}`;
    }
    if (!isObject(inner) || !needsUnwrapping(inner)) return inner;
    if (!unwrapped.has(inner)) unwrapped.set(inner, unwrapCollection(inner));
    return unwrapped.get(inner);
  }

  const marked: string | undefined = JSON.stringify(value, write, spaces);
  if (marker === undefined) return marked;
  return marked.replace(/"([\d_]+):(-?\d+)"/g, (whole, found: string, digits: string) =>
    found === marker ? digits : whole,
  );
}

/** `JSON.stringify` also takes a list of keys as its replacer. This is that list as a function. */
function keyListReplacer(keys: readonly string[]): Replacer {
  let isRoot = true;
  return function keep(key, value) {
    const isKept = isRoot || Array.isArray(this) || keys.includes(key);
    isRoot = false;
    return isKept ? value : undefined;
  };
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
function needsUnwrapping(value: object): boolean {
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
  const name = callToJson(key);
  if (Object(name) !== name && typeof name !== 'symbol') return String(name);
  throw new TypeError('A Map whose keys are objects or symbols cannot be written. Give its entries as an array.');
}
