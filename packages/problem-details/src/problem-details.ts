import { aFunction, validateOptions } from '@restwell/internal/options';
import { abortResponse } from '@restwell/internal/response';
import type { ErrorRequestHandler, Request } from 'express';
import { bareProblem, describeError } from './problem.ts';
import { sendProblem } from './send-problem.ts';
import { stopUpload } from './stop-upload.ts';

export interface ProblemDetailsOptions {
  /**
   * Gets each error that the client is not told about: a 5xx, and any error after the headers were sent.
   * Default: writes it to standard error.
   */
  onError?: (error: unknown, req: Request) => unknown;
}

const logError = (error: unknown): void => console.error(error);

/** An error handler that answers with RFC 9457 `application/problem+json`. Mount it last. */
export function problemDetails(options: ProblemDetailsOptions = {}): ErrorRequestHandler {
  validateOptions('problemDetails', options, { onError: aFunction });
  const { onError = logError } = options;

  async function report(error: unknown, req: Request): Promise<void> {
    try {
      await onError(error, req);
    } catch (failure) {
      logError(new AggregateError([error, failure], 'problemDetails: onError failed'));
    }
  }

  // Express knows an error handler by its four parameters.
  return function problemDetails(error: unknown, req, res, _next) {
    if (res.headersSent) {
      void report(error, req);
      // Only a broken connection tells the client that what it has is incomplete.
      if (!res.writableEnded) abortResponse(res);
      return;
    }
    const described = describeError(error);
    const { status } = described.problem;
    if (status >= 500) void report(error, req);
    if (status === 413) stopUpload(req, res);
    try {
      sendProblem(res, described);
    } catch (failure) {
      void report(failure, req);
      sendProblem(res, { problem: bareProblem(status) });
    }
  };
}
