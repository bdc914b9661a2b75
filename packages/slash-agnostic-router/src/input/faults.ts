import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { InputError } from '../errors.ts';

/** The way to the part of a value that an issue is about. */
export function keysOf({ path = [] }: StandardSchemaV1.Issue): string[] {
  return Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
}

export function faultsOf(
  issues: readonly StandardSchemaV1.Issue[],
  place: InputError['in'],
  base: string[],
): InputError[] {
  return Array.from(issues, (issue) => ({
    in: place,
    name: base.concat(keysOf(issue)).join('.'),
    detail: issue.message,
  }));
}
