import type { ServerResponse } from 'node:http';
import vary from 'vary';

/** Adds header names to `Vary`. The usual response has none yet, and needs no merging. */
export function appendVary(res: ServerResponse, names: string): void {
  const current = res.getHeader('vary');
  if (current === undefined) res.setHeader('vary', names);
  else if (current !== names) vary(res, names);
}
