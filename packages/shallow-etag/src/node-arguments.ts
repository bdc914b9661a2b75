// Node's `write`, `end` and `writeHead` each take their arguments in several shapes.
import type { OutgoingHttpHeader, ServerResponse } from 'node:http';
import { isUint8Array } from 'node:util/types';

/** The bytes of a chunk, not copied, or `undefined` for what Node would refuse. */
export function bytesOf(chunk: unknown, encoding: unknown): Buffer | undefined {
  if (isUint8Array(chunk)) return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (typeof chunk !== 'string') return undefined;
  return Buffer.from(chunk, encoding && typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8');
}

export function isUtf8Text(chunk: unknown, encoding: unknown): chunk is string {
  return typeof chunk === 'string' && (typeof encoding !== 'string' || encoding === 'utf8');
}

/** The body that `end` was given. A string in UTF-8 stays one, which spares the usual response a copy. */
export function lastChunkOf(chunk: unknown, encoding: unknown): string | Buffer | undefined {
  if (!chunk || typeof chunk === 'function') return '';
  if (isUtf8Text(chunk, encoding)) return chunk;
  return Buffer.isBuffer(chunk) ? chunk : bytesOf(chunk, encoding);
}

export function callbackAmong(...values: unknown[]): (() => void) | undefined {
  return values.find((value) => typeof value === 'function') as (() => void) | undefined;
}

/** Sets on the response what `writeHead(status, reason?, headers?)` was given. */
export function applyHead(res: ServerResponse, status: number, reason: unknown, given: unknown): void {
  res.statusCode = status;
  if (typeof reason === 'string') res.statusMessage = reason;
  const headers = typeof reason === 'string' ? given : (given ?? reason);
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {}))
      if (name) res.setHeader(name, value as OutgoingHttpHeader);
    return;
  }
  // A list holds names and values in turn, or pairs of them, and may repeat a name.
  const list: string[] = Array.isArray(headers[0]) ? headers.flat() : headers;
  for (let at = 0; at < list.length; at += 2) res.removeHeader(list[at] as string);
  for (let at = 0; at < list.length; at += 2) res.appendHeader(list[at] as string, list[at + 1] as string);
}
