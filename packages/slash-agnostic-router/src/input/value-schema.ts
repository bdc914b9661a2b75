import type { Result, Validate } from '@restwell/internal/schemas';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

/** A built-in schema. It is a Standard Schema and a Standard JSON Schema. */
export interface ValueSchema<Value> {
  readonly '~standard': StandardSchemaV1.Props<unknown, Value> & StandardJSONSchemaV1.Props<unknown, Value>;
}

export function refuse(message: string): StandardSchemaV1.FailureResult {
  return { issues: [{ message }] };
}

export function isBlank(raw: unknown): boolean {
  return typeof raw === 'string' && raw.trim() === '';
}

/** Wraps a check, and the JSON Schema keywords that describe it. Keywords that are `undefined` or `Infinity` are left out. */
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
