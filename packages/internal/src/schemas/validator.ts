import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isThenable } from '../options.ts';
import { createZodValidator, type ZodParser } from './zod.ts';

export type Result<Value = unknown> = StandardSchemaV1.Result<Value>;
export type Validate = (value: unknown) => Result | Promise<Result>;

/** Runs a schema once. The result is a promise, always one of this realm, only if the schema may be asynchronous. */
export function createValidator(schema: StandardSchemaV1): Validate {
  const standard = schema['~standard'];
  if (standard.vendor === 'zod' && 'safeParseAsync' in schema) {
    // Not before the first value, since a recursive schema may name one that is declared further down.
    let validate: Validate | undefined;
    return (value) => {
      validate ??= createZodValidator(schema as unknown as ZodParser);
      return validate(value);
    };
  }
  return (value) => {
    const result = standard.validate(value);
    return isThenable(result) ? Promise.resolve(result as Promise<Result>) : result;
  };
}

/** The keys that lead to the part of a value that an issue is about. */
export function getIssuePath({ path = [] }: StandardSchemaV1.Issue): string[] {
  return Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
}
