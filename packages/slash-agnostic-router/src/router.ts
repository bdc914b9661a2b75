import { useDictionaryMode } from '@restwell/internal/hosts';
import { boolean, oneOf, validateOptions } from '@restwell/internal/options';
import type { NextFunction, Request, Response } from 'express';
import { Declarations, type LoaderDeclaration } from './declaring/declarations.ts';
import { DECLARATIONS } from './declaring/mount.ts';
import { equipResource } from './declaring/resource.ts';
import { warnOfIdleLoaders } from './declaring/warnings.ts';
import { Dispatch } from './dispatch.ts';
import { targetOf } from './paths/target.ts';
import { choose } from './routes/choice.ts';
import { GuardTable } from './routes/guard-table.ts';
import { answerOptions, redirectToOtherSpelling, refusalOf } from './routes/no-route.ts';
import { RouteTable } from './routes/route-table.ts';
import type { NoInput } from './types/input.ts';
import type { SlashAgnosticRouter } from './types/resource.ts';

declare global {
  namespace Express {
    interface Response {
      /** The type that the route's `produces` chose for this request. */
      mediaType?: string | undefined;
    }
  }
}

/** Options of `slashAgnosticRouter`. */
export interface SlashAgnosticRouterOptions {
  /**
   * What to do when a path differs from a route's only by a trailing slash: take it, answer 308 to the declared form,
   * or treat it as another path. Default: `'match'`.
   */
  readonly trailingSlash?: 'match' | 'redirect' | 'strict' | undefined;
  /** Passes a request on to the next middleware where it would get 405. Default: false. */
  readonly fallthrough?: boolean | undefined;
  /**
   * When a route's last handler settles, its result is the response, unless the handler has begun one, has called
   * `next` or returns `res`. It holds for the routes declared on this router, wherever it is mounted. Default: false.
   */
  readonly autoRespond?: boolean | undefined;
}

/**
 * A router in which the most specific route wins, whatever the order of declaration and with or without a trailing
 * slash. It is a middleware and the root resource. `Mount` types the variables of the path that it is mounted on, and
 * `Input` what the resource that mounts it has loaded.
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
  const newLoaders: LoaderDeclaration[] = [];
  const declared = new Declarations(autoRespond);
  declared.follow((declaration) => {
    if (declaration.kind === 'route') routes.add(declaration);
    else if (declaration.kind === 'guard') guards.add(declaration);
    else newLoaders.push(declaration);
  });

  function slashAgnosticRouter(req: Request, res: Response, next: NextFunction): void {
    if (newLoaders.length > 0) warnOfIdleLoaders(newLoaders.splice(0));
    const target = targetOf(req);
    const endpoints = target && routes.at(target, trailingSlash === 'strict');
    if (!target || !endpoints?.length) {
      next();
      return;
    }

    useDictionaryMode(req, res);
    const chosen = choose(endpoints, target, req, res);
    if (chosen && trailingSlash === 'redirect' && chosen.form.endsInSlash !== target.endsInSlash) {
      redirectToOtherSpelling(target, req, res);
    } else if (chosen) {
      new Dispatch(req, res, next, target, guards.over(target)).start(chosen, endpoints, fallthrough);
    } else if (req.method === 'OPTIONS') {
      answerOptions(endpoints, res);
    } else {
      const refusal = refusalOf(endpoints, req, fallthrough);
      if (refusal) new Dispatch(req, res, next, target, guards.over(target)).next(refusal);
      else next();
    }
  }

  const router = Object.assign(slashAgnosticRouter, { routes: () => routes.list() });
  Object.defineProperty(router, DECLARATIONS, { value: declared });
  return equipResource(router, '/', [], declared) as SlashAgnosticRouter<Mount, Input>;
}
