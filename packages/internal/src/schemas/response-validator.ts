// Validates a response body, and keeps what an ORM's row hides out of it.
//
// A schema that keeps unknown keys, such as `z.looseObject` or any of arktype's, copies an object's own properties. For
// an ORM's row those are its internals, with every field that its `toJSON` hides. Calling `toJSON` first would lose the
// getters, dates and classes that the schema may name. So such a schema is given a view of the row: a key that it asks
// for by name comes from the row, and the keys that it lists come from `toJSON`.

import { types } from 'node:util';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { callToJson, hasToJson, isObject } from '../values.ts';
import { createValidator, type Validate } from './validator.ts';

type Fields = Record<PropertyKey, unknown>;

/** Validates a response body. Its output has nothing that the schema does not name and `toJSON` does not show. */
export function createResponseValidator(schema: StandardSchemaV1): Validate {
  const validate = createValidator(schema);
  let needsViews: boolean | undefined;
  return function validateResponse(value) {
    // Not before the first value, since a recursive schema may name one that is declared further down.
    needsViews ??= mayKeepUnknownKeys(schema);
    return validate(needsViews && !isPlainTree(value, 0) ? toView(value) : value);
  };
}

/** The kinds of zod 3's, zod 4's and valibot's schemas that keep unknown keys or, like `lazy`, may hide one that does. */
const KEEPS_KEYS = /^(?:Zod)?(?:any|unknown|custom|record|lazy|loose_object|object_with_rest)$/i;
/** Reading a default would run the user's function, and zod 4's refinements look like custom schemas. */
const SKIPPED_MEMBERS = new Set(['defaultValue', 'checks']);
/** Past this many parts, a schema is taken to build itself anew at each level. */
const MAX_PARTS = 5000;

function mayKeepUnknownKeys(schema: StandardSchemaV1): boolean {
  const { vendor } = schema['~standard'];
  if (vendor !== 'zod' && vendor !== 'valibot') return true;
  const parts = new Set<object>([schema]);
  for (const part of parts) {
    if (isInstanceSchema(part)) continue;
    const definition = getDefinition(part);
    const { catchall, unknownKeys, shape = definition.entries } = definition;
    if (KEEPS_KEYS.test(getKind(part)) || unknownKeys === 'passthrough' || parts.size > MAX_PARTS) return true;
    if (isObject(catchall) && !/never$/i.test(getKind(catchall))) return true;
    const members = Object.keys(definition).flatMap((key) => (SKIPPED_MEMBERS.has(key) ? [] : definition[key]));
    const fields = Object.values((typeof shape === 'function' ? shape() : shape) ?? {});
    for (const member of [...members, ...fields]) if (isObject(member) && '~standard' in member) parts.add(member);
  }
  return false;
}

/** `z.instanceof` is a custom schema too. It gets the instance itself, whose private fields a view would not have. */
function isInstanceSchema({ _zod }: { _zod?: { bag?: Fields; traits?: Set<string> } }): boolean {
  return Boolean(_zod?.bag?.Class ?? _zod?.traits?.has('ZodInstanceOf'));
}

function getDefinition(schema: { _zod?: { def: Fields }; _def?: Fields }): Fields {
  return schema._zod?.def ?? schema._def ?? schema;
}

function getKind(schema: object): string {
  const { typeName, type } = getDefinition(schema);
  return String(typeName ?? type);
}

/** A deeper value may be circular, which views allow for because they are made on demand. */
const MAX_PLAIN_DEPTH = 32;

/** Whether a value consists of object literals, arrays, dates and primitives alone, and so has nothing to hide. */
function isPlainTree(value: unknown, depth: number): boolean {
  if (!isObject(value)) return true;
  if (depth > MAX_PLAIN_DEPTH) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Date.prototype) return true;
  if (value.toJSON !== undefined) return ArrayBuffer.isView(value);
  if (Array.isArray(value)) return value.every((item) => isPlainTree(item, depth + 1));
  if (prototype !== Object.prototype && prototype !== null) return false;
  for (const key in value) {
    const field = value[key];
    if (typeof field === 'object' && !isPlainTree(field, depth + 1)) return false;
  }
  return true;
}

/** Gives what the `toJSON` of an enclosing row shows in the place of a value, or `undefined` if it omits the value. */
type ShownByParent = (() => unknown) | undefined;

