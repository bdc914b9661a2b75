import { boolean, checkOptions, type Rule } from '@restwell/internal/option-checks';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

export type Result<Value = unknown> = StandardSchemaV1.Result<Value>;
export type Validate<Value> = (raw: unknown) => Result<Value> | Promise<Result<Value>>;

/** A built-in schema. It is a Standard Schema and a Standard JSON Schema. */
export interface ValueSchema<Value> {
  readonly '~standard': StandardSchemaV1.Props<unknown, Value> & StandardJSONSchemaV1.Props<unknown, Value>;
}

/** What becomes of a value that was not sent. With neither option it gets a 400. */
export interface AbsenceOptions<Value> {
  /** Stands in for the value. Default: none. */
  readonly default?: Value | undefined;
  /** Lets the value be `undefined`. Default: false. */
  readonly optional?: boolean | undefined;
}

/** The type of the result under these options. */
export type Outcome<Value, Options> = Options extends { readonly default: NonNullable<unknown> }
  ? Value
  : 'optional' extends keyof Options
    ? true extends Options['optional']
      ? Value | undefined
      : Value
    : Value;

export interface Bounds {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

export function refuse(message: string): StandardSchemaV1.FailureResult {
  return { issues: [{ message }] };
}

export function isBlank(raw: unknown): boolean {
  return typeof raw === 'string' && raw.trim() === '';
}

export function isWithin(amount: number, { min, max }: Bounds): boolean {
  return (min === undefined || amount >= min) && (max === undefined || amount <= max);
}

/** Such as "at most 5". There must be a bound. */
export function describeBounds({ min, max }: Bounds): string {
  if (min === undefined) return `at most ${max}`;
  return max === undefined ? `at least ${min}` : `from ${min} to ${max}`;
}

export function checkSchemaOptions(factory: string, options: Bounds, rules: Readonly<Record<string, Rule>>): void {
  checkOptions(factory, options, { ...rules, optional: boolean });
  if (options.min !== undefined && !isWithin(options.min, options)) {
    throw new TypeError(`${factory}: the option "min" must not be greater than "max"`);
  }
}

export function whenAbsent<Value>(options: AbsenceOptions<Value>): Result<Value | undefined> {
  return options.default !== undefined || options.optional ? { value: options.default } : refuse('It is required');
}

/** Wraps a check, and the JSON Schema keywords that describe it. Keywords that are `undefined` are left out. */
export function valueSchema<Value>(
  validate: Validate<unknown>,
  keywords: (side: 'input' | 'output', options: StandardJSONSchemaV1.Options) => Record<string, unknown>,
): ValueSchema<Value> {
  const converter = (side: 'input' | 'output') => (options: StandardJSONSchemaV1.Options) =>
    Object.fromEntries(Object.entries(keywords(side, options)).filter(([, value]) => value !== undefined));
  return {
    '~standard': {
      version: 1,
      vendor: 'restwell',
      validate: validate as Validate<Value>,
      jsonSchema: { input: converter('input'), output: converter('output') },
    },
  };
}

/** Validates each item and hands on the results: at once, unless a schema is asynchronous. */
export function whenSettled<Item, Value>(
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
    // Joined with those that are pending, so that none of them is left to reject unheard.
    results.push(Promise.reject(error));
    isPending = true;
  }
  return isPending ? Promise.all(results).then(finish) : finish(results as Result[]);
}
