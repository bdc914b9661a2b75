import type { StandardSchemaV1 } from '@standard-schema/spec';

export type Result<Value = unknown> = StandardSchemaV1.Result<Value>;
export type Validate<Value = unknown> = (raw: unknown) => Result<Value> | Promise<Result<Value>>;

/** The function that checks a value against a schema. Call this once, at declaration. */
export function validatorOf(schema: StandardSchemaV1): Validate {
  return (raw) => schema['~standard'].validate(raw);
}
