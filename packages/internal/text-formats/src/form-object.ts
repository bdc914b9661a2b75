// `qs` is not used for nested keys: it packs `qty[7]=2&qty[31]=5` into an array, and the ids are lost.
import createError from 'http-errors';

export type Pair = [name: string, value: string];

type Value = string | Value[] | Fields;
interface Fields {
  [name: string]: Value;
}

/** One property a name; a repeated name gives an array. */
export function flatObject(pairs: readonly Pair[]): Fields {
  const form: Fields = {};
  for (const pair of pairs) addValue(form, pair[0], pair[1], pair[0]);
  return form;
}

/** As `flatObject`, but `a[b]` gives an object and `a[]` an array. */
export function nestedObject(pairs: readonly Pair[], depth: number): Fields {
  const form: Fields = {};
  for (const [name, value] of pairs) {
    const [root = name, ...steps] = stepsOf(name, depth);
    let holder: Fields | Value[] = form;
    let key = root;
    for (const step of steps) {
      holder = containerAt(holder, key, step === '', name);
      key = step;
    }
    if (Array.isArray(holder)) holder.push(value);
    else addValue(holder, key, value, name);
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

function ownValue(fields: Fields, key: string, name: string): Value | undefined {
  if (key === '__proto__') throw refusal(name, 'has the key __proto__. Rename it', 'entity.key.forbidden');
  const value = fields[key];
  return value !== undefined && Object.hasOwn(fields, key) ? value : undefined;
}

function addValue(fields: Fields, key: string, value: string, name: string): void {
  const earlier = ownValue(fields, key, name);
  if (earlier === undefined) setNew(fields, key, value);
  else if (typeof earlier === 'string') fields[key] = [earlier, value];
  else if (Array.isArray(earlier)) earlier.push(value);
  else throw conflict(name);
}

function containerAt(holder: Fields | Value[], key: string, asList: boolean, name: string): Fields | Value[] {
  const earlier = Array.isArray(holder) ? undefined : ownValue(holder, key, name);
  if (typeof earlier === 'object' && Array.isArray(earlier) === asList) return earlier;
  if (earlier !== undefined && !(asList && typeof earlier === 'string')) throw conflict(name);
  const container = asList ? (earlier === undefined ? [] : [earlier]) : {};
  if (Array.isArray(holder)) holder.push(container);
  else setNew(holder, key, container);
  return container;
}

const LAST_INDEX = 2 ** 32 - 2;

function setNew(fields: Fields, key: string, value: Value): void {
  // For a key such as 1000, V8 makes room for 1,500 elements, so that a megabyte of `[1000]` would take gigabytes.
  // An object that has once held a huge index keeps its elements in a hash table instead.
  if (key.charCodeAt(0) <= 0x39 && Number(key) > 9 && !(LAST_INDEX in fields)) {
    fields[LAST_INDEX] = '';
    delete fields[LAST_INDEX];
  }
  fields[key] = value;
}

/** Below `holder`, turns each object whose keys are exactly 0 to n-1 into an array. */
function numberedToArrays(holder: Fields | Value[]): void {
  for (const [key, value] of Object.entries(holder)) {
    if (typeof value === 'string') continue;
    numberedToArrays(value);
    if (!Array.isArray(value) && Object.keys(value).every((inner, index) => inner === String(index))) {
      (holder as Fields)[key] = Object.values(value);
    }
  }
}

function conflict(name: string): Error {
  return refusal(name, 'makes one name both an object and a value or a list. Rename one', 'entity.key.conflict');
}

function refusal(name: string, fault: string, type: string): Error {
  return createError(400, `The field ${JSON.stringify(name.slice(0, 80))} ${fault}.`, { type });
}
