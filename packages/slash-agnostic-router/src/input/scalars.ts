import { boolean, integerFrom, limitFrom, type Rule } from '@restwell/internal/options';
import {
  isUnsafeInteger,
  parseBoolean,
  parseDecimal,
  parseInteger,
  TOO_LARGE,
} from '@restwell/internal/schemas/coercion';
import type { Result } from '@restwell/internal/schemas/validator';
import {
  type Bounds,
  describeBounds,
  invalid,
  isEmpty,
  isWithin,
  type MissingValueOptions,
  resultIfMissing,
  type SchemaValue,
  type ValueSchema,
  validateSchemaOptions,
  valueSchema,
} from './value-schema.ts';

/** Options of `text`. `min` and `max` bound its length in code points. */
export interface TextOptions extends MissingValueOptions<string>, Bounds {}

/** Options of `int` and `decimal`. `min` and `max` bound the value. */
export interface NumberOptions extends MissingValueOptions<number>, Bounds {}

/** Options of `bool`. */
export type BoolOptions = MissingValueOptions<boolean>;

type None = Record<never, never>;

const aString: Rule = { expected: 'a string', test: (value) => typeof value === 'string' };
const aWholeNumber: Rule = { expected: 'a whole number', test: Number.isSafeInteger };
const aNumber: Rule = { expected: 'a number', test: Number.isFinite };

/** Marks a schema that accepts an empty value, so that `list` keeps empty items for it. */
export const KEEPS_EMPTY: unique symbol = /* @__PURE__ */ Symbol.for('restwell.keepsBlanks');

/**
 * A string, exactly as it was sent. Unlike the other built-in schemas, it accepts an empty value.
 *
 * @example
 * ```ts
 * import { slashAgnosticRouter, text } from '@restwell/slash-agnostic-router';
 *
 * const api = slashAgnosticRouter({ autoRespond: true });
 * api.get('/search', { query: { q: text({ max: 100 }) } }, ({ input }) => ({ q: input.query.q }));
 * ```
 */
export function text<const Options extends TextOptions = None>(
  options?: Options,
): ValueSchema<SchemaValue<string, Options>>;
export function text(options: TextOptions = {}): ValueSchema<unknown> {
  validateSchemaOptions('text', options, { default: aString, min: integerFrom(0), max: limitFrom(0) });
  const isBounded = options.min !== undefined || options.max !== undefined;
  const read = (raw: string): Result =>
    !isBounded || isWithin([...raw].length, options)
      ? { value: raw }
      : invalid(`It must be ${describeBounds(options)} characters long`);
  const schema = scalar('text', options, read, { type: 'string', minLength: options.min, maxLength: options.max });
  return Object.defineProperty(schema, KEEPS_EMPTY, { value: true });
}

/**
 * A whole number in decimal digits, within JavaScript's safe range.
 *
 * @example
 * ```ts
 * import { int, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
 *
 * const api = slashAgnosticRouter({ autoRespond: true });
 * api.get('/tasks/:id', { params: { id: int({ min: 1 }) } }, ({ input }) => ({ id: input.params.id }));
 * ```
 */
export function int<const Options extends NumberOptions = None>(
  options?: Options,
): ValueSchema<SchemaValue<number, Options>>;
export function int(options: NumberOptions = {}): ValueSchema<unknown> {
  validateSchemaOptions('int', options, { default: aWholeNumber, min: aWholeNumber, max: aWholeNumber });
  const read = (raw: string): Result => {
    const value = parseInteger(raw);
    if (value !== undefined) return bounded(value, options);
    if (!isUnsafeInteger(raw)) return invalid('It must be a whole number in digits, such as 42');
    return invalid(
      `It must be ${describeBounds({ min: options.min ?? Number.MIN_SAFE_INTEGER, max: options.max ?? Number.MAX_SAFE_INTEGER })}`,
    );
  };
  return scalar('int', options, read, { type: 'integer', minimum: options.min, maximum: options.max });
}

/**
 * A finite number in decimal notation, such as `1.5`, `-.5` or `2e-7`.
 *
 * @example
 * ```ts
 * import { decimal, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
 *
 * const api = slashAgnosticRouter({ autoRespond: true });
 * api.get('/places', { query: { latitude: decimal({ min: -90, max: 90 }) } }, ({ input }) => input.query);
 * ```
 */
export function decimal<const Options extends NumberOptions = None>(
  options?: Options,
): ValueSchema<SchemaValue<number, Options>>;
export function decimal(options: NumberOptions = {}): ValueSchema<unknown> {
  validateSchemaOptions('decimal', options, { default: aNumber, min: aNumber, max: aNumber });
  const read = (raw: string): Result => {
    const value = parseDecimal(raw);
    if (value !== undefined) return bounded(value, options);
    return invalid(isUnsafeInteger(raw) ? TOO_LARGE : 'It must be a number, such as 1.5');
  };
  return scalar('decimal', options, read, { type: 'number', minimum: options.min, maximum: options.max });
}

/**
 * A boolean, spelled `true`, `1`, `on` or `yes`, or `false`, `0`, `off` or `no`, in any letter case.
 *
 * @example
 * ```ts
 * import { bool, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
 *
 * const api = slashAgnosticRouter({ autoRespond: true });
 * api.get('/tasks', { query: { done: bool({ default: false }) } }, ({ input }) => input.query);
 * ```
 */
export function bool<const Options extends BoolOptions = None>(
  options?: Options,
): ValueSchema<SchemaValue<boolean, Options>>;
export function bool(options: BoolOptions = {}): ValueSchema<unknown> {
  validateSchemaOptions('bool', options as Bounds, { default: boolean });
  const read = (raw: string): Result => {
    const value = parseBoolean(raw);
    return value === undefined ? invalid('It must be true, 1, on or yes, or false, 0, off or no') : { value };
  };
  return scalar('bool', options, read, { type: 'boolean' });
}

function bounded(value: number, bounds: Bounds): Result {
  return isWithin(value, bounds) ? { value } : invalid(`It must be ${describeBounds(bounds)}`);
}

function scalar(
  factory: string,
  options: MissingValueOptions<string | number | boolean>,
  read: (raw: string) => Result,
  keywords: Record<string, unknown>,
): ValueSchema<unknown> {
  // `String(1e20)` is all digits, which `decimal` would reject as an unsafe integer.
  const spell = (value: unknown): string =>
    keywords.type === 'number' && typeof value === 'number' ? value.toExponential() : String(value);
  if (options.default !== undefined && read(spell(options.default)).issues) {
    throw new TypeError(`${factory}: the option "default" must lie within "min" and "max"`);
  }
  const isText = keywords.type === 'string';
  const missing = resultIfMissing(options);
  const validate = (raw: unknown): Result => {
    if (raw === undefined || (!isText && isEmpty(raw))) return missing;
    if (typeof raw === 'string') return read(isText ? raw : raw.trim());
    // A JSON body holds numbers and booleans as such.
    if (!isText && (typeof raw === 'number' || typeof raw === 'boolean')) return read(spell(raw));
    return invalid(Array.isArray(raw) ? 'It must be given only once' : `It must be of type ${keywords.type}`);
  };
  return valueSchema(validate, () => ({ ...keywords, default: options.default }));
}
