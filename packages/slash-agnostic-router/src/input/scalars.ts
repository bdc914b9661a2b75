import { boolean, integerFrom, limitFrom, type Rule } from '@restwell/internal/options';
import type { Result } from '@restwell/internal/schemas';
import {
  type AbsenceOptions,
  type Bounds,
  checkSchemaOptions,
  describeBounds,
  isWithin,
  type Outcome,
  whenAbsent,
} from './schema-options.ts';
import { booleanIn, decimalIn, integerIn } from './text/spellings.ts';
import { isBlank, refuse, type ValueSchema, valueSchema } from './value-schema.ts';

/** Options of `text`. `min` and `max` bound its length in code points. */
export interface TextOptions extends AbsenceOptions<string>, Bounds {}

/** Options of `int` and `decimal`. `min` and `max` bound the value. */
export interface NumberOptions extends AbsenceOptions<number>, Bounds {}

/** Options of `bool`. */
export type BoolOptions = AbsenceOptions<boolean>;

type None = Record<never, never>;

const aString: Rule = { expected: 'a string', test: (value) => typeof value === 'string' };
const aWholeNumber: Rule = { expected: 'a whole number', test: Number.isSafeInteger };
const aNumber: Rule = { expected: 'a number', test: Number.isFinite };

/** RequestFlags a schema to which a blank is a value. */
export const KEEPS_BLANKS: unique symbol = /* @__PURE__ */ Symbol.for('restwell.keepsBlanks');

/** A string, exactly as it was sent. A blank is a value like any other. */
export function text<const Options extends TextOptions = None>(
  options?: Options,
): ValueSchema<Outcome<string, Options>>;
export function text(options: TextOptions = {}): ValueSchema<unknown> {
  checkSchemaOptions('text', options, { default: aString, min: integerFrom(0), max: limitFrom(0) });
  const isBounded = options.min !== undefined || options.max !== undefined;
  const read = (raw: string): Result =>
    !isBounded || isWithin([...raw].length, options)
      ? { value: raw }
      : refuse(`It must be ${describeBounds(options)} characters long`);
  const schema = scalar('text', options, read, { type: 'string', minLength: options.min, maxLength: options.max });
  return Object.defineProperty(schema, KEEPS_BLANKS, { value: true });
}

/** A whole number in decimal digits, within JavaScript's safe range. */
export function int<const Options extends NumberOptions = None>(
  options?: Options,
): ValueSchema<Outcome<number, Options>>;
export function int(options: NumberOptions = {}): ValueSchema<unknown> {
  checkSchemaOptions('int', options, { default: aWholeNumber, min: aWholeNumber, max: aWholeNumber });
  const read = (raw: string): Result => {
    const value = integerIn(raw);
    if (value === undefined) return refuse('It must be a whole number in digits, such as 42');
    if (Number.isSafeInteger(value)) return bounded(value, options);
    return refuse(
      `It must be ${describeBounds({ min: options.min ?? Number.MIN_SAFE_INTEGER, max: options.max ?? Number.MAX_SAFE_INTEGER })}`,
    );
  };
  return scalar('int', options, read, { type: 'integer', minimum: options.min, maximum: options.max });
}

/** A finite number in decimal notation, such as `1.5`, `-.5` or `2e-7`. */
export function decimal<const Options extends NumberOptions = None>(
  options?: Options,
): ValueSchema<Outcome<number, Options>>;
export function decimal(options: NumberOptions = {}): ValueSchema<unknown> {
  checkSchemaOptions('decimal', options, { default: aNumber, min: aNumber, max: aNumber });
  const read = (raw: string): Result => {
    const value = decimalIn(raw);
    return value === undefined ? refuse('It must be a number, such as 1.5') : bounded(value, options);
  };
  return scalar('decimal', options, read, { type: 'number', minimum: options.min, maximum: options.max });
}

/** `true`, `1`, `on` or `yes`, or `false`, `0`, `off` or `no`, in any letter case. */
export function bool<const Options extends BoolOptions = None>(
  options?: Options,
): ValueSchema<Outcome<boolean, Options>>;
export function bool(options: BoolOptions = {}): ValueSchema<unknown> {
  checkSchemaOptions('bool', options as Bounds, { default: boolean });
  const read = (raw: string): Result => {
    const value = booleanIn(raw);
    return value === undefined ? refuse('It must be true, 1, on or yes, or false, 0, off or no') : { value };
  };
  return scalar('bool', options, read, { type: 'boolean' });
}

function bounded(value: number, bounds: Bounds): Result {
  return isWithin(value, bounds) ? { value } : refuse(`It must be ${describeBounds(bounds)}`);
}

function scalar(
  factory: string,
  options: AbsenceOptions<string | number | boolean>,
  read: (raw: string) => Result,
  keywords: Record<string, unknown>,
): ValueSchema<unknown> {
  if (options.default !== undefined && read(String(options.default)).issues) {
    throw new TypeError(`${factory}: the option "default" must lie within "min" and "max"`);
  }
  const isText = keywords.type === 'string';
  const absent = whenAbsent(options);
  const validate = (raw: unknown): Result => {
    if (raw === undefined || (!isText && isBlank(raw))) return absent;
    if (typeof raw === 'string') return read(isText ? raw : raw.trim());
    // A JSON body holds numbers and booleans as such.
    if (!isText && (typeof raw === 'number' || typeof raw === 'boolean')) return read(String(raw));
    return refuse(Array.isArray(raw) ? 'It must be given only once' : `It must be of type ${keywords.type}`);
  };
  return valueSchema(validate, () => ({ ...keywords, default: options.default }));
}
