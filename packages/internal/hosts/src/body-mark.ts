import type { IncomingMessage } from 'node:http';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

type Marked = IncomingMessage & { _body?: unknown };

/**
 * Tells later parsers that the body is taken. `_body` is the only sign by which Express 4's skip a request, so it is
 * set on every host that has no other use for the name. Express 5's go by the end of the stream.
 */
export function markBodyRead(req: Marked): void {
  if (!req._body) req._body = true;
}

/** Whether a parser has said that it took the body. Where none has, the stream's public state tells. */
export function isBodyMarkedRead(req: Marked): boolean {
  return USE_PRIVATE_FIELDS && req._body === true;
}
