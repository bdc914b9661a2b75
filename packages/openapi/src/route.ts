import { getMiddlewareMetadata, getRouteMetadata } from '@restwell/internal/route-metadata';
import type { JsonSchema, Method } from './document.ts';
import type { Template } from './templates.ts';

// The router's types are restated by shape, as neither package depends on the other.

type Converter = (options: { target: string; libraryOptions?: Record<string, unknown> | undefined }) => JsonSchema;
type ByName<Value> = Readonly<Record<string, Value>> | undefined;

/** A Standard Schema, which may be a Standard JSON Schema too. */
export interface Schema {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => { readonly issues?: unknown } | Promise<unknown>;
    readonly jsonSchema?: { readonly input: Converter; readonly output: Converter };
  };
}

export interface Mapping {
  readonly consumes?: string | readonly string[] | undefined;
  readonly produces?: string | readonly string[] | undefined;
  readonly when?: { readonly [Source in 'query' | 'form' | 'headers']?: ByName<string | boolean> } | undefined;
  readonly params?: ByName<Schema>;
  readonly query?: ByName<Schema>;
  readonly headers?: ByName<Schema>;
  readonly body?: Schema | undefined;
  readonly returns?: Schema | Readonly<Record<number, Schema | null>> | undefined;
  readonly yields?: Schema | undefined;
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly operationId?: string | undefined;
  readonly deprecated?: boolean | undefined;
  readonly tags?: readonly string[] | undefined;
  readonly security?: readonly string[] | undefined;
  readonly responses?: ByName<Schema | null>;
}

export interface Route {
  readonly method: string;
  readonly path: string;
  readonly mapping: Mapping;
}

/** A route, as it serves one method at one template of its pattern. */
export interface Member {
  readonly mapping: Mapping;
  readonly template: Template;
  /** Whether a `deepEtag` looks at its conditions, and whether it must have one. */
  readonly conditions: 'ignored' | 'optional' | 'required';
  /** Whether a `patchBody` reads its body. */
  readonly patches: boolean;
  /** Whether it has a loader that gives 404. */
  readonly loads: boolean;
}

/** The routes that one operation describes. */
export interface Group {
  readonly method: Method;
  readonly template: Template;
  readonly members: readonly Member[];
}

export function memberOf(route: Route, method: Method, template: Template): Member {
  const { handlers, loaders } = getRouteMetadata(route);
  const traits = handlers.map(getMiddlewareMetadata);
  const checks = method === 'options' || method === 'trace' ? [] : traits.flatMap((each) => each.conditional ?? []);
  const isRequired = checks.some(({ requiredFor }) => requiredFor.includes(method.toUpperCase()));
  return {
    mapping: route.mapping,
    template,
    conditions: isRequired ? 'required' : checks.length > 0 ? 'optional' : 'ignored',
    patches: method === 'patch' && traits.some(({ patches }) => patches),
    loads: loaders.some(({ optional }) => !optional),
  };
}

export const isRead = (method: Method): boolean => method === 'get' || method === 'head';
