// What the built-in schemas have in common.

import { boolean, type Rule, validateOptions } from '@restwell/internal/options';
import type { Result, Validate } from '@restwell/internal/schemas/validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

/** A built-in schema. It is a Standard Schema and a Standard JSON Schema. */
export interface ValueSchema<Value> {
  readonly '~standard': StandardSchemaV1.Props<unknown, Value> & StandardJSONSchemaV1.Props<unknown, Value>;
}

/** What happens when a value is missing. With neither option, the request gets 400. */
export interface MissingValueOptions<Value> {
  /** Used when the value is missing. Default: none. */
  readonly default?: Value | undefined;
  /** Lets the value be `undefined`. Default: false. */
  readonly optional?: boolean | undefined;
}

/** The type of the result, which includes `undefined` if the options make it optional. */
export type SchemaValue<Value, Options> = Options extends { readonly default: NonNullable<unknown> }
  ? Value
  : 'optional' extends keyof Options
    ? true extends Options['optional']
      ? Value | undefined
      : Value
    : Value;

export interface Bounds {
  /** The lowest that is allowed. Default: none. */
  readonly min?: number | undefined;
  /** The highest that is allowed. Default: none. */
  readonly max?: number | undefined;
}

export function isWithin(amount: number, { min, max }: Bounds): boolean {
  return (min === undefined || amount >= min) && (max === undefined || amount <= max);
}

/** A phrase such as "at most 5". There must be a bound. */
export function describeBounds({ min, max }: Bounds): string {
  if (min === undefined) return `at most ${max}`;
  return max === undefined || max === Infinity ? `at least ${min}` : `from ${min} to ${max}`;
}

export function validateSchemaOptions(factory: string, options: Bounds, rules: Readonly<Record<string, Rule>>): void {
  validateOptions(factory, options, { ...rules, optional: boolean });
  if (options.min !== undefined && !isWithin(options.min, options)) {
    throw new TypeError(`${factory}: the option "min" must not be greater than "max"`);
  }
}

export function resultIfMissing<Value>(options: MissingValueOptions<Value>): Result<Value | undefined> {
  return options.default !== undefined || options.optional ? { value: options.default } : invalid('It is required');
}

export function invalid(message: string): StandardSchemaV1.FailureResult {
  return { issues: [{ message }] };
}

export function isEmpty(raw: unknown): boolean {
  return typeof raw === 'string' && raw.trim() === '';
}

/** Builds a schema from its validation and its JSON Schema keywords, less those that are `undefined` or `Infinity`. */
export function valueSchema<Value>(
  validate: Validate,
  keywords: (side: 'input' | 'output', options: StandardJSONSchemaV1.Options) => Record<string, unknown>,
): ValueSchema<Value> {
  const converter = (side: 'input' | 'output') => (options: StandardJSONSchemaV1.Options) =>
    Object.fromEntries(
      Object.entries(keywords(side, options)).filter(([, value]) => value !== undefined && value !== Infinity),
    );
  return {
    '~standard': {
      version: 1,
      vendor: 'restwell',
      validate: validate as StandardSchemaV1.Props<unknown, Value>['validate'],
      jsonSchema: { input: converter('input'), output: converter('output') },
    },
  };
}

/** Validates each item and passes the results to `finish`. There is no promise unless a schema is asynchronous. */
export function validateAll<Item, Value>(
  items: readonly Item[],
  validate: (item: Item) => Result | Promise<Result>,
  finish: (results: readonly Result[]) => Value,
): Value | Promise<Value> {
  const results: (Result | Promise<Result>)[] = [];
  let isPending = false;
  try {
    for (const item of items) {
      const result = validate(item);
      isPending ||= result instanceof Promise;
      results.push(result);
    }
  } catch (error) {
    // `Promise.all` then handles the rejections of those that are still pending too.
    results.push(Promise.reject(error));
    isPending = true;
  }
  return isPending ? Promise.all(results).then(finish) : finish(results as Result[]);
}
