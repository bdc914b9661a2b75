// Builds `req.body` from the fields of a form, by the options that `formBodyForPut` and `multipartBody` share.
// `qs` is not used for nested keys: it packs `qty[7]=2&qty[31]=5` into an array, and the ids are lost.
import createError from 'http-errors';
import { boolean, byteLimit, limitFrom, listOf, type Rule, token } from '../options.ts';
import { resolveCharset } from '../text-formats/charsets.ts';
import { MAX_DEPTH, setOwnProperty } from '../values.ts';

export type Pair = [name: string, value: string];

type Leaf = string | Blob;
type Pairs = readonly (readonly [name: string, value: Leaf])[];
type Value = Leaf | Container;
type Container = Value[] | Fields;
interface Fields {
  [name: string]: Value;
}

interface FormOptions {
  readonly methods?: readonly string[] | undefined;
  readonly charset?: string | undefined;
  readonly nested?: boolean | undefined;
  readonly fieldLimit?: number | undefined;
  readonly depth?: number | undefined;
}

interface FormSettings {
  readonly methods: ReadonlySet<string>;
  readonly charset: string;
  readonly fieldLimit: number;
  /** Builds the value for `req.body`. */
  readonly toBody: typeof flatObject;
}

const charsetLabel: Rule = {
  expected: 'a charset label of the WHATWG Encoding Standard',
  test(value) {
    try {
      return typeof value === 'string' && resolveCharset(value) !== '';
    } catch {
      return false;
    }
  },
};

export const FORM_RULES: Readonly<Record<keyof FormOptions | 'limit', Rule>> = {
  methods: /* @__PURE__ */ listOf(token),
  charset: charsetLabel,
  nested: boolean,
  fieldLimit: /* @__PURE__ */ limitFrom(1),
  depth: /* @__PURE__ */ limitFrom(0, MAX_DEPTH),
  limit: byteLimit,
};

/** A form parser's options, with the defaults filled in. */
export function formReading(options: FormOptions): FormSettings {
  const { methods = ['POST', 'PUT', 'PATCH', 'DELETE'], charset = 'utf-8', fieldLimit = 10_000, depth = 32 } = options;
  return {
    methods: new Set(methods.map((name) => name.toUpperCase())),
    charset,
    fieldLimit,
    toBody: options.nested ? (pairs) => nestedObject(pairs, depth) : flatObject,
  };
}

/** A form as an object with one property for each name. A repeated name gives an array. */
function flatObject(pairs: Pairs): Fields {
  const form: Fields = {};
  for (const pair of pairs) addValue(form, pair[0], pair[1], pair[0]);
  return form;
}

/** As `flatObject`, but `a[b]` gives an object and `a[]` an array. */
export function nestedObject(pairs: Pairs, depth: number): Fields {
  const form: Fields = {};
  for (const [name, value] of pairs) {
    const [root = name, ...steps] = splitName(name, Math.min(depth, MAX_DEPTH));
    let parent: Container = form;
    let key = root;
    for (const step of steps) {
      parent = getOrCreateContainer(parent, key, step, name);
      key = step;
    }
    if (!Array.isArray(parent)) addValue(parent, key, value, name);
    else if (key === '' || Number(key) === parent.length) parent.push(value);
    else throw conflictError(name);
  }
  numberedToArrays(form);
  return form;
}

/** Splits `a[b][]` into `a`, `b` and an empty step. A name whose brackets do not pair up stays whole. */
function splitName(name: string, depth: number): string[] {
  const open = name.indexOf('[');
  if (open < 1 || !name.endsWith(']')) return [name];
  const steps = name.slice(open + 1, -1).split('][', depth + 1);
  if (steps.some((step) => /[[\]]/.test(step))) return [name];
  if (steps.length > depth) {
    throw fieldError(name, `is nested more than ${depth} deep. Flatten it`, 'querystring.parse.rangeError');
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

function getOwnValue(fields: Fields, key: string, name: string): Value | undefined {
  if (key === '__proto__') throw fieldError(name, 'has the key __proto__. Rename it', 'entity.key.forbidden');
  const value = fields[key];
  return value !== undefined && Object.hasOwn(fields, key) ? value : undefined;
}

function addValue(fields: Fields, key: string, value: Leaf, name: string): void {
  const existing = getOwnValue(fields, key, name);
  if (existing === undefined) setOwnProperty<Value>(fields, key, value);
  else if (isLeaf(existing)) fields[key] = [existing, value];
  else if (Array.isArray(existing)) existing.push(value);
  else throw conflictError(name);
}

/** The array or object at `key`, into which the next step of the name leads. */
function getOrCreateContainer(parent: Container, key: string, step: string, name: string): Container {
  const isList = Array.isArray(parent);
  const index = isList && key === '' ? parent.length : Number(key);
  const existing = isList ? parent[index] : getOwnValue(parent, key, name);
  // An array item that was sent as a value cannot become a container.
  const container = isList && existing !== undefined && isLeaf(existing) ? undefined : containerFor(step, existing);
  if (container === undefined) throw conflictError(name);
  if (isList) parent[index] = container;
  else if (container !== existing) setOwnProperty<Value>(parent, key, container);
  return container;
}

/**
 * A container that holds what exists so far and accepts this step, or `undefined` if the two conflict.
 * jQuery numbers the objects in an array, and writes `[]` for its other items, so one array may have both kinds of step.
 */
function containerFor(step: string, existing: Value | undefined): Container | undefined {
  if (existing === undefined) return step === '' ? [] : {};
  if (isLeaf(existing)) return step === '' ? [existing] : undefined;
  if (Array.isArray(existing))
    return /^(?:0|[1-9]\d*|)$/.test(step) && Number(step) <= existing.length ? existing : undefined;
  if (step !== '') return existing;
  return isNumbered(existing) ? Object.values(existing) : undefined;
}

/** Turns each object below `parent` whose keys are 0 to n-1 into an array. */
function numberedToArrays(parent: Container): void {
  for (const [key, value] of Object.entries(parent)) {
    if (isLeaf(value)) continue;
    numberedToArrays(value);
    if (!Array.isArray(value) && isNumbered(value)) (parent as Fields)[key] = Object.values(value);
  }
}

function conflictError(name: string): Error {
  return fieldError(name, 'makes one name both an object and a value or a list. Rename one', 'entity.key.conflict');
}

function fieldError(name: string, reason: string, type: string): Error {
  return createError(400, `The field ${JSON.stringify(name.slice(0, 80))} ${reason}.`, { type });
}
