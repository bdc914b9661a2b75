import type { Mapping } from './route-options.ts';

/** A route as `routes()` lists it. */
export interface RouteInfo {
  /** In upper case. `on` may declare any. */
  readonly method: 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS' | 'QUERY' | 'ALL' | (string & {});
  /** The whole pattern within the router, with `{name}` written as `:name`. */
  readonly path: string;
  /** The route's mapping, with what it inherits. */
  readonly mapping: Mapping;
}
