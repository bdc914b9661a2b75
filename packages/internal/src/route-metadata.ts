// What middlewares and routes tell `openApi` about themselves. The symbols are in the global registry, because each
// package bundles its own copy of this file.

/** What a middleware adds to the routes that it serves. */
export interface MiddlewareMetadata {
  /** It handles conditional requests. `requiredFor` lists the methods that get 428 without a precondition. */
  readonly conditional?: { readonly requiredFor: readonly string[] };
  /** It accepts JSON Patch and JSON Merge Patch. */
  readonly patches?: true;
  /** In its merge patches, `null` stores `null` and does not remove the key. */
  readonly keepNulls?: boolean;
}

export interface LoaderMetadata {
  readonly name: string;
  readonly optional: boolean;
  /** Set on a loader that authenticates: the security schemes, any one of which will do. */
  readonly security?: readonly string[] | undefined;
}

/** What runs for a route, beyond what its route options say. */
export interface RouteMetadata {
  /** The guards over the whole route, outermost first, and then the route's own handlers. */
  readonly handlers: readonly object[];
  readonly loaders: readonly LoaderMetadata[];
  /** Whether an `authorize` predicate runs before the route. */
  readonly authorizes?: boolean;
}

const MIDDLEWARE_METADATA = /* @__PURE__ */ Symbol.for('restwell.traits');
const ROUTE_METADATA = /* @__PURE__ */ Symbol.for('restwell.route');
const HOOKS: unique symbol = /* @__PURE__ */ Symbol.for('restwell.hooks');

export function withMiddlewareMetadata<Middleware extends object>(
  middleware: Middleware,
  metadata: MiddlewareMetadata,
): Middleware {
  return Object.defineProperty(middleware, MIDDLEWARE_METADATA, { value: metadata });
}

export function getMiddlewareMetadata(middleware: object): MiddlewareMetadata {
  return (middleware as { [MIDDLEWARE_METADATA]?: MiddlewareMetadata })[MIDDLEWARE_METADATA] ?? {};
}

/** Hides the metadata on an entry of `routes()`. It is computed on demand, because guards may be declared later. */
export function withRouteMetadata<Route extends object>(route: Route, compute: () => RouteMetadata): Route {
  return Object.defineProperty(route, ROUTE_METADATA, { get: compute });
}

/** A route that was listed by hand has no metadata. */
export function getRouteMetadata(route: object): RouteMetadata {
  return (route as { [ROUTE_METADATA]?: RouteMetadata })[ROUTE_METADATA] ?? { handlers: [], loaders: [] };
}

type Hook<Operation> = ((operation: Operation) => unknown) & { readonly [HOOKS]?: readonly Hook<Operation>[] };

/** One `openapi` hook that runs a resource's hook and then a route's. */
export function chainHooks<Operation>(
  outer: (operation: Operation) => unknown,
  own: (operation: Operation) => unknown,
): (operation: Operation) => unknown {
  const hooks = [...listHooks(outer), ...listHooks(own)];
  const chained = (operation: Operation): void => {
    for (const hook of hooks) hook(operation);
  };
  return Object.defineProperty(chained, HOOKS, { value: hooks });
}

/** The hooks in a chain. Routes that share an operation share their resource's hook, which must run only once. */
export function listHooks<Operation>(hook: Hook<Operation>): readonly ((operation: Operation) => unknown)[] {
  return hook[HOOKS] ?? [hook];
}
