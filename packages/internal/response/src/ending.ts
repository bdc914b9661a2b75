import type { ServerResponse } from 'node:http';
import { resetConnection } from '@restwell/internal/hosts';

/** Aborts a response that has begun, so that the client cannot take the part that it has for the whole. */
export function abortResponse(res: ServerResponse): void {
  // Without an error, an HTTP/2 stream would end as if it were complete.
  if ('stream' in res) {
    (res as ServerResponse).destroy(new Error('The answer was broken off.'));
    return;
  }
  // A body with no length and no chunks, as on HTTP/1.0, ends when the connection closes (RFC 9112, section 6.3).
  const endsWithConnection = !res.chunkedEncoding && !res.hasHeader('content-length');
  if (endsWithConnection && res.socket) resetConnection(res.socket);
  res.destroy();
}

/** Sets the reason phrase where the protocol has one. On HTTP/2 Node would warn. */
export function setStatusMessage(res: ServerResponse, reason: string): void {
  if (res.req?.httpVersionMajor !== 2) res.statusMessage = reason;
}
