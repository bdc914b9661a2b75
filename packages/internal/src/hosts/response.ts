// The state of a response and its connection, read and changed the same way on every host.
// A mock response has only some of the members that are used here, hence each `?.`.
import type { ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

/** Whether nothing more can be sent. An HTTP/2 response has no `destroyed`. */
export function isClosed(res: ServerResponse): boolean {
  return res.destroyed ?? (res as { stream?: ServerHttp2Stream }).stream?.destroyed ?? false;
}

/** Like `isClosed`, but also true for a pipelined response whose connection closed before its turn came. */
export function isClientGone(res: ServerResponse): boolean {
  return isClosed(res) || (res.socket === null && res.req.socket?.destroyed === true);
}

/** Calls the listener once, when the response closes, whether it was finished or not. */
export function onResponseClose(res: ServerResponse, listener: () => void): void {
  // A pipelined response has no socket until its turn comes, and gets no event if the connection closes before then.
  const socket = res.socket === null ? res.req.socket : undefined;
  const closed = (): void => {
    res.removeListener('close', closed);
    socket?.removeListener?.('close', closed);
    listener();
  };
  res.on('close', closed);
  socket?.on?.('close', closed);
}

/** Sends the headers ahead of the body. */
export function flushHeaders(res: ServerResponse): void {
  res.flushHeaders?.();
}

/** Sends what `compression` has buffered, where that is mounted. */
export function flushBody(res: ServerResponse & { flush?: () => void }): void {
  res.flush?.();
}

/** A count that rises with each stream into the response. `pipe` listens for `unpipe`, and all others for `drain`. */
export function countWriters(res: ServerResponse): number {
  return res.listenerCount ? res.listenerCount('unpipe') + res.listenerCount('drain') : 0;
}

/** Whether the client wants its HTTP/1 connection to stay open after this response. */
export function keepsAlive({ req }: ServerResponse): boolean {
  const connection = req.headers.connection ?? '';
  return req.httpVersion === '1.0' ? /\bkeep-alive\b/i.test(connection) : !/\bclose\b/i.test(connection);
}

/** Sets the reason phrase where the protocol has one. On HTTP/2 Node would warn. */
export function setStatusMessage(res: ServerResponse, reason: string): void {
  if (res.req?.httpVersionMajor !== 2) res.statusMessage = reason;
}

/** Aborts a response that has begun, so that the client cannot take the part that it has for the whole. */
export function abortResponse(res: ServerResponse): void {
  // A body with no length and no chunks, as on HTTP/1.0, ends when the connection closes (RFC 9112, section 6.3).
  const isHttp2 = 'stream' in res;
  const endsWithConnection = !isHttp2 && !res.chunkedEncoding && !res.hasHeader('content-length');
  if (endsWithConnection && res.socket) resetConnection(res.socket);
  // Without an error, an HTTP/2 stream would end as if it were complete.
  res.destroy(isHttp2 ? new Error('The response was aborted before its end.') : undefined);
}

/** Closes a connection with a TCP reset, if it has one. */
function resetConnection(socket: Socket & { _parent?: Socket | null }): void {
  // A reset would fail on a socket that is already shutting down.
  if (!socket.writable) return;
  try {
    // Node cannot reset a TLS socket, only the TCP socket under it.
    (socket._parent ?? socket).resetAndDestroy();
  } catch {
    // Only TCP has a reset. The caller closes any other socket, such as a Unix socket, in the usual way.
  }
}

/** Node reads `_header` for `headersSent` and before every change to a header, and so does express-session. */
type NodeResponse = ServerResponse & { _header?: unknown };

type Method = (this: ServerResponse, ...args: unknown[]) => unknown;

/** The methods of a response that throw once its headers have been sent. */
export const HEADER_METHODS: readonly string[] = [
  'setHeader',
  'setHeaders',
  'appendHeader',
  'removeHeader',
  'writeHead',
];

/** Makes unsent headers look sent to all other code, until the returned function is called with the response. */
export function sealHeaders(res: NodeResponse): (res: ServerResponse) => void {
  if (USE_PRIVATE_FIELDS && res._header === null && Object.hasOwn(res, '_header')) {
    res._header = '\r\n';
    if (res.headersSent) return clearHeaderField;
    clearHeaderField(res);
  }
  return sealByWrapping(res);
}

function clearHeaderField(res: NodeResponse): void {
  res._header = null;
}

function sealByWrapping(res: ServerResponse): () => void {
  const methods = res as unknown as Record<string, Method | undefined>;
  const { statusCode } = res;
  let isSealed = true;
  // The wrappers are never removed, because other code may have wrapped them by then.
  for (const name of HEADER_METHODS) {
    const method = methods[name];
    if (!method) continue;
    methods[name] = function (...args) {
      if (!isSealed) return method.apply(this, args);
      // Code that reads `_header` thinks that the headers are unwritten, and asks to write them unchanged.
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
