/** What runs for a route, beyond its mapping. */
export interface RouteParts {
  /** The guards over the whole route, outermost first, and then its own handlers. */
  readonly handlers: readonly object[];
  readonly loaders: readonly { readonly name: string; readonly optional: boolean }[];
}

const ROUTE_PARTS = /* @__PURE__ */ Symbol.for('restwell.route');

/** Notes the parts on an entry of `routes()`, out of a user's sight. They are asked for late, as guards may follow. */
export function withParts<Route extends object>(route: Route, parts: () => RouteParts): Route {
  return Object.defineProperty(route, ROUTE_PARTS, { get: parts });
}

/** A route that was listed by hand has none. */
export function partsOf(route: object): RouteParts {
  return (route as { [ROUTE_PARTS]?: RouteParts })[ROUTE_PARTS] ?? { handlers: [], loaders: [] };
}
