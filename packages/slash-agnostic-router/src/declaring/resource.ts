import { token } from '@restwell/internal/options';
import { declarationError } from '../errors.ts';
import { formsOf, joinPatterns } from '../paths/pattern.ts';
import { createAuthorizer, createLoader } from '../routes/loaders.ts';
import { METHODS } from '../routes/no-route.ts';
import type { Declarations, Link, Loader } from './declarations.ts';
import { declarationsOf, holds, mount } from './mount.ts';
import { validateRouteOptions } from './validate-route-options.ts';
import { warnOfExpressRouters } from './warnings.ts';

/** Gives `resource` the methods that declare routes at and below a pattern. Their types are in types/resource.ts. */
export function equipResource(resource: object, base: string, chain: readonly Link[], declared: Declarations): object {
  function accountForLoaders(): void {
    for (const { loader } of chain) if (loader) loader.isAccountedFor = true;
  }

  function declare(method: string, args: unknown[]): object {
    const path = typeof args[0] === 'string' ? joinPatterns(base, args.shift() as string) : base;
    if (args[0] instanceof RegExp || (Array.isArray(args[0]) && typeof args[0][0] === 'string')) {
      throw declarationError(`a path under ${base} must be one string; declare a route for each`);
    }
    const hasMapping = typeof args[0] === 'object' && !Array.isArray(args[0]);
    const mapping = validateRouteOptions(hasMapping ? args.shift() : {}, `${method} ${path}`);
    const notes = { isReported: false };
    const { autoRespond } = declared;
    declared.add({
      kind: 'route',
      method,
      path,
      chain: [...chain, { path, mapping }],
      handlers: args,
      autoRespond,
      notes,
    });
    accountForLoaders();
    return resource;
  }

  function withLoader(loader: Loader): object {
    declared.add({ kind: 'loader', path: base, loader });
    return equipResource({}, base, [...chain, { path: base, loader }], declared);
  }

  const named = [...METHODS, 'QUERY', 'ALL'].map((method) => [
    method.toLowerCase(),
    (...args: unknown[]): object => declare(method, args),
  ]);

  return Object.assign(resource, Object.fromEntries(named), {
    on(method: unknown, ...args: unknown[]): object {
      if (!token.test(method)) throw declarationError(`on() under ${base} needs a method first, such as 'PURGE'`);
      return declare((method as string).toUpperCase(), args);
    },

    resource(relative: unknown, written: unknown = {}): object {
      if (typeof relative !== 'string') throw declarationError(`resource() under ${base} needs a path as a string`);
      const path = joinPatterns(base, relative);
      formsOf(path, true); // A bad pattern throws where it is written.
      const mapping = validateRouteOptions(written, `resource ${path}`);
      if (mapping.returns ?? mapping.yields) {
        throw declarationError(
          `resource ${path} cannot have "${mapping.returns ? 'returns' : 'yields'}"; give it to each route`,
        );
      }
      return equipResource({}, path, [...chain, { path, mapping }], declared);
    },

    load(name: unknown, load: unknown, options: unknown = {}): object {
      return withLoader(createLoader(name, load, options, base));
    },

    authorize(predicate: unknown): object {
      return withLoader(createAuthorizer(predicate, base));
    },

    use(...args: unknown[]): object {
      const relative = typeof args[0] === 'string' ? (args.shift() as string) : undefined;
      const given = args.flat(Number.POSITIVE_INFINITY);
      const children = given.flatMap((each) => declarationsOf(each) ?? []);
      const handlers = given.filter((each) => !declarationsOf(each));
      if (relative !== undefined && children.length === 0) {
        throw declarationError(
          `use() takes no path but to mount a slashAgnosticRouter; write resource('${relative}').use()`,
        );
      }
      const path = joinPatterns(base, relative ?? '');
      formsOf(path, true);
      if (children.some((child) => holds(child, declared))) {
        throw declarationError(`the router given to use() on ${path} would be within itself`);
      }
      if (handlers.length > 0 || children.length === 0) declared.add({ kind: 'guard', path, handlers, nesting: 0 });
      warnOfExpressRouters(handlers, path);
      for (const child of children) mount(child, declared, path, chain);
      if (children.length > 0) accountForLoaders();
      return resource;
    },
  });
}
