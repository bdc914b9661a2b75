// Tells the kinds of request apart, by public API alone.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';

/** The stream under an HTTP/2 request. */
export function getHttp2Stream(req: IncomingMessage): ServerHttp2Stream | undefined {
  return req.httpVersionMajor === 2 ? (req as unknown as Partial<Http2ServerRequest>).stream : undefined;
}

/**
 * Whether a request is no stream, like those of `node-mocks-http`. Its methods do not tell, because an Express app
 * gives it a stream's prototype, most of whose members then throw.
 */
export function isMock(req: IncomingMessage): boolean {
  return !((req.readable || req.readableEnded || req.destroyed) && typeof req.read === 'function');
}

/** Whether a request can give no more of its body. On HTTP/2, one that was cut off ends as if it were whole. */
export function isAborted(req: IncomingMessage): boolean {
  return req.destroyed || getHttp2Stream(req)?.aborted === true;
}

/** Whether nothing more can be sent. An HTTP/2 response has no `destroyed`. */
export function isClosed(res: ServerResponse): boolean {
  return res.destroyed ?? (res as { stream?: ServerHttp2Stream }).stream?.destroyed ?? false;
}

/** Closes a connection with a TCP reset. A Unix socket has no reset, and is left as it is. */
export function resetConnection(socket: Socket & { _parent?: Socket | null }): void {
  // Node cannot reset a TLS socket, only the TCP socket under it.
  const tcp = socket._parent ?? socket;
  // A reset would fail on a socket that is already shutting down.
  if (socket.writable && tcp.remoteFamily?.startsWith('IP')) tcp.resetAndDestroy?.();
}

/** Whether the client is still sending the body over a real connection. */
export function isUploading(req: IncomingMessage): boolean {
  return !req.complete && !isMock(req) && !req.socket.destroyed;
}
