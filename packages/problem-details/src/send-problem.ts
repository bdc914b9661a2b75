import type { IncomingMessage, OutgoingHttpHeader, ServerResponse } from 'node:http';
import { isUploading } from '@restwell/internal/hosts/request';
import { keepsAlive, setStatusMessage } from '@restwell/internal/hosts/response';
import { reasonPhrase } from './problem.ts';
import type { Fields } from './third-party-errors.ts';

export interface ErrorBody {
  readonly contentType: string;
  readonly json: string;
}

/** These describe the response that was being prepared. All others, such as CORS headers and cookies, stay. */
const STALE_HEADERS = [
  'etag',
  'last-modified',
  'expires',
  'location',
  'content-digest',
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-location',
  'content-range',
  'repr-digest',
  'trailer',
  'transfer-encoding',
];

/** These tell the client how to read the body, so an error may not set them. */
const FRAMING_HEADERS = /^(?:content-length|content-encoding|transfer-encoding|trailer)$/i;

/** Replaces the headers of the response that failed with the error's own. Throws if one of those is invalid. */
export function setErrorHeaders(res: ServerResponse, headers: Fields = {}): void {
  for (const name of STALE_HEADERS) if (res.hasHeader(name)) res.removeHeader(name);
  // A lifetime that was meant for the resource would make caches keep the error.
  if (/max-?age|public|immutable/i.test(String(res.getHeader('cache-control')))) {
    res.setHeader('Cache-Control', 'no-store');
  }
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined && !FRAMING_HEADERS.test(name)) res.setHeader(name, value as OutgoingHttpHeader);
  }
}

export function sendProblem(res: ServerResponse, status: number, { contentType, json }: ErrorBody): void {
  res.statusCode = status;
  setStatusMessage(res, reasonPhrase(status));
  res.setHeader('Content-Type', contentType);
  res.setHeader('Content-Length', Buffer.byteLength(json));
  // `res.send` would give the error an ETag of its own.
  res.end(json);
}

const UPLOAD_GRACE_MS = 1000;

/**
 * Discards the rest of a rejected upload, and closes the connection if it is still arriving a second after the
 * response. Closing at once would reset the connection, and the client could lose the response (RFC 9112, section 9.6).
 */
export function stopUpload(req: IncomingMessage, res: ServerResponse): void {
  const { socket } = req;
  if (!isUploading(req)) return;
  req.unpipe().resume();
  // After `Connection: close`, Node destroys the socket as soon as the response is written. Close only our half.
  if (!keepsAlive(res)) socket.destroySoon = () => socket.end();

  res.once('close', () => {
    const timer = setTimeout(settle, UPLOAD_GRACE_MS).unref();
    req.on('end', settle);
    socket.on('close', settle);
    if (req.complete || socket.destroyed) settle();

    function settle(): void {
      clearTimeout(timer);
      req.off('end', settle);
      socket.off('close', settle);
      if (!req.complete || socket.writableEnded) socket.destroy();
    }
  });
}
