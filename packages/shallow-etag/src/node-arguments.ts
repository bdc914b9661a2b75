// Node's `write`, `end` and `writeHead` each take their arguments in several shapes.
import { Buffer } from 'node:buffer';
import type { OutgoingHttpHeader, ServerResponse } from 'node:http';
import { isUint8Array } from 'node:util/types';

/** The bytes of a chunk, or `undefined` for a value that Node would reject. Bytes are not copied. */
export function toBuffer(chunk: unknown, encoding: unknown): Buffer | undefined {
  if (isUint8Array(chunk)) return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (typeof chunk !== 'string') return undefined;
  return Buffer.from(chunk, encoding && typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8');
}

export function isUtf8Text(chunk: unknown, encoding: unknown): chunk is string {
  return typeof chunk === 'string' && (typeof encoding !== 'string' || encoding === 'utf8');
}

/** The chunk that `end` was given. A string in UTF-8 stays a string, which saves a copy. */
export function getLastChunk(chunk: unknown, encoding: unknown): string | Buffer | undefined {
  if (!chunk || typeof chunk === 'function') return '';
  if (isUtf8Text(chunk, encoding)) return chunk;
  return Buffer.isBuffer(chunk) ? chunk : toBuffer(chunk, encoding);
}

export function findCallback(...args: unknown[]): (() => void) | undefined {
  return args.find((value) => typeof value === 'function') as (() => void) | undefined;
}

/** Sets on the response what `writeHead(status, reason?, headers?)` was given, without sending it. */
export function setStatusAndHeaders(res: ServerResponse, status: number, reason: unknown, given: unknown): void {
  res.statusCode = status;
  if (typeof reason === 'string') res.statusMessage = reason;
  const headers = typeof reason === 'string' ? given : (given ?? reason);
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {}))
      if (name) res.setHeader(name, value as OutgoingHttpHeader);
    return;
  }
  // An array holds names and values in turn, or pairs of them, and may repeat a name.
  const list: string[] = Array.isArray(headers[0]) ? headers.flat() : headers;
  for (let at = 0; at < list.length; at += 2) res.removeHeader(list[at] as string);
  for (let at = 0; at < list.length; at += 2) res.appendHeader(list[at] as string, list[at + 1] as string);
}
