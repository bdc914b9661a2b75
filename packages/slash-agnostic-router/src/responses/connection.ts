// Whether the client is still there. A mock response has only some of what is used here, hence the question marks.

import type { ServerResponse } from 'node:http';
import { isClosed } from '@restwell/internal/hosts';

/** Whether nothing more can reach the client. */
export function isGone(res: ServerResponse): boolean {
  return isClosed(res) || (res.socket === null && res.req.socket?.destroyed === true);
}

/** Calls the listener once, when the response is over, whether it was finished or not. */
export function onClose(res: ServerResponse, listener: () => void): void {
  // A pipelined response that still waits for its turn is not told when the connection closes.
  const waitedFor = res.socket === null ? res.req.socket : undefined;
  const closed = (): void => {
    res.removeListener('close', closed);
    waitedFor?.removeListener?.('close', closed);
    listener();
  };
  res.on('close', closed);
  waitedFor?.on?.('close', closed);
}

/** Sends what `compression` has kept back, where that is mounted. */
export function flush(res: ServerResponse & { flush?: () => void }): void {
  res.flush?.();
}
