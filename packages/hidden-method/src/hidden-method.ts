import { crossSiteGuard, fieldFinder, origins } from '@restwell/internal/hidden-field/field-finder';
import { METHOD_SEEN, type RequestFlags } from '@restwell/internal/hosts/layout';
import { boolean, byteLimit, listOf, text, token, validateOptions } from '@restwell/internal/options';
import { parseQuery } from '@restwell/internal/text-formats/urlencoded';
import type { Request, RequestHandler } from 'express';
import createError from 'http-errors';

declare global {
  namespace Express {
    interface Request {
      /** The method that the client sent, before `hiddenMethod` overrode it. */
      originalMethod?: string | undefined;
    }
  }
}

export interface HiddenMethodOptions {
  /** The form field or query parameter that names the method. Default: `'_method'`. */
  field?: string | undefined;
  /** The methods that a POST may become. Default: PUT, PATCH and DELETE. */
  methods?: readonly string[] | undefined;
  /** Whether the query string may name the method. Default: true. */
  query?: boolean | undefined;
  /** Whether `X-HTTP-Method-Override` may name the method. Default: false. */
  header?: boolean | undefined;
  /** How many bytes of an unparsed body are searched for the field. Default: `'1mb'`. */
  limit?: number | string | undefined;
  /** Origins of other sites whose forms may change the method. Default: none. */
  trustedOrigins?: readonly string[] | undefined;
}

const RULES = {
  field: text,
  methods: listOf(token),
  query: boolean,
  header: boolean,
  limit: byteLimit,
  trustedOrigins: origins,
};

/**
 * Lets an HTML form reach PUT, PATCH and DELETE routes: a POST becomes the method that its hidden field `_method`
 * names. It works before the body parser, after it, or with none.
 *
 * @example
 * ```ts
 * import { hiddenMethod } from '@restwell/hidden-method';
 * import express from 'express';
 *
 * const app = express();
 * app.use(hiddenMethod());
 * // <form method="post" action="/tasks/1"><input type="hidden" name="_method" value="DELETE">
 * app.delete('/tasks/:id', (_req, res) => res.redirect(303, '/tasks'));
 * ```
 */
export function hiddenMethod(options: HiddenMethodOptions = {}): RequestHandler {
  validateOptions('hiddenMethod', options, RULES);
  const { field = '_method', methods = ['PUT', 'PATCH', 'DELETE'], query = true, header = false } = options;
  const allowed = methods.map((method) => method.toUpperCase());
  const crossSiteError = crossSiteGuard(options.trustedOrigins);

  function override(req: Request, value: string | undefined, source: string): Error | undefined {
    const wanted = value?.trim().toUpperCase();
    if (!wanted || wanted === 'POST') return undefined;
    const method = allowed.find((name) => name === wanted);
    if (method === undefined) {
      const message = `${source} is ${JSON.stringify(value?.slice(0, 40))}. Use one of ${[...allowed, 'POST'].join(', ')}.`;
      return createError(400, message, { type: 'hidden.method.invalid' });
    }
    const error = crossSiteError(req, source);
    if (!error) req.method = method;
    return error;
  }

  const names = [field];
  const findInBody = fieldFinder(names, options.limit, (req, values) => override(req, values[0], field));

  return function hiddenMethod(req: Request & RequestFlags, _res, next) {
    req.originalMethod ??= req.method;
    if (req.method !== 'POST' || req[METHOD_SEEN]) return next();
    req[METHOD_SEEN] = true;

    const inHeader = header ? req.get('x-http-method-override')?.split(',', 1)[0] : undefined;
    if (inHeader?.trim()) return next(override(req, inHeader, 'X-HTTP-Method-Override'));
    const inQuery = query ? parseQuery(req.url)?.get(field) : undefined;
    if (inQuery?.trim()) return next(override(req, inQuery, field));
    findInBody(req, names, next);
  };
}
