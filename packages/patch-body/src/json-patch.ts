// fast-json-patch copies from `/constructor` and throws on bigints, and rfc6902 writes onto prototypes.
import type { Operation, Pointer } from './operations.ts';
import { conflict, invalid, quote, tooMuchWork } from './refusals.ts';
import { areEqual, checkDepth, documentOf, type Fields, isFields, sizeOf } from './values.ts';

/** Thirty copies of a value into itself would otherwise make a billion. */
const MAX_COPIED = 1024 * 1024;
/** Each change at the front of an array shifts all of it, so the time would otherwise be quadratic. */
const MAX_SHIFTED = 100_000_000;

type Place = { readonly list: unknown[]; readonly index: number } | { readonly fields: Fields; readonly key: string };

/** Applies an RFC 6902 patch. It changes the document, and never the operations. */
export function applyJsonPatch(document: unknown, operations: readonly Operation[]): unknown {
  // With a holder above it, the root is a member like any other.
  const holder: Fields = { root: document };
  let current = 0;
  let copied = 0;
  let shifted = 0;

  /** Only own members are followed, so no pointer reaches a prototype. */
  function placeOf({ text, keys }: Pointer, mayBeNew = false): Place {
    let place: Place | undefined = { fields: holder, key: 'root' };
    for (const key of keys) place = place && isTaken(place) ? placeIn(valueAt(place), key) : undefined;
    if (place && (mayBeNew || isTaken(place))) return place;
    throw conflict(current, `there is ${mayBeNew ? 'no place for a value' : 'nothing'} at ${quote(text)}`);
  }

  function splice(list: unknown[], index: number, count: number, ...items: unknown[]): void {
    shifted += list.length - index;
    if (shifted > MAX_SHIFTED) throw tooMuchWork(`shifts more than ${MAX_SHIFTED} items of arrays`);
    list.splice(index, count, ...items);
  }

  function add(path: Pointer, value: unknown): void {
    const place = placeOf(path, true);
    if ('list' in place) splice(place.list, place.index, 0, value);
    else place.fields[place.key] = value;
  }

  function remove(path: Pointer): unknown {
    const place = placeOf(path);
    const value = valueAt(place);
    if ('list' in place) splice(place.list, place.index, 1);
    else delete place.fields[place.key];
    return value;
  }

  function replace(path: Pointer, value: unknown): void {
    const place = placeOf(path);
    if ('list' in place) place.list[place.index] = value;
    else place.fields[place.key] = value;
  }

  function copyOf(from: Pointer): unknown {
    const value = valueAt(placeOf(from));
    copied += sizeOf(value);
    if (copied > MAX_COPIED) throw tooMuchWork(`copies more than ${MAX_COPIED} bytes`);
    return documentOf(value);
  }

  for (const operation of operations) {
    const { op, path } = operation;
    if (op === 'add') add(path, documentOf(operation.value));
    else if (op === 'replace') replace(path, documentOf(operation.value));
    else if (op === 'remove') remove(path);
    else if (op === 'move') add(path, remove(operation.from));
    else if (op === 'copy') add(path, copyOf(operation.from));
    else if (op === 'test' && !areEqual(operation.value, valueAt(placeOf(path)))) {
      throw conflict(current, `the value at ${quote(path.text)} is not the one tested for`);
    }
    current++;
  }
  if (holder.root === undefined) throw invalid('The patch removes the whole resource. Send DELETE for that.');
  checkDepth(holder.root);
  return holder.root;
}

/** Where a key points within a value. In an array that may be just past its end. */
function placeIn(value: unknown, key: string): Place | undefined {
  if (isFields(value)) return { fields: value, key };
  if (!Array.isArray(value) || !/^(?:-|0|[1-9]\d*)$/.test(key)) return undefined;
  const index = key === '-' ? value.length : Number(key);
  return index <= value.length ? { list: value, index } : undefined;
}

function isTaken(place: Place): boolean {
  return 'list' in place ? place.index < place.list.length : Object.hasOwn(place.fields, place.key);
}

function valueAt(place: Place): unknown {
  return 'list' in place ? place.list[place.index] : place.fields[place.key];
}
