import type { ServerResponse } from 'node:http';

/** Breaks off an answer so that the client sees it fail. With no error, an HTTP/2 stream would end as if it were whole. */
export function abortResponse(res: ServerResponse): void {
  res.destroy('stream' in res ? new Error('The answer was broken off.') : undefined);
}

/** Sets the reason phrase where the protocol has one. On HTTP/2 Node would warn. */
export function setStatusMessage(res: ServerResponse, reason: string): void {
  if (res.req?.httpVersionMajor !== 2) res.statusMessage = reason;
}
