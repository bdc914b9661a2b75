import type { NextFunction, Request, Response } from 'express';
import { declarationError } from './errors.ts';
import { type Responder, sendIfReply } from './responses/respond.ts';

export type Handler = (req: Request, res: Response, next: NextFunction) => unknown;
export type ErrorHandler = (error: unknown, req: Request, res: Response, next: NextFunction) => unknown;

/** One of the router's own steps: a check or a loader. */
export type OwnHandler = (req: Request, res: Response, next: NextFunction, passage: Passage) => unknown;

/** What a request keeps from one route to the next. */
export interface Passage {
  loaded: Loaded[] | undefined;
}

export interface Loaded {
  readonly loader: object;
  readonly params: Request['params'];
  readonly value: unknown;
}

/** The variables of a resource above the route: their names, and the most segments that they lie in. */
export interface View {
  readonly depth: number;
  readonly names: readonly string[];
}

/** A handler, with what its place and its parameters say about it. */
export interface Step {
  readonly handle: Handler | ErrorHandler | OwnHandler;
  readonly catchesErrors: boolean;
  /** Makes an answer of what it returns. The router's own steps have none. */
  readonly answer: Responder | undefined;
  /** Set where it sees fewer variables than the route has. */
  readonly view: View | undefined;
}

export function stepOf(handle: Step['handle'], answer: Responder = sendIfReply): Step {
  return { handle, catchesErrors: handle.length === 4, answer, view: undefined };
}

export function ownStep(handle: OwnHandler, view?: View): Step {
  return { handle, catchesErrors: false, answer: undefined, view };
}

/** Checks handlers as they were declared. As in Express, arrays of them are flattened. */
export function stepsOf(declared: readonly unknown[], subject: string): Step[] {
  const handlers = declared.flat(Number.POSITIVE_INFINITY);
  if (handlers.length === 0) throw declarationError(`${subject} needs a handler`);
  return handlers.map((handler) => {
    if (typeof handler === 'function') return stepOf(handler as Handler);
    throw declarationError(`${subject} takes functions as handlers, but was given ${typeof handler}`);
  });
}