/** A view of a value, and of everything that is read from it. Dates, bytes, files and the like stay as they are. */
function toView(value: unknown, shownByParent?: ShownByParent): unknown {
  if (!isObject(value) || types.isDate(value) || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value) || types.isSet(value) || types.isMap(value)) return copyCollection(value, shownByParent);
  const isBuiltIn = !hasToJson(value) && Object.prototype.toString.call(value) !== '[object Object]';
  return isBuiltIn ? value : new Proxy({}, new ObjectView(value, shownByParent));
}

/** A copy of an array, a `Set` or a `Map` that holds views. Where a schema passes it on whole, it is sent as shown. */
function copyCollection(collection: unknown[] | Set<unknown> | Map<unknown, unknown>, shownByParent: ShownByParent) {
  const show = shownByParent || hasToJson(collection) ? once(() => getShown(collection, shownByParent)) : undefined;
  let copy: object;
  if (types.isMap(collection)) {
    copy = new Map(Array.from(collection, ([key, item]) => [key, toView(item, show && (() => pick(show(), key)))]));
  } else {
    const items = Array.from(collection);
    const match = show && once(() => matchItems(items, show()));
    const views = items.map((item, index) => toView(item, match && (() => match()[index])));
    copy = Array.isArray(collection) ? views : new Set(views);
  }
  return show ? Object.defineProperty(copy, 'toJSON', { value: show }) : copy;
}

/** What a list as `toJSON` shows it has for each item. An item that cannot be found in it shows nothing. */
function matchItems(items: readonly unknown[], shown: unknown): unknown[] {
  const list = Array.isArray(shown) || types.isSet(shown) ? Array.from(shown) : [];
  const unchanged = new Set(list);
  return items.map((item, index) => (unchanged.has(item) ? item : list.length === items.length ? list[index] : {}));
}

/**
 * The traps of a view. Until its keys are listed or changed, it reads from the source. From then on it is "open": its
 * target holds what `toJSON` shows, and the source only fills in the other keys that are asked for by name.
 */
class ObjectView implements ProxyHandler<Fields> {
  readonly #source: Fields;
  readonly #show: () => unknown;
  /** Whether the source's `toJSON` would be lost in a copy of its properties, as a class's is. */
  readonly #isRow: boolean;
  readonly #isFiltered: boolean;
  readonly #children = new Map<PropertyKey, unknown>();
  #isOpen = false;

  constructor(source: Fields, shownByParent: ShownByParent) {
    this.#source = source;
    this.#show = once(() => getShown(source, shownByParent));
    const isLiteral = !shownByParent && Object.prototype.propertyIsEnumerable.call(source, 'toJSON');
    this.#isRow = hasToJson(source) && !isLiteral;
    this.#isFiltered = hasToJson(source) || shownByParent !== undefined;
  }

