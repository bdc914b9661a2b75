import type { ServerResponse } from 'node:http';
import { isGone, onClose } from './connection.ts';

/** In the registry, so that every copy of the package gives the same signal. */
const CONTROLLER = Symbol.for('restwell.requestSignal');

/** A signal that aborts when the client leaves before the answer has been ended. A request has one, made on demand. */
export function requestSignal(req: { readonly res?: ServerResponse | undefined }): AbortSignal {
  if (!req?.res) throw new TypeError("requestSignal: it takes a request of Express's");
  return controllerOf(req.res).signal;
}

/** Tells the handler that no more of its answer is wanted. */
export function abortRequest(res: ServerResponse): void {
  controllerOf(res).abort(new DOMException('The answer is not awaited any more.', 'AbortError'));
}

function controllerOf(res: ServerResponse & { [CONTROLLER]?: AbortController }): AbortController {
  if (res[CONTROLLER]) return res[CONTROLLER];
  res[CONTROLLER] = new AbortController();
  const closed = (): void => {
    if (!res.writableEnded) abortRequest(res);
  };
  if (isGone(res)) closed();
  else onClose(res, closed);
  return res[CONTROLLER];
}
