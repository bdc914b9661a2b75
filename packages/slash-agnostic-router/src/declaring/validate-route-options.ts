import { parseMediaType } from '@restwell/internal/media-types/media-type';
import { boolean, listOf, object, type Rule, text, token, validateOptions } from '@restwell/internal/options';
import { getObjectFields } from '@restwell/internal/schemas/object-fields';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { declarationError } from '../errors.ts';
import type { Mapping, RouteOptions } from './route-options.ts';
import { inheritRouteOptions, PARAMETER_SOURCES, type Schemas } from './route-options.ts';

const standardSchema: Rule = {
  expected: 'a Standard Schema',
  test: (value) => typeof (value as Partial<StandardSchemaV1> | null)?.['~standard']?.validate === 'function',
};

function mapOf(expected: string, fits: (name: string, value: unknown) => boolean): Rule {
  return {
    expected: `an object that maps ${expected}`,
    // A schema in the place of a map of schemas is an easy slip.
    test: (map) =>
      object.test(map) && !standardSchema.test(map) && Object.entries(map as object).every((entry) => fits(...entry)),
  };
}

function mediaTypes(expected: string, allowsRanges: boolean): Rule {
  const fits = (type: unknown): boolean => {
    const parsed = typeof type === 'string' && /^[ -~]+$/.test(type) ? parseMediaType(type) : undefined;
    return parsed !== undefined && (allowsRanges || !parsed.essence.includes('*'));
  };
  return {
    expected: `${expected}, or a list of them`,
    test: (value) => (Array.isArray(value) ? value.length > 0 && value.every(fits) : fits(value)),
  };
}

const isExpectation = (value: unknown): boolean => typeof value === 'string' || typeof value === 'boolean';
const schemas = mapOf('names to Standard Schemas', (_name, value) => standardSchema.test(value));
const expectations = mapOf('names to a string, true or false', (_name, value) => isExpectation(value));

const statuses = mapOf(
  'statuses from 200 to 599 to a Standard Schema or null',
  (status, value) => /^[2-5]\d\d$/.test(status) && (value === null || standardSchema.test(value)),
);

const WHEN_RULES = {
  query: expectations,
  form: expectations,
  headers: mapOf('header names to a string, true or false', (name, value) => token.test(name) && isExpectation(value)),
};

const RULES = {
  consumes: mediaTypes("a media type such as 'application/json' or 'image/*'", true),
  produces: mediaTypes("a media type such as 'application/json', with no wildcard", false),
  when: object,
  params: schemas,
  query: schemas,
  headers: mapOf('header names to Standard Schemas', (name, value) => token.test(name) && standardSchema.test(value)),
  body: standardSchema,
  returns: {
    expected: `${standardSchema.expected}, or ${statuses.expected}`,
    test: (value: unknown) =>
      standardSchema.test(value) || (statuses.test(value) && Object.keys(value as object).length > 0),
  },
  yields: standardSchema,
  summary: text,
  description: text,
  operationId: text,
  deprecated: boolean,
  tags: listOf(text),
  security: listOf(text),
  scopes: listOf(text),
  openapi: {
    expected: 'false, or a function that edits the operation',
    test: (value: unknown) => value === false || typeof value === 'function',
  },
  responses: mapOf(
    'statuses to a Standard Schema or null',
    (status, value) => /^(?:[1-5](?:\d\d|XX)|default)$/.test(status) && (value === null || standardSchema.test(value)),
  ),
};

/** Validates route options. Returns a copy, because a mount may read them again after the caller has changed them. */
export function validateRouteOptions(written: unknown, subject: string): Mapping {
  const mapping = (object.test(written) ? withFieldMaps(written as RouteOptions, subject) : written) as Mapping;
  validateOptions(`slashAgnosticRouter: ${subject}`, mapping, RULES);
  validateOptions(`slashAgnosticRouter: "when" of ${subject}`, mapping.when ?? {}, WHEN_RULES);
  return inheritRouteOptions({}, mapping);
}

function withFieldMaps(written: RouteOptions, subject: string): RouteOptions {
  const sources = PARAMETER_SOURCES.filter((source) => standardSchema.test(written[source]));
  const maps = sources.map((source) => [
    source,
    toFieldMap(written[source] as StandardSchemaV1, `${subject}: the option "${source}"`),
  ]);
  return maps.length === 0 ? written : { ...written, ...Object.fromEntries(maps) };
}

/** Turns one object schema into a map of its fields, which is the form that the rest of the router works with. */
function toFieldMap(schema: StandardSchemaV1, option: string): Schemas {
  const fields = getObjectFields(schema);
  if (fields) return fields;
  throw declarationError(
    `${option} must be an object that maps names to Standard Schemas, or an object schema of zod, valibot or arktype; ` +
      'it was given a schema whose fields cannot be found',
  );
}
