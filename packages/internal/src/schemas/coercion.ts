// Type coercion: turns the text of a path, a query, a header, a form or XML into what a schema declares.
// The rules are those under "Type coercion" in the router's docs/route-options.md.

import createError from 'http-errors';
import { MAX_BIGINT_DIGITS, parseJson } from '../text-formats/parse-json.ts';
import { setOwnProperty } from '../values.ts';
import { TypeHint, type Variant } from './type-hint.ts';

/** Where text came from. `parameter` is one path parameter or header, and `parameters` an object of them. */
export type TextSource = 'parameter' | 'parameters' | 'query' | 'form' | 'xml';

/** The places in a value that its schema has rejected. */
export interface Rejections {
  isHere: boolean;
  readonly below: Map<string, Rejections>;
}

type Fields = Record<string, unknown>;

/** Stands for every place inside a rejected value. */
const INSIDE: Rejections = { isHere: false, below: /* @__PURE__ */ new Map() };

/** Replaces a JSON part that cannot be parsed. An object schema would accept the `File` itself, as one with no fields. */
const UNREADABLE = /* @__PURE__ */ Symbol('unreadable JSON');

/** The default limit of `jsonBody`. A multipart form may be ten times as large, and JSON grows on the heap. */
const MAX_JSON_BYTES = 1024 * 1024;
/** A schema of lists within lists would otherwise wrap a single value for ever. */
const MAX_WRAPS = 4;

/** The coercion of one value. Nothing is changed in place, and what needs no change is returned itself. */
export class Coercion {
  /** Why text could not be converted, by its path. The schema would only say that it is a string. */
  explanations: Map<string, string> | undefined;
  /** The JSON parts of a multipart form that were met. The caller reads their bytes, and runs the coercion again. */
  jsonParts: Map<Blob, Uint8Array | undefined> | undefined;
  /** What was parsed from JSON, which is never coerced. */
  #parsed: Set<unknown> | undefined;
  #jsonBytes = 0;
  #firstJsonBytes = 0;
  readonly #path: (string | number)[] = [];
  readonly #source: TextSource;

  constructor(source: TextSource) {
    this.#source = source;
  }

  /** Converts the text that the schema is sure to reject. */
  first(value: unknown, hint: TypeHint): unknown {
    this.#jsonBytes = 0;
    const coerced = this.#coerce(value, hint, undefined);
    this.#firstJsonBytes = this.#jsonBytes;
    return coerced;
  }

  /** Converts the text that the schema might have accepted, but has rejected. */
  second(value: unknown, hint: TypeHint, rejections: Rejections): unknown {
    this.#jsonBytes = this.#firstJsonBytes;
    return this.#coerce(value, hint, rejections);
  }

  #coerce(value: unknown, hint: TypeHint, rejected: Rejections | undefined, wraps = 0): unknown {
    if (value === undefined || value === null || value === UNREADABLE || this.#parsed?.has(value)) return value;
    if (hint.has('any') && !rejected) return value;
    const coerced =
      typeof value === 'string'
        ? this.#fromText(value, hint, rejected, wraps)
        : this.#fromStructure(value, hint, rejected, wraps);
    return rejected && coerced !== value && breaksPreprocess(coerced, hint) ? value : coerced;
  }

