import { parseMediaType } from '@restwell/internal/media-types';
import { boolean, checkOptions, listOf, object, type Rule, text, token } from '@restwell/internal/option-checks';
import type { StandardSchemaV1 } from '@standard-schema/spec';

export type Schemas = Readonly<Record<string, StandardSchemaV1>>;
type Expectations = Readonly<Record<string, string | boolean>>;

/** Conditions on a request. Each name maps to the value it must have, `true` (present) or `false` (absent). */
export interface When {
  readonly query?: Expectations | undefined;
  /** Fields of `req.body`, so the body parser must be mounted ahead of the router. */
  readonly form?: Expectations | undefined;
  readonly headers?: Expectations | undefined;
}

/** What a route, or every route of a resource, takes and gives. */
export interface Mapping {
  /** The types of request body that it takes; ranges such as `image/*` too. Default: the resource's, else any. */
  readonly consumes?: string | readonly string[] | undefined;
  /** The types that it can answer in, its favourite first. Default: the resource's, else any. */
  readonly produces?: string | readonly string[] | undefined;
  /** Conditions that a request must meet, beside the resource's. */
  readonly when?: When | undefined;
  /** Schemas for path variables, beside the resource's. The results stand in `req.input.params`. */
  readonly params?: Schemas | undefined;
  /** Schemas for query parameters, beside the resource's. The results stand in `req.input.query`. */
  readonly query?: Schemas | undefined;
  /** Schemas for headers, beside the resource's. The results stand in `req.input.headers`. */
  readonly headers?: Schemas | undefined;
  /** The schema for `req.body`. The result stands in `req.input.body`. Default: the resource's, else none. */
  readonly body?: StandardSchemaV1 | undefined;
  /**
   * On a route only: the schema that the answer's body passes through, or a map from each status to its schema or to
   * `null` for no body. Default: none, and nothing is checked.
   */
  readonly returns?: StandardSchemaV1 | Readonly<Record<number, StandardSchemaV1 | null>> | undefined;
  /** On a route only: the schema that each item of a returned iterable passes through. Default: none. */
  readonly yields?: StandardSchemaV1 | undefined;
  /** A line about the route, for `openApi`. It is not inherited. */
  readonly summary?: string | undefined;
  /** More about the route, in Markdown, for `openApi`. It is not inherited. */
  readonly description?: string | undefined;
  /** On a route only: its name in `openApi`. Default: one made from its method and path. */
  readonly operationId?: string | undefined;
  /** Marks the route as deprecated in `openApi`. Default: the resource's, else false. */
  readonly deprecated?: boolean | undefined;
  /** The groups that `openApi` lists the route under, beside the resource's. */
  readonly tags?: readonly string[] | undefined;
  /** For `openApi`: the schemes of which any will do, or `[]` for none. It enforces nothing. Default: the resource's. */
  readonly security?: readonly string[] | undefined;
  /** For `openApi`, beside the resource's: the schema of each status's body, or `null`. Answers are not checked. */
  readonly responses?: Readonly<Record<number | string, StandardSchemaV1 | null>> | undefined;
}

export const standardSchema: Rule = {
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
  responses: mapOf(
    'statuses to a Standard Schema or null',
    (status, value) => /^(?:[1-5](?:\d\d|XX)|default)$/.test(status) && (value === null || standardSchema.test(value)),
  ),
};

/** Checks a mapping, and gives it with all that it inherits from its resource's. */
export function inherit(outer: Mapping, mapping: unknown, subject: string): Mapping {
  checkOptions(`slashAgnosticRouter: ${subject}`, mapping, RULES);
  const own = mapping as Mapping;
  checkOptions(`slashAgnosticRouter: "when" of ${subject}`, own.when ?? {}, WHEN_RULES);
  const when = withoutBlanks({
    query: merge(outer.when?.query, own.when?.query),
    form: merge(outer.when?.form, own.when?.form),
    headers: mergeHeaders(outer.when?.headers, own.when?.headers),
  });
  return withoutBlanks({
    consumes: own.consumes ?? outer.consumes,
    produces: own.produces ?? outer.produces,
    when: (own.when ?? outer.when) && when,
    params: merge(outer.params, own.params),
    query: merge(outer.query, own.query),
    headers: merge(outer.headers, own.headers),
    body: own.body ?? outer.body,
    returns: own.returns,
    yields: own.yields,
    summary: own.summary,
    description: own.description,
    operationId: own.operationId,
    deprecated: own.deprecated ?? outer.deprecated,
    tags: (own.tags ?? outer.tags) && [...new Set([...(outer.tags ?? []), ...(own.tags ?? [])])],
    security: own.security ?? outer.security,
    responses: merge(outer.responses, own.responses),
  });
}

function merge<Entries extends object>(outer: Entries | undefined, own: Entries | undefined): Entries | undefined {
  return (outer ?? own) && ({ ...outer, ...own } as Entries);
}

function mergeHeaders(outer: Expectations | undefined, own: Expectations | undefined): Expectations | undefined {
  if (!outer || !own) return merge(outer, own);
  const replaced = Object.keys(own).map((name) => name.toLowerCase());
  return merge(
    Object.fromEntries(Object.entries(outer).filter(([name]) => !replaced.includes(name.toLowerCase()))),
    own,
  );
}

function withoutBlanks<Entries extends object>(entries: Entries): Entries {
  return Object.freeze(
    Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined)),
  ) as Entries;
}
