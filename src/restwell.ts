import { type ContentNegotiationOptions, contentNegotiation } from '@restwell/content-negotiation';
import { type FormBodyForPutOptions, formBodyForPut } from '@restwell/form-body-for-put';
import { type HiddenHeaderOptions, hiddenHeader } from '@restwell/hidden-header';
import { type HiddenMethodOptions, hiddenMethod } from '@restwell/hidden-method';
import { boolean, object, type Rule, validateOptions } from '@restwell/internal/options';
import { type JsonBodyOptions, jsonBody } from '@restwell/json-body';
import { type MultipartBodyOptions, multipartBody } from '@restwell/multipart-body';
import { type ShallowEtagOptions, shallowEtag } from '@restwell/shallow-etag';
import type { RequestHandler } from 'express';

/** Each option takes that middleware's own options, `true` for its defaults, or `false` to leave it out. */
export interface RestwellOptions {
  /** Turns hidden form fields into request headers. Default: false. */
  hiddenHeader?: HiddenHeaderOptions | boolean | undefined;
  /** Lets a form's `_method` field turn a POST into a PUT, PATCH or DELETE. Default: true. */
  hiddenMethod?: HiddenMethodOptions | boolean | undefined;
  /** Parses URL-encoded forms. Default: true. */
  formBodyForPut?: FormBodyForPutOptions | boolean | undefined;
  /** Parses JSON. Default: true. */
  jsonBody?: JsonBodyOptions | boolean | undefined;
  /** Parses forms with file uploads. Default: false. */
  multipartBody?: MultipartBodyOptions | boolean | undefined;
  /** Gives the response to a GET an ETag, and a matching request a 304. Default: true. */
  shallowEtag?: ShallowEtagOptions | boolean | undefined;
  /** Adds `res.negotiate`, which sends the representation that the client prefers. Default: true. */
  contentNegotiation?: ContentNegotiationOptions | boolean | undefined;
}

/**
 * Returns one middleware that runs `hiddenHeader`, `hiddenMethod`, `formBodyForPut`, `jsonBody`, `multipartBody`,
 * `shallowEtag` and `contentNegotiation`, in that order. `hiddenHeader` and `multipartBody` are off by default.
 *
 * @example
 * ```ts
 * import express from 'express';
 * import { restwell } from 'restwell';
 *
 * const app = express();
 * app.use(restwell({ jsonBody: { limit: '100kb' }, multipartBody: true }));
 * ```
 */
export function restwell(options: RestwellOptions = {}): RequestHandler {
  // The table is inside the function, so that a bundle that does not call it does not keep all seven middlewares.
  const factories = {
    hiddenHeader,
    hiddenMethod,
    formBodyForPut,
    jsonBody,
    multipartBody,
    shallowEtag,
    contentNegotiation,
  } satisfies Record<keyof RestwellOptions, unknown>;
  const names = Object.keys(factories) as (keyof RestwellOptions)[];
  const rule: Rule = {
    expected: "true, false or that middleware's options",
    test: (value) => boolean.test(value) || object.test(value),
  };
  validateOptions('restwell', options, Object.fromEntries(names.map((name) => [name, rule])));

  const middlewares = names.flatMap((name) => {
    const setting = options[name] ?? (name !== 'hiddenHeader' && name !== 'multipartBody');
    return setting === false ? [] : factories[name](setting === true ? {} : setting);
  });
  return compose(middlewares);
}

/** Runs the middlewares in turn, as Express would: an error, whether passed or thrown, skips the rest. */
function compose(middlewares: readonly RequestHandler[]): RequestHandler {
  return function restwell(req, res, done) {
    let index = 0;
    function next(error?: unknown): void {
      const middleware = middlewares[index++];
      if (error || !middleware) {
        done(error);
        return;
      }
      try {
        middleware(req, res, next);
      } catch (thrown) {
        done(thrown);
      }
    }
    next();
  };
}
