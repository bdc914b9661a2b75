import { useDictionaryMode } from '@restwell/internal/hosts/layout';
import { isCaseSensitive } from '@restwell/internal/hosts/mocks';
import { getMountedPath, hasMiscutMount } from '@restwell/internal/hosts/mount-path';
import { boolean, oneOf, validateOptions } from '@restwell/internal/options';
import type { NextFunction, Request, Response } from 'express';
import { DECLARATIONS, Declarations, type LoaderDeclaration } from './declaring/declarations.ts';
import { addResourceMethods } from './declaring/resource.ts';
import { Dispatch, type RouterContext } from './dispatch.ts';
import { GuardTable } from './guards/guard-table.ts';
import { parseRequestPath } from './paths/match.ts';
import { chooseRoute, noRouteError, redirectTrailingSlash, respondToOptions } from './routes/choose-route.ts';
import { warnOfUnusedLoaders } from './routes/loaders.ts';
import { RouteTable } from './routes/route-table.ts';
import type { NoInput } from './types/input.ts';
import type { SlashAgnosticRouter } from './types/resource.ts';

declare global {
  namespace Express {
    interface Response {
      /** The media type that was chosen for this request from the route's `produces`. */
      mediaType?: string | undefined;
    }
  }
}

/** Options of `slashAgnosticRouter`. */
export interface SlashAgnosticRouterOptions {
  /**
   * When a route's last handler settles, its result is the response, unless the handler has begun one, has called
   * `next` or returns `res`. It holds for the routes declared on this router, wherever it is mounted. Default: false.
   */
  readonly autoRespond?: boolean | undefined;
  /**
   * What to do when a path differs from a route's only by a trailing slash: match it, redirect to the declared
   * spelling with 308, or treat it as another path. Default: `'match'`.
   */
  readonly trailingSlash?: 'match' | 'redirect' | 'strict' | undefined;
  /** Passes a request on to the next middleware instead of responding with 405. Default: false. */
  readonly fallthrough?: boolean | undefined;
}

/**
 * Creates a router in which the most specific route wins, whatever the order of declaration, and with or without a
 * trailing slash. The router is an Express middleware and the root resource.
 *
 * `Mount` is the pattern that the router will be mounted on, and `Input` is what the mounting resource has loaded.
 *
 * @example
 * ```ts
 * import { int, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
 * import express from 'express';
 *
 * const api = slashAgnosticRouter({ autoRespond: true });
 * api.get('/tasks/:id', { params: { id: int() } }, (req) => ({ id: req.input.params.id }));
 * express().use('/v1', api);
 * ```
 */
export function slashAgnosticRouter<Mount extends string = '', Input extends object = NoInput>(
  options: SlashAgnosticRouterOptions = {},
): SlashAgnosticRouter<Mount, Input> {
  validateOptions('slashAgnosticRouter', options, {
    trailingSlash: oneOf('match', 'redirect', 'strict'),
    fallthrough: boolean,
    autoRespond: boolean,
  });
  const { trailingSlash = 'match', fallthrough = false, autoRespond = false } = options;
  const guards = new GuardTable();
  const routes = new RouteTable(guards);
  const context: RouterContext = { guards, fallthrough };
  const newLoaders: LoaderDeclaration[] = [];
  const declarations = new Declarations(autoRespond);
  declarations.follow((declaration) => {
    if (declaration.kind === 'route') routes.add(declaration);
    else if (declaration.kind === 'guard') guards.add(declaration);
    else newLoaders.push(declaration);
  });

  function slashAgnosticRouter(req: Request, res: Response, next: NextFunction): void {
    if (newLoaders.length > 0) warnOfUnusedLoaders(newLoaders.splice(0));
    const path = parseRequestPath(getMountedPath(req), isCaseSensitive(req));
    const endpoints = path && routes.find(path, trailingSlash === 'strict');
    if (!path || !endpoints?.length || hasMiscutMount(req, slashAgnosticRouter)) {
      next();
      return;
    }

    useDictionaryMode(req, res);
    const chosen = chooseRoute(endpoints, path, req, res);
    if (chosen && trailingSlash === 'redirect' && chosen.variant.endsInSlash !== path.endsInSlash) {
      redirectTrailingSlash(path, req, res);
    } else if (chosen) {
      new Dispatch(context, path, req, res, next).start(chosen, endpoints);
    } else if (req.method === 'OPTIONS') {
      respondToOptions(endpoints, res);
    } else {
      const error = noRouteError(endpoints, req, fallthrough);
      if (error) new Dispatch(context, path, req, res, next).startWithError(error);
      else next();
    }
  }

  const router = Object.assign(slashAgnosticRouter, { routes: () => routes.list() });
  Object.defineProperty(router, DECLARATIONS, { value: declarations });
  return addResourceMethods(router, '/', [], declarations) as SlashAgnosticRouter<Mount, Input>;
}
