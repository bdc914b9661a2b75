import { searchOf } from '@restwell/internal/text-formats';
import type { Request } from 'express';

/** The query that was read last. A request's parameters are read one after another, so it is parsed once. */
let parsed = { url: '', query: new URLSearchParams() };

/**
 * A query parameter: a string, an array when it is repeated, or `undefined`. `req.query` would not do, as it depends
 * on the version of Express and on its `query parser` setting, and drops all past 1,000 parameters.
 */
export function queryValue(req: Request, name: string): string | string[] | undefined {
  if (!req.url.includes('?')) return undefined;
  if (parsed.url !== req.url) parsed = { url: req.url, query: new URLSearchParams(searchOf(req.url)) };
  const values = parsed.query.getAll(name);
  return values.length > 1 ? values : values[0];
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
  const has = typeof source === 'object' && source !== null && Object.hasOwn(source, name);
  return has ? (source as Record<string, unknown>)[name] : undefined;
}
