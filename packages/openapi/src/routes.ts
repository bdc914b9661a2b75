import { getMiddlewareMetadata, getRouteMetadata, type LoaderMetadata } from '@restwell/internal/route-metadata';
import type { JsonSchema, Method } from './document.ts';
import { expandPattern, type PathTemplate } from './path-templates.ts';

// The router's types are restated by their shape, because neither package depends on the other.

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

export interface RouteOptions {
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
  readonly scopes?: readonly string[] | undefined;
  readonly responses?: ByName<Schema | null>;
  readonly openapi?: false | ((operation: never) => unknown) | undefined;
}

/** An entry of `router.routes()`. */
export interface ListedRoute {
  readonly method: string;
  readonly path: string;
  readonly mapping: RouteOptions;
}

/** A route as it serves one method at one path template, with what its middlewares and loaders add. */
export interface Route {
  /** The route as it was declared, such as `GET /books/:id`, for messages. */
  readonly label: string;
  readonly options: RouteOptions;
  readonly template: PathTemplate;
  /** Whether a `deepEtag` evaluates the request's preconditions, and whether it demands one. */
  readonly preconditions: 'ignored' | 'optional' | 'required';
  /** Set where a `patchBody` reads the body. */
  readonly patch: { readonly keepNulls: boolean } | undefined;
  readonly loaders: readonly LoaderMetadata[];
  readonly authorizes: boolean;
}

/** The routes that one operation describes. They share a method and a path, and differ in media types or `when`. */
export interface RouteGroup {
  readonly method: Method;
  readonly template: PathTemplate;
  readonly routes: readonly Route[];
}

/** A listed route at one of the templates that its pattern expands to. */
interface Candidate {
  readonly listed: ListedRoute;
  /** In lower case. */
  readonly method: string;
  readonly template: PathTemplate;
}

/** OpenAPI 3.1 has no place for any other method. */
const METHODS: readonly Method[] = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options', 'trace'];
/** The methods under which an `all` route is listed. Clients know that HEAD and OPTIONS work without being told. */
const METHODS_OF_ALL: readonly Method[] = ['get', 'post', 'put', 'patch', 'delete'];

export const isRead = (method: Method): boolean => method === 'get' || method === 'head';

export const isConditional = ({ routes }: RouteGroup): boolean =>
  routes.some(({ preconditions }) => preconditions !== 'ignored');

const isDocumented = ({ listed }: Candidate): boolean => listed.mapping.openapi !== false;

/** Groups routes by operation. Paths that differ only in their parameters' names take the names of the first. */
export function groupRoutes(listedRoutes: readonly ListedRoute[], prefix: string): RouteGroup[] {
  const byShape = new Map<string, Candidate[]>();
  for (const listed of listedRoutes) {
    const method = listed.method.toLowerCase();
    if (method !== 'all' && !METHODS.includes(method as Method)) continue;
    for (const template of expandPattern(listed.path === '/' ? prefix : prefix + listed.path)) {
      byShape.set(template.shape, [...(byShape.get(template.shape) ?? []), { listed, method, template }]);
    }
  }
  return [...byShape.values()].flatMap((candidates) => {
    const template = candidates.find(isDocumented)?.template;
    return METHODS.flatMap((method) => {
      // Undocumented routes are dropped last, because they still take the place of an `all` route.
      const selected = selectForMethod(candidates, method).filter(isDocumented);
      const routes = selected.map((candidate) => toRoute(candidate, method));
      return template && routes.length > 0 ? { method, template, routes } : [];
    });
  });
}

/** The routes declared for a method, and each `all` route that none of them takes the place of. */
function selectForMethod(candidates: readonly Candidate[], method: Method): Candidate[] {
  const own = candidates.filter((each) => each.method === method);
  if (!METHODS_OF_ALL.includes(method)) return own;
  const selector = ({ listed: { mapping } }: Candidate): string =>
    JSON.stringify([mapping.when, mapping.consumes, mapping.produces]);
  const taken = own.map(selector);
  return [...own, ...candidates.filter((each) => each.method === 'all' && !taken.includes(selector(each)))];
}

function toRoute({ listed, template }: Candidate, method: Method): Route {
  const { handlers, loaders, authorizes = false } = getRouteMetadata(listed);
  const middlewares = handlers.map(getMiddlewareMetadata);
  const conditionals =
    method === 'options' || method === 'trace' ? [] : middlewares.flatMap(({ conditional }) => conditional ?? []);
  const isRequired = conditionals.some(({ requiredFor }) => requiredFor.includes(method.toUpperCase()));
  const patchBody = method === 'patch' ? middlewares.find(({ patches }) => patches) : undefined;
  return {
    label: `${listed.method} ${listed.path}`,
    options: listed.mapping,
    template,
    preconditions: isRequired ? 'required' : conditionals.length > 0 ? 'optional' : 'ignored',
    patch: patchBody && { keepNulls: patchBody.keepNulls === true },
    loaders,
    authorizes,
  };
}
