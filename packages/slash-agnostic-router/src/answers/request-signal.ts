import type { ServerResponse } from 'node:http';
import { isClosed, onClose } from './connection.ts';

/** In the registry, so that every copy of the package gives the same signal. */
const SIGNAL = Symbol.for('restwell.requestSignal');

/** A signal that aborts when the connection closes before the answer has been ended. A request has one, made on demand. */
export function requestSignal(req: { readonly res?: ServerResponse | undefined }): AbortSignal {
  const res: (ServerResponse & { [SIGNAL]?: AbortSignal }) | undefined = req?.res;
  if (!res) throw new TypeError("requestSignal: it takes a request of Express's");
  res[SIGNAL] ??= signalOf(res);
  return res[SIGNAL];
}

function signalOf(res: ServerResponse): AbortSignal {
  const controller = new AbortController();
  const closed = (): void => {
    if (!res.writableEnded) controller.abort(new DOMException('The client has left.', 'AbortError'));
  };
  if (isClosed(res)) closed();
  else onClose(res, closed);
  return controller.signal;
}
