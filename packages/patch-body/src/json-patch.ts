// JSON Patch (RFC 6902). fast-json-patch copies from `/constructor` and throws on bigints; rfc6902 writes to prototypes.
import { isPlainObject, setOwnProperty } from '@restwell/internal/values';
import createError from 'http-errors';
import { cloneAsJson, estimateSize, isEqual, type PlainObject, validateDepth } from './values.ts';

/** Without this limit, thirty copies of a value into itself would make a billion. */
const MAX_COPIED_BYTES = 1024 * 1024;
/** Each change at the front of an array shifts all of it, so without this limit the time would be quadratic. */
const MAX_SHIFTED_ITEMS = 100_000_000;

/** A JSON Pointer (RFC 6901), as it was sent and as its keys. */
interface Pointer {
  readonly text: string;
  readonly keys: readonly string[];
}

type Operation =
  | { readonly op: 'add' | 'replace' | 'test'; readonly path: Pointer; readonly value: unknown }
  | { readonly op: 'move' | 'copy'; readonly path: Pointer; readonly from: Pointer }
  | { readonly op: 'remove'; readonly path: Pointer };

/** What a pointer points to: an index of an array, or a key of an object. It may hold no value yet. */
type Slot =
  { readonly array: unknown[]; readonly index: number } | { readonly object: PlainObject; readonly key: string };

/** Parses every operation before any is applied, so that a malformed patch gets 400 whatever the resource holds. */
export function parseJsonPatch(patch: unknown): Operation[] {
  if (!Array.isArray(patch)) throw invalidError('A JSON Patch must be an array of operations.');
  return patch.map(parseOperation);
}

function parseOperation(operation: unknown, index: number): Operation {
  const malformed = (reason: string): Error => invalidError(`Operation ${index} of the patch ${reason}.`);
  if (!isPlainObject(operation)) throw malformed('must be an object');

  const parsePointer = (member: 'path' | 'from'): Pointer => {
    const text = operation[member];
    if (typeof text !== 'string' || /^[^/]|~(?![01])/.test(text)) {
      throw malformed(`needs a "${member}" such as "/tags/0", with ~0 for ~ and ~1 for / in a key`);
    }
    const keys = text.split('/').slice(1);
    if (keys.includes('__proto__')) throw malformed(`has the key __proto__ in ${quote(text)}`);
    return { text, keys: keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')) };
  };

  const { op, value } = operation;
  if (op === 'remove') return { op, path: parsePointer('path') };
  if (op === 'add' || op === 'replace' || op === 'test') {
    if (value === undefined) throw malformed('needs a "value"');
    return { op, path: parsePointer('path'), value };
  }
  if (op !== 'move' && op !== 'copy') throw malformed('needs an "op" of add, remove, replace, move, copy or test');
  const path = parsePointer('path');
  const from = parsePointer('from');
  if (op === 'move' && path.text.startsWith(`${from.text}/`)) throw malformed('moves a value into itself');
  return { op, path, from };
}

/** Returns the patched document. It changes neither the document nor the operations, and shares values with both. */
export function applyJsonPatch(document: unknown, operations: readonly Operation[]): unknown {
  // Inside a wrapper, the root can be replaced or removed like any other member.
  const wrapper: PlainObject = { root: document };
  const writable = new Set<unknown>();
  let operationIndex = 0;
  let copiedBytes = 0;
  let shiftedItems = 0;

  /** Copies an array or an object when a pointer first enters it. Copying every value of a patch could fill the heap. */
  function enter(slot: Slot): unknown {
    if (!writable.has(read(slot))) {
      write(slot, shallowCopy(read(slot)));
      writable.add(read(slot));
    }
    return read(slot);
  }

  /** Follows only own keys, so that no pointer reaches a prototype. */
  function locate({ text, keys }: Pointer, mayBeEmpty = false): Slot {
    let slot: Slot | undefined = { object: wrapper, key: 'root' };
    for (const key of keys) slot = slot && hasValue(slot) ? findSlot(enter(slot), key) : undefined;
    if (slot && (mayBeEmpty || hasValue(slot))) return slot;
    throw conflictError(
      operationIndex,
      `there is ${mayBeEmpty ? 'no place for a value' : 'nothing'} at ${quote(text)}`,
    );
  }

  function splice(array: unknown[], index: number, count: number, ...items: unknown[]): void {
    shiftedItems += array.length - index;
    if (shiftedItems > MAX_SHIFTED_ITEMS) throw tooLargeError(`shifts more than ${MAX_SHIFTED_ITEMS} items of arrays`);
    array.splice(index, count, ...items);
  }

  function add(path: Pointer, value: unknown): void {
    const slot = locate(path, true);
    if ('array' in slot) splice(slot.array, slot.index, 0, value);
    else write(slot, value);
  }

  function remove(path: Pointer): unknown {
    const slot = locate(path);
    const value = read(slot);
    if ('array' in slot) splice(slot.array, slot.index, 1);
    else delete slot.object[slot.key];
    return value;
  }

  function copy(from: Pointer): unknown {
    const value = read(locate(from));
    copiedBytes += estimateSize(value);
    if (copiedBytes > MAX_COPIED_BYTES) throw tooLargeError(`copies more than ${MAX_COPIED_BYTES} bytes`);
    return cloneAsJson(value);
  }

  for (const operation of operations) {
    const { op, path } = operation;
    if (op === 'add') add(path, operation.value);
    else if (op === 'replace') write(locate(path), operation.value);
    else if (op === 'remove') remove(path);
    else if (op === 'move') add(path, remove(operation.from));
    else if (op === 'copy') add(path, copy(operation.from));
    else if (op === 'test' && !isEqual(operation.value, read(locate(path)))) {
      throw conflictError(operationIndex, `the value at ${quote(path.text)} is not the one tested for`);
    }
    operationIndex++;
  }
  if (wrapper.root === undefined) throw invalidError('The patch removes the whole resource. Send DELETE for that.');
  validateDepth(wrapper.root);
  return wrapper.root;
}

/** In an array, the slot may be just past the last item. */
function findSlot(parent: unknown, key: string): Slot | undefined {
  if (isPlainObject(parent)) return { object: parent, key };
  if (!Array.isArray(parent) || !/^(?:-|0|[1-9]\d*)$/.test(key)) return undefined;
  const index = key === '-' ? parent.length : Number(key);
  return index <= parent.length ? { array: parent, index } : undefined;
}

function hasValue(slot: Slot): boolean {
  return 'array' in slot ? slot.index < slot.array.length : Object.hasOwn(slot.object, slot.key);
}

function read(slot: Slot): unknown {
  return 'array' in slot ? slot.array[slot.index] : slot.object[slot.key];
}

function write(slot: Slot, value: unknown): void {
  if ('array' in slot) slot.array[slot.index] = value;
  else setOwnProperty(slot.object, slot.key, value);
}

function shallowCopy(value: unknown): unknown {
  if (!isPlainObject(value)) return Array.isArray(value) ? value.slice() : value;
  const copy: PlainObject = {};
  for (const key of Object.keys(value)) setOwnProperty(copy, key, value[key]);
  return copy;
}

const quote = (text: string): string => JSON.stringify(text.slice(0, 80));

function invalidError(message: string): Error {
  return createError(400, message, { type: 'patch.invalid' });
}

function conflictError(index: number, reason: string): Error {
  const message = `Operation ${index} of the patch cannot be applied: ${reason}. Read the resource again.`;
  return createError(409, message, { type: 'patch.conflict' });
}

function tooLargeError(reason: string): Error {
  return createError(413, `The patch ${reason}. Send it in smaller steps.`, { type: 'entity.too.large' });
}
