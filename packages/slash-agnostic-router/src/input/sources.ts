import type { Request } from 'express';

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
