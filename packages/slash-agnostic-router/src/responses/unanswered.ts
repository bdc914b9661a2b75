import { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import type { Response } from 'express';
import { warn } from '../declaring/warnings.ts';
import { isGone, onClose } from './connection.ts';

const PATIENCE_MS = 2000;

/**
 * Gives a function to call with each result that a route ignores. It warns, once, when such a result looks like a body
 * and no answer has begun by the time that the client leaves or patience ends.
 */
export function watcherFor(route: string): (result: unknown, res: Response) => void {
  let hasWarned = false;

  return function watch(result, res) {
    if (hasWarned || !looksLikeBody(result) || isGone(res)) return;
    const check = (): void => {
      clearTimeout(timer);
      if (hasWarned || res.headersSent || !looksLikeBody(result)) return;
      hasWarned = true;
      const name = (Object(result) as object).constructor?.name || 'a class';
      warn(
        `the handler of ${route} returned an instance of ${name}, and has not answered. As it ` +
          'declares "res", that value is ignored. To send it, return reply(200, value), declare "returns", or drop "res".',
        'RESTWELL_UNANSWERED',
      );
    };
    const timer = setTimeout(check, PATIENCE_MS).unref();
    onClose(res, check);
  };
}

/** Timers, emitters and streams that are being read are what a handler returns as it arranges to answer later. */
function looksLikeBody(result: unknown): boolean {
  if (typeof result !== 'object' || result === null) return typeof result === 'string';
  if (result instanceof EventEmitter) return (result as Partial<Readable>).readableFlowing === null;
  return !('hasRef' in result || (result as Partial<ReadableStream>).locked);
}
