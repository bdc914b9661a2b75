import type { ServerResponse } from 'node:http';
import { isClientGone, onResponseClose } from '@restwell/internal/hosts/response';

/** A registered symbol, so that every copy of the package gives the same signal. */
const CONTROLLER = Symbol.for('restwell.requestSignal');

/**
 * Returns the request's `AbortSignal`, which aborts if the client leaves before the response has ended.
 *
 * @example
 * ```ts
 * import { requestSignal, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
 *
 * const api = slashAgnosticRouter({ autoRespond: true });
 * api.get('/rates', (req) => fetch('http://localhost:4000/rates', { signal: requestSignal(req) }));
 * ```
 */
export function requestSignal(req: { readonly res?: ServerResponse | undefined }): AbortSignal {
  if (!req?.res) throw new TypeError("requestSignal: it takes a request of Express's");
  return getController(req.res).signal;
}

/** Tells the handler that the rest of its response is not wanted. */
export function abortRequest(res: ServerResponse): void {
  getController(res).abort(new DOMException('The answer is not awaited any more.', 'AbortError'));
}

function getController(res: ServerResponse & { [CONTROLLER]?: AbortController }): AbortController {
  if (res[CONTROLLER]) return res[CONTROLLER];
  res[CONTROLLER] = new AbortController();
  const closed = (): void => {
    if (!res.writableEnded) abortRequest(res);
  };
  if (isClientGone(res)) closed();
  else onResponseClose(res, closed);
  return res[CONTROLLER];
}
