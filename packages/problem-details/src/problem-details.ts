import { abortResponse } from '@restwell/internal/hosts/response';
import { isJson, withUtf8 } from '@restwell/internal/media-types/media-type';
import { aFunction, integerFrom, object, type Rule, validateOptions } from '@restwell/internal/options';
import { isThenable } from '@restwell/internal/values';
import type { ErrorRequestHandler, Request, RequestHandler } from 'express';
import createError from 'http-errors';
import { bareProblem, type Problem, parseProblem, toJson, toPublicError, withMembers } from './problem.ts';
import { type ErrorBody, sendProblem, setErrorHeaders, stopUpload } from './send-problem.ts';

export interface ProblemDetailsOptions {
  /**
   * Receives each error that the client is not told about: a 5xx, and any error after the headers were sent.
   * Default: writes it to standard error.
   */
  onError?: (error: unknown, req: Request) => unknown;
  /** Your own format for error responses. Pass the same object to `openApi`. Default: the problem document. */
  errorFormat?: ErrorFormat | undefined;
}

interface ErrorFormat {
  /** Returns the response body, synchronously, from the problem document that would have been sent. */
  body: (problem: Problem, error: unknown, req: Request) => unknown;
  /** The schema of that body. Only `openApi` reads it. Default: none. */
  schema?: unknown;
  /** The body's JSON media type. Default: `'application/json'`. */
  mediaType?: string | undefined;
  /** The status of an `input.invalid` error, such as 422. Default: 400. */
  invalidStatus?: number | undefined;
}

const FORMAT_RULES: Record<keyof ErrorFormat, Rule> = {
  body: aFunction,
  schema: { expected: 'a schema', test: (value) => object.test(value) || aFunction.test(value) },
  mediaType: {
    expected: "a JSON media type, such as 'application/json'",
    test: (value) => typeof value === 'string' && isJson(value),
  },
  invalidStatus: integerFrom(400, 499),
};

const PROBLEM_TYPE = 'application/problem+json; charset=utf-8';

const logError = (error: unknown): void => console.error(error);

/**
 * Returns an error handler that responds with RFC 9457 `application/problem+json`. Mount it last.
 *
 * @example
 * ```ts
 * import { problemDetails } from '@restwell/problem-details';
 * import express from 'express';
 *
 * const app = express();
 * app.post('/projects', () => {
 *   throw Object.assign(new Error('That name is taken.'), { status: 409, type: 'name.taken' });
 * });
 * app.use(problemDetails());
 * ```
 */
export function problemDetails(options: ProblemDetailsOptions = {}): ErrorRequestHandler {
  validateOptions('problemDetails', options, { onError: aFunction, errorFormat: object });
  const { onError = logError, errorFormat } = options;
  if (errorFormat) {
    validateOptions('problemDetails: errorFormat', errorFormat, FORMAT_RULES);
    if (!errorFormat.body) throw new TypeError('problemDetails: errorFormat: the option "body" must be a function');
  }

  async function report(error: unknown, req: Request): Promise<void> {
    try {
      await onError(error, req);
    } catch (failure) {
      logError(new AggregateError([error, failure], 'problemDetails: onError failed'));
    }
  }

  // Express recognises an error handler by its four parameters.
  return function problemDetails(error: unknown, req, res, _next) {
    if (res.headersSent) {
      void report(error, req);
      // Only a broken connection tells the client that the response is incomplete.
      if (!res.writableEnded) abortResponse(res);
      return;
    }
    const { problem, headers, members } = toPublicError(error, errorFormat?.invalidStatus ?? 400);
    const { status } = problem;
    if (status >= 500) void report(error, req);
    if (status === 413) stopUpload(req, res);

    let json: string;
    try {
      json = toJson(withMembers(problem, members));
      setErrorHeaders(res, headers);
    } catch (failure) {
      void report(failure, req);
      json = toJson(bareProblem(status));
      setErrorHeaders(res);
    }

    let body: ErrorBody = { contentType: PROBLEM_TYPE, json };
    try {
      if (errorFormat) body = applyFormat(errorFormat, parseProblem(json), error, req);
    } catch (failure) {
      void report(failure, req);
    }
    sendProblem(res, status, body);
  };
}

function applyFormat(format: ErrorFormat, problem: Problem, error: unknown, req: Request): ErrorBody {
  const body = format.body(problem, error, req);
  if (isThenable(body)) {
    // Nothing awaits this promise, so its rejection would end the process.
    Promise.resolve(body).catch(() => {});
    throw new TypeError('problemDetails: errorFormat.body must be synchronous, but it returned a promise');
  }
  const json: string | undefined = toJson(body);
  if (json === undefined) throw new TypeError('problemDetails: errorFormat.body must return the response body');
  return { contentType: withUtf8(format.mediaType ?? 'application/json'), json };
}

/**
 * Returns a middleware that passes a 404 error to `next`. Mount it after the routes and before `problemDetails`.
 *
 * @example
 * ```ts
 * import { notFound, problemDetails } from '@restwell/problem-details';
 * import express from 'express';
 *
 * express().use(notFound(), problemDetails());
 * ```
 */
export function notFound(options: Record<string, never> = {}): RequestHandler {
  validateOptions('notFound', options, {});
  return function notFound(req, _res, next) {
    const [path = ''] = req.originalUrl.split('?', 1);
    const message = `Nothing answers ${req.method} ${path.slice(0, 200)}. Check the address.`;
    next(createError(404, message, { type: 'route.not.found' }));
  };
}
