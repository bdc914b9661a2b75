// Writes JSON where `JSON.stringify` fails: it throws on a bigint, and writes a Map or a Set as `{}`.
import { needsUnwrapping, unwrapCollection } from './objects.ts';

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
    const mayHaveLostData =
      json?.includes('{}') || (typeof value === 'object' && value !== null && needsUnwrapping(value));
    if (!mayHaveLostData || !(style?.replacer || mayContainCollection(value))) return json;
  } catch {
    // Unless a bigint caused the error, the second attempt throws it again.
  }
  return stringifyWithReplacer(value, style);
}

/** This cannot loop: the value has just been stringified, so it has no cycle, and `toJSON` is never followed. */
function mayContainCollection(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (typeof (value as { toJSON?: unknown }).toJSON === 'function') return !(value instanceof Date);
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
    if (typeof inner !== 'object' || inner === null || !needsUnwrapping(inner)) return inner;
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