  #fromText(text: string, hint: TypeHint, rejected: Rejections | undefined, wraps: number): unknown {
    // What could not be converted in the first run is not parsed again.
    if (rejected && this.explanations?.has(this.#path.join('.'))) return text;
    const trimmed = text.trim();
    const mayStay = !rejected?.isHere && acceptsText(hint, text);
    if (this.#isJson(trimmed, hint)) {
      const json = this.#parse(trimmed, !mayStay);
      if (json !== undefined || !mayStay) return json === undefined ? text : json;
    }
    if (mayStay) return text;
    if (trimmed === '') return this.#fromEmpty(text, hint);
    const scalar = toScalar(trimmed, hint);
    if (scalar !== undefined) return scalar;
    if (hint.has('array') && wraps < MAX_WRAPS) {
      // In a path or a header, `4,5` is a list.
      const depth = this.#path.length;
      const isSplit =
        this.#source === (depth === 0 ? 'parameter' : depth === 1 && 'parameters') && !isStructured(hint.item(0));
      const items = isSplit ? text.split(',').flatMap((item) => item.trim() || []) : [text];
      return this.#coerceItems(items, hint, rejected, wraps + 1);
    }
    if (hint.has('number') && !hint.has('any') && isUnsafeInteger(trimmed)) this.#explain(TOO_LARGE);
    return text;
  }

  #fromEmpty(text: string, hint: TypeHint): unknown {
    if (hint.has('array')) return [];
    if (hint.has('null')) return null;
    const isItem = typeof this.#path.at(-1) === 'number';
    // XML writes an object with no fields as an empty element. In a form, an empty value is no row.
    if (hint.has('object') && (isItem ? this.#source === 'xml' : !hint.has('undefined'))) return {};
    if (hint.variants.length === 0) return text;
    // Required text stays, so that the client gets the schema's own message, such as "Enter your name".
    return !isItem && !hint.has('undefined') && (hint.has('string') || hint.has('any')) ? text : undefined;
  }

  #fromStructure(value: unknown, hint: TypeHint, rejected: Rejections | undefined, wraps: number): unknown {
    if (Array.isArray(value)) {
      if (!hint.has('array')) return value;
      // An empty list that is rejected is an empty value too.
      if (value.length === 0 && rejected?.isHere)
        return hint.has('null') ? null : hint.has('undefined') ? undefined : value;
      // `tags[]=` is how a form spells an empty list.
      if (value.length === 1 && value[0] === '' && this.#source !== 'xml') return this.#fromText('', hint, rejected, 0);
      // Repeated wrappers, as in `<lines><line/></lines><lines><line/></lines>`, would each become a row of defaults.
      const isWrapper = (item: unknown): item is Fields =>
        hasFields(item) && Object.keys(item).length === 1 && wrapsRows(item, hint.item(0).fieldNames);
      const isWrapped = this.#source === 'xml' && value.length > 0 && hint.tupleLength === 0 && value.every(isWrapper);
      return this.#coerceItems(
        isWrapped ? value.flatMap((item) => Object.values(item).flat()) : value,
        hint,
        rejected,
        0,
      );
    }
    if (value instanceof Blob && isJsonType(value.type) && expectsJson(hint)) return this.#fromJsonPart(value, hint);
    const isObject = hasFields(value);
    if (isObject && hint.has('object') && (!hint.has('array') || isRow(value, hint))) {
      return this.#coerceFields(value, hint, rejected);
    }
    if (!hint.has('array') || wraps >= MAX_WRAPS || (value instanceof Blob && hint.has('file'))) return value;
    const items = isObject ? this.#findRows(value, hint) : [value];
    return items ? this.#coerceItems(items, hint, rejected, items[0] === value ? wraps + 1 : 0) : value;
  }

  /** The items of an object that was sent for a list, or `undefined` if any reading could invent or lose a row. */
  #findRows(object: Fields, hint: TypeHint): unknown[] | undefined {
    const keys = Object.keys(object);
    // `lines[0]` and `lines[2]`, after a row was removed from a form. In a tuple, the rest would move up.
    if (keys.every((key) => /^\d+$/.test(key))) return hint.tupleLength > 0 ? undefined : Object.values(object);
    if (isRow(object, hint.item(0))) return [object];
    // `<lines><line>…</line></lines>`
    return this.#source === 'xml' && keys.length === 1 ? Object.values(object).flat() : undefined;
  }

