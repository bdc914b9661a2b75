import type { StandardSchemaV1 } from '@standard-schema/spec';

export type Schemas = Readonly<Record<string, StandardSchemaV1>>;
export type Expectations = Readonly<Record<string, string | boolean>>;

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
  /** The route's name in `openApi`. It is not inherited. Default: one made from its method and path. */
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
