// The route options: their types, and how a route inherits them from its resources.
import { chainHooks } from '@restwell/internal/route-metadata';
import { getFieldOrigin } from '@restwell/internal/schemas/object-fields';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { declarationError } from '../errors.ts';

export const PARAMETER_SOURCES = ['params', 'query', 'headers'] as const;
export type ParameterSource = (typeof PARAMETER_SOURCES)[number];

export type Schemas = Readonly<Record<string, StandardSchemaV1>>;
export type Expectations = Readonly<Record<string, string | boolean>>;

/** Conditions that a request must meet. Each name maps to the required value, or to `true` (present) or `false` (absent). */
export interface When {
  readonly query?: Expectations | undefined;
  /** Fields of `req.body`, so the body parser must be mounted ahead of the router. */
  readonly form?: Expectations | undefined;
  readonly headers?: Expectations | undefined;
}

/** The route options: what a route, or every route of a resource, accepts and returns. */
export interface Mapping {
  /** The accepted types of request body, or ranges such as `image/*`. Default: the resource's, else any. */
  readonly consumes?: string | readonly string[] | undefined;
  /** The media types of the response, the preferred one first. Default: the resource's, else any. */
  readonly produces?: string | readonly string[] | undefined;
  /** Conditions that a request must meet, added to the resource's. */
  readonly when?: When | undefined;
  /** Schemas for path parameters, added to the resource's. The results are in `req.input.params`. */
  readonly params?: Schemas | undefined;
  /** Schemas for query parameters, added to the resource's. The results are in `req.input.query`. */
  readonly query?: Schemas | undefined;
  /** Schemas for headers, added to the resource's. The results are in `req.input.headers`. */
  readonly headers?: Schemas | undefined;
  /** The schema for `req.body`. The result is in `req.input.body`. Default: the resource's, else none. */
  readonly body?: StandardSchemaV1 | undefined;
  /**
   * On a route only: the schema that validates and filters the response body, or a map from each status to its schema or to
   * `null` for no body. Default: none, and nothing is validated.
   */
  readonly returns?: StandardSchemaV1 | Readonly<Record<number, StandardSchemaV1 | null>> | undefined;
  /** On a route only: the schema that validates and filters each item of a returned iterable. Default: none. */
  readonly yields?: StandardSchemaV1 | undefined;
  /** A line about the route, for `openApi`. It is not inherited. */
  readonly summary?: string | undefined;
  /** More about the route, in Markdown, for `openApi`. It is not inherited. */
  readonly description?: string | undefined;
  /** The route's name in `openApi`. It is not inherited. Default: one made from its method and path. */
  readonly operationId?: string | undefined;
  /** Marks the route as deprecated in `openApi`. Default: the resource's, else false. */
  readonly deprecated?: boolean | undefined;
  /** The tags that `openApi` lists the route under, added to the resource's. */
  readonly tags?: readonly string[] | undefined;
  /** For `openApi`: the schemes of which any will do, or `[]` for none. It enforces nothing. Default: the resource's. */
  readonly security?: readonly string[] | undefined;
  /** For `openApi`: the scopes of the route's OAuth 2 and OpenID Connect schemes. Default: the resource's. */
  readonly scopes?: readonly string[] | undefined;
  /**
   * `false` leaves the route, or all of a resource's routes, out of the OpenAPI document. A function edits the finished
   * operation in place, after the resource's function has. Default: the resource's.
   */
  readonly openapi?: false | ((operation: Operation) => unknown) | undefined;
  /** For `openApi`, added to the resource's: the schema of each status's body, or `null`. It validates nothing. */
  readonly responses?: Readonly<Record<number | string, StandardSchemaV1 | null>> | undefined;
}

/** Route options as they are written, where one object schema may stand for a map of schemas. */
export type RouteOptions = Omit<Mapping, ParameterSource> & {
  readonly [Source in ParameterSource]?: Schemas | StandardSchemaV1 | undefined;
};

// The parts of an OpenAPI operation that the `openapi` route option edits. They are type aliases, so that the
// declarations of a user's exported router can spell them out without an import.

/** Any object of the document may hold further keywords, such as `examples` or an `x-` extension. */
type Extensible<Members> = Members & { [keyword: string]: unknown };

type JsonSchema = Record<string, unknown>;
type Content = Record<string, Extensible<{ schema?: JsonSchema }>>;
type Described = { description?: string; required?: boolean; schema?: JsonSchema; content?: Content };

type OperationResponse = Extensible<{
  description: string;
  headers?: Record<string, Extensible<Described>>;
  content?: Content;
}>;

/** A finished OpenAPI operation. */
export type Operation = Extensible<{
  operationId?: string;
  summary?: string;
  description?: string;
  tags?: string[];
  deprecated?: boolean;
  security?: Record<string, string[]>[];
  /** Always a list here, so that a hook can push to it. An empty one is left out of the document. */
  parameters: Extensible<Described & { name: string; in: 'path' | 'query' | 'header' | 'cookie' }>[];
  requestBody?: Extensible<{ description?: string; required?: boolean; content: Content }>;
  /** By status. The usual success statuses are typed as present, since a hook knows which ones its route has. */
  responses: Record<string, OperationResponse> & Record<'200' | '201' | '202' | '204', OperationResponse>;
}>;

/** A route as `routes()` lists it. */
export interface RouteInfo {
  /** The method in upper case. `on` can declare any method. */
  readonly method: 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS' | 'QUERY' | 'ALL' | (string & {});
  /** The whole pattern within the router, with `{name}` written as `:name`. */
  readonly path: string;
  /** The route's options, including those that it inherits from its resources. */
  readonly mapping: Mapping;
}

/** Returns a route's or a resource's own options with all that they inherit from the resource above. */
export function inheritRouteOptions(outer: Mapping, own: Mapping): Mapping {
  for (const source of PARAMETER_SOURCES) assertNotRedeclared(source, outer[source], own[source]);
  const when = withoutUndefined({
    query: merge(outer.when?.query, own.when?.query),
    form: merge(outer.when?.form, own.when?.form),
    headers: mergeHeaders(outer.when?.headers, own.when?.headers),
  });
  return withoutUndefined({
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
    scopes: own.scopes ?? outer.scopes,
    openapi: chainOpenApiHooks(outer.openapi, own.openapi),
    responses: merge(outer.responses, own.responses),
  });
}

/** An object schema validates its fields together, so none of them can be replaced further down. */
function assertNotRedeclared(source: ParameterSource, outer: Schemas = {}, own: Schemas = {}): void {
  const normalize = (name: string): string => (source === 'headers' ? name.toLowerCase() : name);
  const names = Object.keys(own).map(normalize);
  for (const [name, schema] of Object.entries(outer)) {
    if (!getFieldOrigin(schema) || !names.includes(normalize(name))) continue;
    throw declarationError(
      `"${source}" declares "${name}" again, which is a field of an object schema on a resource above; remove one of the two`,
    );
  }
}

function chainOpenApiHooks(outer: Mapping['openapi'], own: Mapping['openapi']): Mapping['openapi'] {
  if (outer === false || own === false) return false;
  return outer && own ? chainHooks(outer, own) : (own ?? outer);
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

function withoutUndefined<Entries extends object>(entries: Entries): Entries {
  return Object.freeze(
    Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined)),
  ) as Entries;
}
