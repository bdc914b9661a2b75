import { settle } from '@restwell/internal/node-internals';
import { boolean, checkOptions, oneOf } from '@restwell/internal/option-checks';
import type { NextFunction, Request, Response } from 'express';
import { equipResource } from './declaring/resource.ts';
import { Dispatch } from './dispatch.ts';
import { targetOf } from './paths/target.ts';
import { choose } from './routes/choice.ts';
import { GuardTable } from './routes/guard-table.ts';
import { answerOptions, redirectToOtherSpelling, refusalOf } from './routes/no-route.ts';
import { RouteTable } from './routes/route-table.ts';
import type { SlashAgnosticRouter } from './types.ts';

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
}

/**
 * A router in which the most specific route wins, whatever the order of declaration and with or without a trailing
 * slash. It is a middleware and the root resource. `Mount` types the variables of the path that it is mounted on.
 */
export function slashAgnosticRouter<Mount extends string = ''>(
  options: SlashAgnosticRouterOptions = {},
): SlashAgnosticRouter<Mount> {
  checkOptions('slashAgnosticRouter', options, {
    trailingSlash: oneOf('match', 'redirect', 'strict'),
    fallthrough: boolean,
  });
  const { trailingSlash = 'match', fallthrough = false } = options;
  const routes = new RouteTable();
  const guards = new GuardTable();

  function slashAgnosticRouter(req: Request, res: Response, next: NextFunction): void {
    const target = targetOf(req);
    const endpoints = target && routes.at(target, trailingSlash === 'strict');
    if (!target || !endpoints?.length) {
      next();
      return;
    }

    settle(req, res);
    const chosen = choose(endpoints, target, req, res);
    if (chosen && trailingSlash === 'redirect' && chosen.form.endsInSlash !== target.endsInSlash) {
      redirectToOtherSpelling(target, req, res);
    } else if (chosen) {
      new Dispatch(req, res, next, target, guards.over(target)).start(chosen, endpoints);
    } else if (req.method === 'OPTIONS') {
      answerOptions(endpoints, res);
    } else {
      const refusal = refusalOf(endpoints, req, fallthrough);
      if (refusal) new Dispatch(req, res, next, target, guards.over(target)).next(refusal);
      else next();
    }
  }

  const router = Object.assign(slashAgnosticRouter, { routes: () => routes.list() });
  return equipResource(router, '/', {}, { routes, guards }) as SlashAgnosticRouter<Mount>;
}
