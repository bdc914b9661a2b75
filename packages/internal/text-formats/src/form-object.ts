// `qs` is not used for nested keys: it packs `qty[7]=2&qty[31]=5` into an array, and the ids are lost.
import createError from 'http-errors';
import { MAX_DEPTH } from './depth.ts';
import { setOwnProperty } from './objects.ts';

export type Pair = [name: string, value: string];

type Leaf = string | Blob;
type Pairs = readonly (readonly [name: string, value: Leaf])[];
type Value = Leaf | Container;
type Container = Value[] | Fields;
interface Fields {
  [name: string]: Value;
}

/** One property a name; a repeated name gives an array. */
export function flatObject(pairs: Pairs): Fields {
  const form: Fields = {};
  for (const pair of pairs) addValue(form, pair[0], pair[1], pair[0]);
  return form;
}

/** As `flatObject`, but `a[b]` gives an object and `a[]` an array. */
export function nestedObject(pairs: Pairs, depth: number): Fields {
  const form: Fields = {};
  for (const [name, value] of pairs) {
    const [root = name, ...steps] = stepsOf(name, Math.min(depth, MAX_DEPTH));
    let holder: Container = form;
    let key = root;
    for (const step of steps) {
      holder = containerAt(holder, key, step, name);
      key = step;
    }
    if (!Array.isArray(holder)) addValue(holder, key, value, name);
    else if (key === '' || Number(key) === holder.length) holder.push(value);
    else throw conflict(name);
  }
  numberedToArrays(form);
  return form;
}

/** `a[b][]` gives `a`, `b` and an empty step. A name whose brackets do not pair up is an ordinary one. */
function stepsOf(name: string, depth: number): string[] {
  const open = name.indexOf('[');
  if (open < 1 || !name.endsWith(']')) return [name];
  const steps = name.slice(open + 1, -1).split('][', depth + 1);
  if (steps.some((step) => /[[\]]/.test(step))) return [name];
  if (steps.length > depth) {
    throw refusal(name, `is nested more than ${depth} deep. Flatten it`, 'querystring.parse.rangeError');
  }
  return [name.slice(0, open), ...steps];
}

function isLeaf(value: Value): value is Leaf {
  return typeof value === 'string' || Symbol.toStringTag in value;
}

/** Whether the keys are exactly 0 to n-1. */
function isNumbered(fields: Fields): boolean {
  return Object.keys(fields).every((key, index) => key === String(index));
}

function ownValue(fields: Fields, key: string, name: string): Value | undefined {
  if (key === '__proto__') throw refusal(name, 'has the key __proto__. Rename it', 'entity.key.forbidden');
  const value = fields[key];
  return value !== undefined && Object.hasOwn(fields, key) ? value : undefined;
}

function addValue(fields: Fields, key: string, value: Leaf, name: string): void {
  const earlier = ownValue(fields, key, name);
  if (earlier === undefined) setOwnProperty<Value>(fields, key, value);
  else if (isLeaf(earlier)) fields[key] = [earlier, value];
  else if (Array.isArray(earlier)) earlier.push(value);
  else throw conflict(name);
}

/** The container at `key`, in a shape that can take the next step. */
function containerAt(holder: Container, key: string, step: string, name: string): Container {
  const isList = Array.isArray(holder);
  const index = isList && key === '' ? holder.length : Number(key);
  const earlier = isList ? holder[index] : ownValue(holder, key, name);
  // An item that came as a value is complete.
  const container = isList && earlier !== undefined && isLeaf(earlier) ? undefined : shapedFor(step, earlier);
  if (container === undefined) throw conflict(name);
  if (isList) holder[index] = container;
  else if (container !== earlier) setOwnProperty<Value>(holder, key, container);
  return container;
}

/** jQuery numbers the objects and lists in a list, and writes `[]` for its other items, so one list may have both. */
function shapedFor(step: string, earlier: Value | undefined): Container | undefined {
  if (earlier === undefined) return step === '' ? [] : {};
  if (isLeaf(earlier)) return step === '' ? [earlier] : undefined;
  if (Array.isArray(earlier))
    return /^(?:0|[1-9]\d*|)$/.test(step) && Number(step) <= earlier.length ? earlier : undefined;
  if (step !== '') return earlier;
  return isNumbered(earlier) ? Object.values(earlier) : undefined;
}

/** Below `holder`, turns each numbered object into an array. */
function numberedToArrays(holder: Container): void {
  for (const [key, value] of Object.entries(holder)) {
    if (isLeaf(value)) continue;
    numberedToArrays(value);
    if (!Array.isArray(value) && isNumbered(value)) (holder as Fields)[key] = Object.values(value);
  }
}

function conflict(name: string): Error {
  return refusal(name, 'makes one name both an object and a value or a list. Rename one', 'entity.key.conflict');
}

function refusal(name: string, fault: string, type: string): Error {
  return createError(400, `The field ${JSON.stringify(name.slice(0, 80))} ${fault}.`, { type });
}
