// `req.input`, and the raw values that go into it.

import { isObject } from '@restwell/internal/values';
import type { Request } from 'express';

export type Values = Record<string, unknown>;

/** The results of a route's schemas and, under their own names, of its loaders. */
export interface Input {
  readonly params: Values;
  readonly query: Values;
  readonly headers: Values;
  readonly body: unknown;
}

export type InputRequest = Request & { input: Input };

const NO_VALUES = /* @__PURE__ */ Object.freeze({});

/** `req.input` until a schema or a loader has given a result. */
export const NO_INPUT: Input = /* @__PURE__ */ Object.freeze({
  params: NO_VALUES,
  query: NO_VALUES,
  headers: NO_VALUES,
  body: undefined,
});

/** Returns `req.input` for writing. Until a request needs its own, it shares `NO_INPUT`. */
export function writableInput(req: Request): Record<string, unknown> & { -readonly [Key in keyof Input]: Input[Key] } {
  const holder = req as InputRequest;
  if (holder.input === NO_INPUT) holder.input = { params: {}, query: {}, headers: {}, body: undefined };
  return holder.input as Input & Values;
}

export function pathValue(req: Request, name: string): unknown {
  return ownValue(req.params, name);
}

/** `name` is in lower case. */
export function headerValue(req: Request, name: string): unknown {
  return ownValue(req.headers, name);
}

export function formValue(req: Request, name: string): unknown {
  return ownValue(req.body, name);
}

function ownValue(source: unknown, name: string): unknown {
  return isObject(source) && Object.hasOwn(source, name) ? source[name] : undefined;
}
