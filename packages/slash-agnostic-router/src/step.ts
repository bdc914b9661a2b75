import type { NextFunction, Request, Response } from 'express';
import { type Answerer, answerReply } from './answers/answer.ts';
import { misdeclared } from './errors.ts';

export type Handler = (req: Request, res: Response, next: NextFunction) => unknown;
export type ErrorHandler = (error: unknown, req: Request, res: Response, next: NextFunction) => unknown;

/** A handler, with what its place and its parameters say about it. */
export interface Step {
  readonly handle: Handler | ErrorHandler;
  readonly arity: number;
  readonly catchesErrors: boolean;
  /** Makes an answer of what it returns. */
  readonly answer: Answerer;
}

export function stepOf(handle: Handler | ErrorHandler, answer: Answerer = answerReply): Step {
  return { handle, arity: handle.length, catchesErrors: handle.length === 4, answer };
}

/** Checks handlers as they were declared. As in Express, arrays of them are flattened. */
export function stepsOf(declared: readonly unknown[], subject: string): Step[] {
  const handlers = declared.flat(Number.POSITIVE_INFINITY);
  if (handlers.length === 0) throw misdeclared(`${subject} needs a handler`);
  return handlers.map((handler) => {
    if (typeof handler === 'function') return stepOf(handler as Handler);
    throw misdeclared(`${subject} takes functions as handlers, but was given ${typeof handler}`);
  });
}