  #coerceItems(items: unknown[], hint: TypeHint, rejected: Rejections | undefined, wraps: number): unknown[] {
    const coerced: unknown[] = [];
    for (let index = 0; index < items.length; index++) {
      const item = this.#coerceChild(items[index], index, hint.item(index), rejected, wraps, coerced.length);
      // An empty item is left out, but not from a tuple, where the rest would move up.
      if (item !== undefined || index < hint.tupleLength) coerced.push(item);
    }
    return coerced.length === items.length && coerced.every((item, index) => item === items[index]) ? items : coerced;
  }

  #coerceFields(object: Fields, union: TypeHint, rejected: Rejections | undefined): Fields {
    const hint = narrow(union, object);
    const keys = Object.keys(object);
    const values = keys.map((key) => this.#coerceChild(object[key], key, hint.field(key), rejected, 0, key));
    if (keys.every((key, index) => values[index] === object[key])) return object;
    const copy: Fields = {};
    for (const [index, key] of keys.entries())
      if (values[index] !== undefined) setOwnProperty<unknown>(copy, key, values[index]);
    return copy;
  }

  #coerceChild(
    value: unknown,
    key: string | number,
    hint: TypeHint,
    parent: Rejections | undefined,
    wraps: number,
    newKey: string | number,
  ): unknown {
    const rejected =
      parent && (parent.below.get(String(key)) ?? (parent.isHere || parent === INSIDE ? INSIDE : undefined));
    if (parent && !rejected) return value;
    this.#path.push(newKey);
    const coerced = this.#coerce(value, hint, rejected, wraps);
    this.#path.pop();
    return coerced;
  }

  /** Whether text is JSON for what the hint declares. A parameter that may be an object is JSON even as a string. */
  #isJson(text: string, hint: TypeHint): boolean {
    if (this.#source === 'xml') return false;
    if (text[0] === '{') return hint.has('object');
    if (text[0] === '[') return hint.has('array') && (isStructured(hint.item(0)) || !mayBeText(hint.item(0)));
    if (text === 'null') return hint.has('null') && holdsObjects(hint);
    return text[0] === '"' && this.#source !== 'form' && hint.has('string') && holdsObjects(hint);
  }

  #fromJsonPart(part: Blob, hint: TypeHint): unknown {
    this.#countJson(part.size);
    const bytes = this.jsonParts?.get(part);
    this.jsonParts ??= new Map();
    this.jsonParts.set(part, bytes);
    const json = bytes && this.#parse(bytes, true);
    if (json === undefined) return UNREADABLE;
    return hint.has('object') || Array.isArray(json) || json === null ? json : [json];
  }

  /** Returns `undefined` for what is no valid JSON. Unless it `mustBeJson`, the schema may accept it as text. */
  #parse(json: string | Uint8Array, mustBeJson: boolean): unknown {
    if (typeof json === 'string') {
      const size = Buffer.byteLength(json);
      if (!mustBeJson && this.#jsonBytes + size > MAX_JSON_BYTES) return undefined;
      this.#countJson(size);
    }
    try {
      const value = parseJson(typeof json === 'string' ? json : new TextDecoder('utf-8', { fatal: true }).decode(json));
      this.#parsed ??= new Set();
      if (typeof value === 'object') this.#parsed.add(value);
      return value;
    } catch (error) {
      if (mustBeJson) this.#explain((error as Error).message);
      return undefined;
    }
  }

  #countJson(size: number): void {
    this.#jsonBytes += size;
    if (this.#jsonBytes <= MAX_JSON_BYTES) return;
    const message = `The JSON fields are larger than ${MAX_JSON_BYTES} bytes in all. Send less, or send it as a file.`;
    throw createError(413, message, { type: 'entity.too.large', limit: MAX_JSON_BYTES });
  }

  #explain(message: string): void {
    this.explanations ??= new Map();
    this.explanations.set(this.#path.join('.'), message);
  }
}

const hasFields = (value: unknown): value is Fields => Object.prototype.toString.call(value) === '[object Object]';
const isJsonType = (type: string): boolean => /^application\/(?:[\w.-]+\+)?json *(?:;|$)/.test(type);
const isStructured = (hint: TypeHint): boolean => hint.has('object') || hint.has('array');
const mayBeText = (hint: TypeHint): boolean => hint.has('string') || hint.has('any');
const holdsObjects = (hint: TypeHint): boolean => hint.has('object') || isStructured(hint.item(0));
const expectsJson = (hint: TypeHint): boolean => holdsObjects(hint) && !hint.has('file') && !hint.item(0).has('file');

