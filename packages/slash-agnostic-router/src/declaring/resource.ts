// The methods of a resource: `get`, `resource`, `load`, `use` and the rest. Their types are in types/resource.ts.
import { token } from '@restwell/internal/options';
import { declarationError, warn } from '../errors.ts';
import { joinPatterns, prefixVariants } from '../paths/pattern.ts';
import { METHODS } from '../routes/choose-route.ts';
import { createAuthorizer, createLoader } from '../routes/loaders.ts';
import {
  type ChainLink,
  containsRouter,
  type Declarations,
  getDeclarations,
  type Loader,
  mount,
} from './declarations.ts';
import { validateRouteOptions } from './validate-route-options.ts';

/** Makes `resource` the resource at the pattern `base`. `chain` holds the route options and loaders that it inherits. */
export function addResourceMethods(
  resource: object,
  base: string,
  chain: readonly ChainLink[],
  declarations: Declarations,
): object {
  function markLoadersUsed(): void {
    for (const { loader } of chain) if (loader) loader.isAccountedFor = true;
  }

  /** `args` are `(path?, options?, ...handlers)`. */
  function declareRoute(method: string, args: unknown[]): object {
    const path = typeof args[0] === 'string' ? joinPatterns(base, args.shift() as string) : base;
    if (args[0] instanceof RegExp || (Array.isArray(args[0]) && typeof args[0][0] === 'string')) {
      throw declarationError(`a path under ${base} must be one string; declare a route for each`);
    }
    const hasOptions = typeof args[0] === 'object' && !Array.isArray(args[0]);
    const mapping = validateRouteOptions(hasOptions ? args.shift() : {}, `${method} ${path}`);
    declarations.add({
      kind: 'route',
      method,
      path,
      chain: [...chain, { path, mapping }],
      handlers: args,
      autoRespond: declarations.autoRespond,
      notes: { isReported: false },
    });
    markLoadersUsed();
    return resource;
  }

  function resourceWithLoader(loader: Loader): object {
    declarations.add({ kind: 'loader', path: base, loader });
    return addResourceMethods({}, base, [...chain, { path: base, loader }], declarations);
  }

  /** Joins the patterns and compiles the result, so that a bad pattern throws where it is written. */
  function validPatternBelow(relative: string): string {
    const path = joinPatterns(base, relative);
    prefixVariants(path);
    return path;
  }

  const routeMethods = [...METHODS, 'QUERY', 'ALL'].map((method) => [
    method.toLowerCase(),
    (...args: unknown[]): object => declareRoute(method, args),
  ]);

  return Object.assign(resource, Object.fromEntries(routeMethods), {
    on(method: unknown, ...args: unknown[]): object {
      if (!token.test(method)) throw declarationError(`on() under ${base} needs a method first, such as 'PURGE'`);
      return declareRoute((method as string).toUpperCase(), args);
    },

    resource(relative: unknown, options: unknown = {}): object {
      if (typeof relative !== 'string') throw declarationError(`resource() under ${base} needs a path as a string`);
      const path = validPatternBelow(relative);
      const mapping = validateRouteOptions(options, `resource ${path}`);
      const routeOnly = (['returns', 'yields'] as const).find((key) => mapping[key]);
      if (routeOnly) throw declarationError(`resource ${path} cannot have "${routeOnly}"; give it to each route`);
      return addResourceMethods({}, path, [...chain, { path, mapping }], declarations);
    },

    load(name: unknown, load: unknown, options: unknown = {}): object {
      return resourceWithLoader(createLoader(name, load, options, base));
    },

    authorize(predicate: unknown): object {
      return resourceWithLoader(createAuthorizer(predicate, base));
    },

    use(...args: unknown[]): object {
      const relative = typeof args[0] === 'string' ? (args.shift() as string) : undefined;
      const given = args.flat(Number.POSITIVE_INFINITY);
      const routers = given.flatMap((each) => getDeclarations(each) ?? []);
      const handlers = given.filter((each) => !getDeclarations(each));
      if (relative !== undefined && routers.length === 0) {
        throw declarationError(
          `use() takes no path but to mount a slashAgnosticRouter; write resource('${relative}').use()`,
        );
      }
      const path = validPatternBelow(relative ?? '');
      if (routers.some((router) => containsRouter(router, declarations))) {
        throw declarationError(`the router given to use() on ${path} would be within itself`);
      }
      if (handlers.length > 0 || routers.length === 0) declarations.add({ kind: 'guard', path, handlers, nesting: 0 });
      warnOfExpressRouters(handlers, path);
      for (const router of routers) mount(router, declarations, path, chain);
      if (routers.length > 0) markLoadersUsed();
      return resource;
    },
  });
}

/** Express's routers and apps are functions that have the methods `handle` and `route`. */
function warnOfExpressRouters(handlers: readonly unknown[], path: string): void {
  for (const handler of handlers as Record<string, unknown>[]) {
    if (typeof handler.handle !== 'function' || typeof handler.route !== 'function') continue;
    const given = typeof handler.listen === 'function' ? 'an Express app' : 'an express.Router';
    warn(
      `use() on ${path} was given ${given}. It runs only ahead of this router's own routes, so its routes are never ` +
        'reached. Mount it with app.use(), or make it a slashAgnosticRouter.',
      'RESTWELL_UNREACHED_ROUTER',
    );
  }
}
