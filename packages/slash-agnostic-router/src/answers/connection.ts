// Whether the client is still there, for HTTP/1 and for Node's HTTP/2 compatibility layer.

import type { ServerResponse } from 'node:http';
import type { Http2ServerResponse } from 'node:http2';

/** Whether nothing more can be sent. An HTTP/2 response has no `destroyed` of its own. */
export function isClosed(res: ServerResponse): boolean {
  const { stream } = res as Partial<Pick<Http2ServerResponse, 'stream'>>;
  return Boolean(res.destroyed || stream?.destroyed || res.req.socket?.destroyed);
}

/** Calls the listener once, when the response is over, whether it was finished or not. */
export function onClose(res: ServerResponse, listener: () => void): void {
  // A pipelined response that still waits for its turn is not told when the connection closes.
  const waitedFor = res.socket === null ? res.req.socket : undefined;
  const closed = (): void => {
    res.off('close', closed);
    waitedFor?.off('close', closed);
    listener();
  };
  res.on('close', closed);
  waitedFor?.on('close', closed);
}
