// The state of a response's connection. A mock response has only some of the members used here, hence each `?.`.

import type { ServerResponse } from 'node:http';
import { isClosed } from './response.ts';

/** Whether nothing more can reach the client. */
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