  get(target: Fields, key: PropertyKey): unknown {
    if (Object.hasOwn(target, key)) return target[key];
    if (key !== 'toJSON' || !this.#isFiltered) return this.#read(key);
    if (hasToJson(this.#source) && !this.#isRow) return this.#source.toJSON;
    return () => (isRecord(this.#show()) ? { ...this.#open(target) } : this.#show());
  }

  has(target: Fields, key: PropertyKey): boolean {
    return Object.hasOwn(target, key) || key in this.#source;
  }

  ownKeys(target: Fields): (string | symbol)[] {
    return Reflect.ownKeys(this.#open(target));
  }

  /** Effect reads only own properties, so the source's getters count as such. */
  getOwnPropertyDescriptor(target: Fields, key: PropertyKey): PropertyDescriptor | undefined {
    if (Object.hasOwn(target, key)) return Object.getOwnPropertyDescriptor(target, key);
    if (key === 'toJSON' || key in Object.prototype) return undefined;
    if (!(key in this.#source && Object.isExtensible(target))) return undefined;
    return { value: this.#read(key), configurable: true, writable: true, enumerable: !this.#isOpen };
  }

  set(target: Fields, key: PropertyKey, value: unknown): boolean {
    return this.defineProperty(target, key, { value, configurable: true, writable: true, enumerable: true });
  }

  defineProperty(target: Fields, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.#open(target), key, descriptor);
  }

  deleteProperty(target: Fields, key: PropertyKey): boolean {
    this.#open(target);
    this.#children.set(key, undefined);
    return Reflect.deleteProperty(target, key);
  }

  /** `readonly()` in zod freezes its output, after which a proxy may only report what its target has. */
  preventExtensions(target: Fields): boolean {
    Object.setPrototypeOf(this.#open(target), this.getPrototypeOf(target));
    return Reflect.preventExtensions(target);
  }

  /**
   * arktype copies an object together with its prototype, whose `toJSON` would restore what the schema has deleted,
   * and `for…in` finds Mongoose's fields there. So a row's prototype is replaced by one with no keys and no `toJSON`.
   */
  getPrototypeOf(target: Fields): object | null {
    if (!Object.isExtensible(target)) return Object.getPrototypeOf(target);
    const prototype = Object.getPrototypeOf(this.#source);
    if (!this.#isRow) return prototype;
    // zod copies a `toJSON` that `for…in` finds, as Mongoose's, and that one then masks the named fields too.
    const listed = isEnumerable(this.#source, 'toJSON') ? { toJSON: undefined } : {};
    return new Proxy(listed, {
      get: (_listed, key) => (key === 'toJSON' && isRecord(this.#show()) ? undefined : this.#read(key)),
      getPrototypeOf: () => (this.#isOpen ? Object.prototype : prototype),
    });
  }

  #read(key: PropertyKey): unknown {
    if (this.#children.has(key)) return this.#children.get(key);
    const value = this.#source[key];
    // A method may use private fields, which only the source has.
    if (typeof value === 'function' && key !== 'constructor') return value.bind(this.#source);
    if (!isObject(value)) return value;
    const child = toView(value, this.#isFiltered ? () => pick(this.#show(), key) : undefined);
    this.#children.set(key, child);
    return child;
  }

  #open(target: Fields): Fields {
    if (this.#isOpen) return target;
    this.#isOpen = true;
    // An object literal's `toJSON` is copied with its fields, and is then called on the copy.
    const shown = hasToJson(this.#source) && !this.#isRow ? this.#source : this.#show();
    if (!isRecord(shown)) return target;
    for (const [key, field] of Object.entries(shown)) {
      const isSame = this.#children.has(key) && field === this.#source[key];
      const value = isSame ? this.#children.get(key) : toView(this.#keepDate(key, field));
      Object.defineProperty(target, key, { value, configurable: true, writable: true, enumerable: true });
    }
    return target;
  }

  /** zod 3 lists the keys before it reads the named ones, and `z.date()` must not find that a date has become text. */
  #keepDate(key: string, shown: unknown): unknown {
    const original = typeof shown === 'string' ? this.#source[key] : undefined;
    return types.isDate(original) && original.toJSON() === shown ? original : shown;
  }
}

/** What may be sent of a value without being named: what both its own `toJSON` and its parent's show. */
function getShown(value: object, shownByParent: ShownByParent): unknown {
  const outer = shownByParent?.();
  const own = callToJson(value);
  if (outer === undefined || outer === value) return own;
  return hasToJson(value) ? intersect(own, callToJson(outer), value) : callToJson(outer);
}

/** Neither side is enough: Sequelize ignores the `toJSON` of an included row, and a parent may hide a nested field. */
function intersect(own: unknown, outer: unknown, original: unknown): unknown {
  if (isRecord(own) && isRecord(outer) && !hasToJson(own) && !hasToJson(outer)) {
    const keys = Object.keys(own).filter((key) => Object.hasOwn(outer, key));
    return Object.fromEntries(keys.map((key) => [key, intersect(own[key], outer[key], pick(original, key))]));
  }
  if (Array.isArray(own) && Array.isArray(outer)) {
    if (own.length !== outer.length) return own.length < outer.length ? own : outer;
    return own.map((item, index) => intersect(item, outer[index], pick(original, index)));
  }
  // Of two that differ, the one that is not the original is the mask.
  return isObject(own) || own === original ? outer : own;
}

function isRecord(value: unknown): value is Fields {
  return isObject(value) && !(Symbol.iterator in value) && !types.isDate(value);
}

function isEnumerable(object: object | null, key: string): boolean {
  if (object === null) return false;
  return Object.getOwnPropertyDescriptor(object, key)?.enumerable ?? isEnumerable(Object.getPrototypeOf(object), key);
}

function pick(holder: unknown, key: unknown): unknown {
  if (types.isMap(holder)) return holder.get(key);
  return isObject(holder) ? holder[key as PropertyKey] : undefined;
}

function once<Value>(compute: () => Value): () => Value {
  let result: [Value] | undefined;
  return () => {
    result ??= [compute()];
    return result[0];
  };
}
