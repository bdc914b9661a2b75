import type { ServerResponse } from 'node:http';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

/** Node reads `_header` for `headersSent` and before every change to a header, and so does express-session. */
type WithHead = ServerResponse & { _header?: unknown };

type Method = (this: ServerResponse, ...args: unknown[]) => unknown;

const HEAD_CHANGERS = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader', 'writeHead'];

/** Makes an unsent head look sent to all other code, until the returned function is called with the response. */
export function sealHeaders(res: WithHead): (res: ServerResponse) => void {
  if (USE_PRIVATE_FIELDS && res._header === null && Object.hasOwn(res, '_header')) {
    res._header = '\r\n';
    if (res.headersSent) return clearField;
    clearField(res);
  }
  return sealByMethods(res);
}

function clearField(res: WithHead): void {
  res._header = null;
}

function sealByMethods(res: ServerResponse): () => void {
  const methods = res as unknown as Record<string, Method | undefined>;
  const { statusCode } = res;
  let isSealed = true;
  // The stand-ins are never taken off, since other code may have wrapped them by then.
  for (const name of HEAD_CHANGERS) {
    const method = methods[name];
    if (!method) continue;
    methods[name] = function (...args) {
      if (!isSealed) return method.apply(this, args);
      // Code that goes by `_header` takes the head for unwritten, and asks for it as it stands.
      if (name === 'writeHead' && args.length === 1 && args[0] === statusCode) return this;
      const message = 'Cannot change headers after they are sent to the client';
      throw Object.assign(new Error(message), { code: 'ERR_HTTP_HEADERS_SENT' });
    };
  }
  const own = Object.getOwnPropertyDescriptor(res, 'headersSent');
  Object.defineProperty(res, 'headersSent', { configurable: true, writable: true, value: true });
  return () => {
    isSealed = false;
    if (own) Object.defineProperty(res, 'headersSent', own);
    else Reflect.deleteProperty(res, 'headersSent');
  };
}

/** Whether an HTTP/1 connection is to stay open after this response. */
export function keepsAlive(res: ServerResponse): boolean {
  if (USE_PRIVATE_FIELDS && typeof res.shouldKeepAlive === 'boolean') return res.shouldKeepAlive;
  const { headers, httpVersion } = res.req;
  const asked = headers.connection ?? '';
  return httpVersion === '1.0' ? /\bkeep-alive\b/i.test(asked) : !/\bclose\b/i.test(asked);
}