function acceptsText(hint: TypeHint, text: string): boolean {
  const accepts = ({ type, values, rejectsEmpty }: Variant): boolean =>
    type === 'string' && (values?.includes(text) ?? !(rejectsEmpty && text === ''));
  return hint.has('string') && hint.variants.some(accepts);
}

/** Whether an object is one of the hint's objects, and not a wrapper around several. */
function isRow(object: Fields, hint: TypeHint): boolean {
  const names = hint.fieldNames;
  if (names.size === 0)
    return hint.has('object') || hint.variants.every(({ type }) => /^(?:any|undefined)$/.test(type));
  return Object.keys(object).some((key) => names.has(key)) && !wrapsRows(object, names);
}

/** Whether an undeclared field holds an object that has only a row's fields. */
function wrapsRows(object: Fields, names: ReadonlySet<string>): boolean {
  const looksLikeRow = (value: unknown): boolean =>
    hasFields(value) && Object.keys(value).every((key) => names.has(key));
  return (
    names.size > 0 && Object.keys(object).some((key) => !names.has(key) && [object[key]].flat().some(looksLikeRow))
  );
}

/** Leaves out the members of a union that a discriminator rules out. Each field is parsed once for all of them. */
function narrow(hint: TypeHint, object: Fields): TypeHint {
  if (hint.variants.filter(({ fields }) => fields).length < 2) return hint;
  let fitting = hint.variants;
  for (const name of hint.fieldNames) {
    const text = object[name];
    if (typeof text !== 'string' || text === '') continue;
    const scalar = toScalar(text.trim(), hint.field(name));
    const excludes = ({ type, values }: Variant): boolean =>
      type === 'undefined' || (values !== undefined && !values.includes(text) && !values.includes(scalar ?? text));
    fitting = fitting.filter(
      ({ fields = {} }) => !(Object.hasOwn(fields, name) && fields[name]?.variants.every(excludes)),
    );
  }
  return fitting.length === hint.variants.length ? hint : new TypeHint(() => fitting);
}

/**
 * The function of a `z.preprocess` may be written for text alone, as `(text) => text.split(',')` is. It is tried on the
 * coerced value first, so that what the second validation throws is always the application's own error.
 */
function breaksPreprocess(value: unknown, hint: TypeHint): boolean {
  return hint.variants.some(({ preprocess }) => {
    if (!preprocess) return false;
    // An outer `optional` or `nullable` accepts these before the function is reached.
    if ((value === undefined || value === null) && !preprocess.inner.has(`${value}`)) return false;
    try {
      Promise.resolve(preprocess.run(value, { value, issues: [], path: [], addIssue() {} })).catch(() => {});
      return false;
    } catch {
      return true;
    }
  });
}

// How text spells a number or a boolean. The built-in schemas follow these too.

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const TOO_LARGE = 'It has too many digits to be kept exactly as a number';

function toScalar(text: string, hint: TypeHint): number | bigint | boolean | undefined {
  const number = hint.has('number') ? parseDecimal(text) : hint.has('integer') ? parseInteger(text) : undefined;
  if (number !== undefined) return number;
  if (hint.has('bigint') && text.length <= MAX_BIGINT_DIGITS && INTEGER.test(text)) return BigInt(text);
  return hint.has('boolean') ? parseBoolean(text) : undefined;
}

export function isUnsafeInteger(text: string): boolean {
  return INTEGER.test(text) && !Number.isSafeInteger(Number(text));
}

export function parseInteger(text: string): number | undefined {
  // Adding 0 turns -0 into 0.
  const number = INTEGER.test(text) ? Number(text) + 0 : undefined;
  return Number.isSafeInteger(number) ? number : undefined;
}

export function parseDecimal(text: string): number | undefined {
  if (INTEGER.test(text)) return parseInteger(text);
  const number = DECIMAL.test(text) ? Number(text) + 0 : undefined;
  return Number.isFinite(number) ? number : undefined;
}

export function parseBoolean(text: string): boolean | undefined {
  if (/^(?:true|1|on|yes)$/i.test(text)) return true;
  return /^(?:false|0|off|no)$/i.test(text) ? false : undefined;
}
