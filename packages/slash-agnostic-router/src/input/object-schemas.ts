// One object schema in the place of a map of schemas, in `params`, `query` or `headers`.

import { getFieldOrigin, getObjectFields } from '@restwell/internal/schemas';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { declarationError } from '../errors.ts';

export const PARAMETER_SOURCES = ['params', 'query', 'headers'] as const;
export type ParameterSource = (typeof PARAMETER_SOURCES)[number];

type Schemas = Readonly<Record<string, StandardSchemaV1>> | undefined;

/** Turns one object schema into a map of its fields, which is the form that the rest of the router works with. */
export function toFieldMap(schema: StandardSchemaV1, option: string): Schemas {
  const fields = getObjectFields(schema);
  if (fields) return fields;
  throw declarationError(
    `${option} has a schema whose fields cannot be found; give an object schema of zod, valibot or arktype, or an object that maps names to schemas`,
  );
}

/** An object schema validates its fields together, so none of them can be replaced further down. */
export function assertNotRedeclared(source: ParameterSource, outer: Schemas = {}, own: Schemas = {}): void {
  const normalize = (name: string): string => (source === 'headers' ? name.toLowerCase() : name);
  const names = Object.keys(own).map(normalize);
  for (const [name, schema] of Object.entries(outer)) {
    if (!getFieldOrigin(schema) || !names.includes(normalize(name))) continue;
    throw declarationError(
      `"${source}" declares "${name}" again, which is a field of an object schema on a resource above; remove one of the two`,
    );
  }
}
