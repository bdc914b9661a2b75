// What `autoRespond` needs beyond sending a result: whether the handler has begun a response of its own, and a safety
// net for a handler that writes after the router has responded for it.

import { useDictionaryMode } from '@restwell/internal/hosts/layout';
import { abortResponse, countWriters, HEADER_METHODS } from '@restwell/internal/hosts/response';
import type { NextFunction, Request, Response } from 'express';

type Handler = (req: Request, res: Response, next: NextFunction) => unknown;
type Method = (...args: unknown[]) => unknown;

/** What the running handler has done to the response that `headersSent` does not show yet. */
interface Activity {
  /** `called-back` means that the callback of `sendFile` or `render` has run, so the handler is in charge again. */
  state: 'idle' | 'begun' | 'called-back';
  /** `countWriters` before the handler ran. */
  readonly writers: number;
}

const ACTIVITY: unique symbol = Symbol('restwell.activity');
type TrackedResponse = Response & { [ACTIVITY]?: Activity };

/** A handler that declares `next` is Express middleware, which `autoRespond` leaves alone. */
export function respondsAutomatically(arity: number, autoRespond: boolean): boolean {
  return autoRespond && arity < 3;
}

/** Wraps a route's last handler so that `hasBegun` can tell what it did. Without `autoRespond` it stays as it is. */
export function trackHandler<Declared extends (...args: never[]) => unknown>(
  handler: Declared,
  autoRespond: boolean,
): Declared | Handler {
  if (!respondsAutomatically(handler.length, autoRespond)) return handler;
  return function trackedHandler(req: Request, res: TrackedResponse, next: NextFunction) {
    if (!res[ACTIVITY]) {
      useDictionaryMode(req, res);
      // A method that differs from the prototype's was put there by other middleware.
      const prototype: Response = Object.getPrototypeOf(res);
      if (res.on !== prototype.on) res.on = trackingDrain(res.on as Method) as Response['on'];
      // `res.download` calls `res.sendFile`.
      res.sendFile = (res.sendFile === prototype.sendFile ? sendFile : tracking(res.sendFile as Method)) as Method;
      res.render = (res.render === prototype.render ? render : tracking(res.render as Method)) as Method;
    }
    res[ACTIVITY] = { state: 'idle', writers: countWriters(res) };
    return (handler as unknown as Handler)(req, res, next);
  };
}

/** Whether the handler that gave `result` has begun a response whose headers have yet to be written. */
export function hasBegun(res: TrackedResponse, result: unknown): boolean {
  const activity = res[ACTIVITY];
  if (!activity) return false;
  if (activity.state === 'begun' || (activity.state === 'called-back' && result === undefined)) return true;
  return countWriters(res) > activity.writers;
}

/** `compression` replaces `res.on` and keeps the `drain` listeners for itself, where `countWriters` misses them. */
function trackingDrain(on: Method): Method {
  return function trackedOn(this: TrackedResponse, event, listener) {
    if (event === 'drain') (this[ACTIVITY] as Activity).state = 'begun';
    return on.call(this, event, listener);
  };
}

/** Wraps `sendFile` or `render`, which return before they have written anything. */
function tracking(method: Method): Method {
  return function tracked(this: TrackedResponse, ...args) {
    const activity = this[ACTIVITY] as Activity;
    const callback = args.at(-1);
    if (typeof callback === 'function') {
      args[args.length - 1] = (...outcome: unknown[]) => {
        activity.state = 'called-back';
        return callback(...outcome);
      };
    }
    const before = activity.state;
    activity.state = 'begun';
    try {
      return method.apply(this, args);
    } catch (error) {
      activity.state = before;
      throw error;
    }
  };
}

/** The prototype is read at each call, because it changes when the response enters a sub-app. */
function inherited(name: 'sendFile' | 'render'): Method {
  return function callInherited(this: Response, ...args) {
    return Object.getPrototypeOf(this)[name].apply(this, args);
  };
}

// All responses share these, so that a request makes no closures.
const sendFile = /* @__PURE__ */ tracking(/* @__PURE__ */ inherited('sendFile'));
const render = /* @__PURE__ */ tracking(/* @__PURE__ */ inherited('render'));

/**
 * Reports a write that comes after the router's response, where Node would throw from the handler's own callback and
 * so end the process. Returns the `next` to respond with.
 */
export function catchLateWrites(route: string, res: Response, next: NextFunction): NextFunction {
  const methods = res as unknown as Record<string, Method | undefined>;
  let hasPassedError = false;
  let hasReported = false;

  function report(cause?: unknown): void {
    if (hasReported) return;
    hasReported = true;
    const error = new Error(
      `The handler of ${route} wrote to the response after it had returned, and "autoRespond" had already responded ` +
        'with its result. Await the work, or return "res" from a handler that responds from a callback.',
      { cause },
    );
    // The rest of the late write would become a part of a body that is still being sent.
    if (res.headersSent && !res.writableEnded) abortResponse(res);
    // Express runs each error handler once for a request, so after a 404 none is left to hear of this.
    if (hasPassedError) process.emitWarning(error);
    else process.nextTick(next, error);
  }

  for (const name of HEADER_METHODS) {
    const method = methods[name];
    if (!method) continue;
    methods[name] = function guarded(...args) {
      try {
        return method.apply(this, args);
      } catch (error) {
        if (!res.headersSent) throw error;
        report(error);
        return this;
      }
    };
  }
  // A late `sendFile` or `pipe` gives up before it reaches any of those methods.
  const sendFileInTime = methods.sendFile;
  methods.sendFile = function guarded(...args) {
    return res.headersSent ? report() : sendFileInTime?.apply(this, args);
  };
  res.on('pipe', () => res.writableEnded && report());
  // Node emits this for a write between `end` and `finish`.
  res.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'ERR_STREAM_WRITE_AFTER_END') report(error);
    else next(error);
  });
  // Not sooner, since `shallowEtag` takes a wrapped `write` or `end` for middleware that changes the body.
  res.on('finish', () => {
    methods.write = methods.end = () => {
      report();
      return res;
    };
  });

  return (error?: unknown) => {
    hasPassedError = true;
    next(error);
  };
}
