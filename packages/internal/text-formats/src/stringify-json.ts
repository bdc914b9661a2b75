import { hidesContent, unwrapCollection } from './collections.ts';

type Replacer = (this: unknown, key: string, value: unknown) => unknown;

/** The second and third arguments of `JSON.stringify`. */
export interface JsonStyle {
  readonly replacer?: Replacer | (string | number)[] | undefined;
  readonly spaces?: string | number | undefined;
}

/** `tryStringifyJson`, but what has no JSON form is written as `null`. */
export function stringifyJson(value: unknown): string {
  return tryStringifyJson(value) ?? 'null';
}

/**
 * `JSON.stringify`, but a bigint is written as its digits, a `Map` as an object, and a `Set` or an iterator as an array.
 * A replacer is slow, so it waits for a value that needs it: a bigint throws, and a collection leaves `{}` behind.
 */
export function tryStringifyJson(value: unknown, style?: JsonStyle): string | undefined {
  try {
    const json: string | undefined = style
      ? JSON.stringify(value, style.replacer as Replacer, style.spaces)
      : JSON.stringify(value);
    const isSuspect = json?.includes('{}') || (typeof value === 'object' && value !== null && hidesContent(value));
    if (!isSuspect || !(style?.replacer || mayHideContent(value))) return json;
  } catch {
    // Any fault but a bigint is thrown again below.
  }
  return stringifyFully(value, style);
}

/** It meets no circle, as the value has just been written and it does not look behind a `toJSON`. */
function mayHideContent(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (typeof (value as { toJSON?: unknown }).toJSON === 'function') return !(value instanceof Date);
  let hasData = false;
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof inner === 'object' && mayHideContent(inner)) return true;
    hasData ||= typeof inner !== 'function' && inner !== undefined;
  }
  return !hasData && hidesContent(value);
}

/** Node 20 has no `JSON.rawJSON`. The marker is random so that no string in the value can imitate it. */
function stringifyFully(value: unknown, { replacer, spaces }: JsonStyle = {}): string | undefined {
  const replace = Array.isArray(replacer) ? keeping(replacer.map(String)) : replacer;
  // An iterator can be read only once, and JSON knows a circle by meeting the same object again.
  const opened = new Map<unknown, unknown>();
  let marker: string | undefined;

  function write(this: unknown, key: string, given: unknown): unknown {
    const inner = typeof replace === 'function' ? replace.call(this, key, given) : given;
    if (typeof inner === 'bigint') {
      marker ??= crypto.getRandomValues(new Uint32Array(4)).join('_');
      return `${marker}:${inner}`;
    }
    if (typeof inner !== 'object' || inner === null || !hidesContent(inner)) return inner;
    if (!opened.has(inner)) opened.set(inner, unwrapCollection(inner));
    return opened.get(inner);
  }

  const marked: string | undefined = JSON.stringify(value, write, spaces);
  if (marker === undefined) return marked;
  return marked.replace(/"([\d_]+):(-?\d+)"/g, (whole, found: string, digits: string) =>
    found === marker ? digits : whole,
  );
}

/** The function that does what a list of keys does as a replacer. */
function keeping(keys: readonly string[]): Replacer {
  let isRoot = true;
  return function keep(key, value) {
    const isKept = isRoot || Array.isArray(this) || keys.includes(key);
    isRoot = false;
    return isKept ? value : undefined;
  };
}
