import { isThenable } from '@restwell/internal/options';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type ZodParser, zodValidator } from './zod-validator.ts';

export type Result<Value = unknown> = StandardSchemaV1.Result<Value>;
export type Validate = (value: unknown) => Result | Promise<Result>;

/** Runs each of a schema's checks once. It gives a promise, always one of this realm, only where a check may wait. */
export function createValidator(schema: StandardSchemaV1): Validate {
  const standard = schema['~standard'];
  if (standard.vendor === 'zod' && 'safeParseAsync' in schema) {
    // Not before the first value, since a recursive schema may name one that is declared further down.
    let validate: Validate | undefined;
    return (value) => {
      validate ??= zodValidator(schema as unknown as ZodParser);
      return validate(value);
    };
  }
  return (value) => {
    const result = standard.validate(value);
    return isThenable(result) ? Promise.resolve(result as Promise<Result>) : result;
  };
}
