import { withUtf8 } from '@restwell/internal/media-types';
import type { Response } from 'express';

/** Set on a response whose tag `shallowEtag` looks after. It is in the registry, as each package has its own copy. */
export const SHALLOW_ETAG_ACTIVE: unique symbol = Symbol.for('restwell.shallowEtag');

/**
 * Sends a whole body as this type, a string in UTF-8. `res.send` parses the type again and hashes the body, so it is
 * called only where it has something to add: Express's tag or freshness on a read, or a status with no body.
 * Header names are in lower case here, which spares Node two conversions and a look-up for each.
 */
export function sendBody(res: Response, type: string, body: string | Uint8Array): void {
  const isText = typeof body === 'string';
  res.setHeader('content-type', isText ? withUtf8(type) : type);
  if (needsSend(res)) {
    res.send(isText ? body : Buffer.from(body.buffer, body.byteOffset, body.byteLength));
  } else {
    res.setHeader('content-length', String(Buffer.byteLength(body)));
    res.end(body);
  }
}

function needsSend(res: Response): boolean {
  const { statusCode, req } = res;
  if (statusCode === 204 || statusCode === 205 || statusCode === 304 || res.hasHeader('transfer-encoding')) return true;
  if (req.method !== 'GET') return req.method === 'HEAD';
  return !(SHALLOW_ETAG_ACTIVE in res) || req.headers['if-modified-since'] !== undefined;
}
