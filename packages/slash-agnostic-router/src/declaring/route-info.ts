import type { Mapping } from './route-options.ts';

/** A route as `routes()` lists it. */
export interface RouteInfo {
  /** The method in upper case. `on` can declare any method. */
  readonly method: 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS' | 'QUERY' | 'ALL' | (string & {});
  /** The whole pattern within the router, with `{name}` written as `:name`. */
  readonly path: string;
  /** The route's options, including those that it inherits from its resources. */
  readonly mapping: Mapping;
}
