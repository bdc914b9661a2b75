import { misdeclared } from '../errors.ts';
import { formsOf, joinPatterns } from '../paths/pattern.ts';
import type { GuardTable } from '../routes/guard-table.ts';
import { METHODS } from '../routes/no-route.ts';
import type { RouteTable } from '../routes/route-table.ts';
import { inherit, type Mapping } from './mapping.ts';

export interface Tables {
  readonly routes: RouteTable;
  readonly guards: GuardTable;
}

/** Gives `resource` the methods that declare routes at and below a pattern. Their types are in types.ts. */
export function equipResource(resource: object, base: string, outer: Mapping, tables: Tables): object {
  const declarers = [...METHODS, 'ALL' as const].map((method) => [
    method.toLowerCase(),
    (...args: unknown[]): object => {
      const path = typeof args[0] === 'string' ? joinPatterns(base, args.shift() as string) : base;
      if (args[0] instanceof RegExp || (Array.isArray(args[0]) && typeof args[0][0] === 'string')) {
        throw misdeclared(`a path under ${base} must be one string; declare a route for each`);
      }
      const hasMapping = typeof args[0] === 'object' && !Array.isArray(args[0]);
      const mapping = inherit(outer, hasMapping ? args.shift() : {}, `${method} ${path}`);
      tables.routes.add({ method, path, mapping }, args);
      return resource;
    },
  ]);

  return Object.assign(resource, Object.fromEntries(declarers), {
    resource(path: unknown, mapping: unknown = {}): object {
      if (typeof path !== 'string') throw misdeclared(`resource() under ${base} needs a path as a string`);
      const pattern = joinPatterns(base, path);
      formsOf(pattern, true); // A bad pattern throws where it is written.
      return equipResource({}, pattern, inherit(outer, mapping, `resource ${pattern}`), tables);
    },
    use(...handlers: unknown[]): object {
      if (typeof handlers[0] === 'string')
        throw misdeclared(`use() takes no path; write resource('${handlers[0]}').use()`);
      tables.guards.add(base, handlers);
      return resource;
    },
  });
}
