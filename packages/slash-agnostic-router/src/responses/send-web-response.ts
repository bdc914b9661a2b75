import { brotliDecompressSync, constants } from 'node:zlib';
import { isBytes, toUint8Array } from '@restwell/internal/item-streams/formats';
import { allowsBody } from '@restwell/internal/response';
import type { NextFunction, Response } from 'express';
import { failResponse, removeHeadersOnError } from './headers.ts';
import { type Stream, sendStream } from './send-stream.ts';

type WebResponse = globalThis.Response;

/** These headers describe one connection, so a proxy does not forward them (RFC 9110, section 7.6.1). */
const HOP_BY_HOP = /^(?:connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade)$/;
/** These headers describe the compressed bytes, and are wrong once `fetch` has decompressed them. */
const ENCODING_HEADERS = ['content-encoding', 'content-length', 'content-digest', 'repr-digest', 'content-md5'];
/** Every version of `fetch` decompresses these. Only some decompress zstd. */
const ALWAYS_DECODED = /^(?:gzip|x-gzip|deflate|br)$/;

/** Sends a web `Response`, of Node's class or another library's. Errors go to `next`. */
export function sendWebResponse(response: WebResponse, res: Response, next: NextFunction): void {
  let fail = next;
  try {
    if (response.status < 200) throw new TypeError(`A Response with the status ${response.status} cannot be sent.`);
    if (response.bodyUsed) throw new TypeError('A Response whose body has been read cannot be sent. Read a clone.');
    const headers = getForwardedHeaders(response, res.req.method === 'HEAD');
    fail = removeHeadersOnError([...headers.keys()], res, next);
    res.statusCode = response.status;
    for (const name of ['content-length', 'content-encoding']) if (res.hasHeader(name)) res.removeHeader(name);
    for (const [name, values] of headers) {
      if (name === 'set-cookie' || name === 'vary') res.append(name, values);
      else res.setHeader(name, values.join(', '));
    }
    sendContent(response.body, res, fail);
  } catch (error) {
    failResponse(error, res, fail);
  }
}

function getForwardedHeaders(response: WebResponse, isHead: boolean): Map<string, string[]> {
  const headers = new Map<string, string[]>();
  const connectionHeaders = splitList(response.headers.get('connection') ?? '');
  // node-fetch joins cookies with commas, except in its own `raw()`.
  const raw = (response.headers as { raw?: () => Record<string, string[]> }).raw?.();
  for (const [name, value] of response.headers) {
    if (HOP_BY_HOP.test(name) || connectionHeaders.includes(name)) continue;
    headers.set(name, raw?.[name] ?? [...(headers.get(name) ?? []), value]);
  }
  const encoding = response.headers.get('content-encoding');
  const isFetched = Boolean(response.url);
  // `fetch` decompresses a body only if it knows every encoding in the list.
  const isDecoded = encoding && isFetched && splitList(encoding).every((name) => ALWAYS_DECODED.test(name));
  if (isDecoded) for (const name of ENCODING_HEADERS) headers.delete(name);
  // Only `fetch` verifies a body's length. A wrong one would hang the client, or spill into its next response.
  const isLengthVerified = isHead || (isFetched && response.body !== null);
  if (encoding || !isLengthVerified || !allowsBody(response.status)) headers.delete('content-length');
  return headers;
}

function splitList(header: string): string[] {
  return header.split(',').map((member) => member.trim().toLowerCase());
}

function sendContent(body: unknown, res: Response, next: NextFunction): void {
  if (body === null || body === undefined) res.end();
  else if (isBytes(body)) res.end(toUint8Array(body));
  else sendStream(body as Stream, res.getHeader('content-type')?.toString(), res, next, dropFalseEncoding);

  /** `new Response(fetched.body, fetched)` pairs decompressed bytes with the old headers. Only the bytes show that. */
  function dropFalseEncoding(firstChunk?: Buffer): void {
    const encoding = res.getHeader('content-encoding');
    if (encoding === undefined || res.headersSent) return;
    if (firstChunk && canBeEncodedAs(String(encoding), firstChunk)) return;
    for (const name of ENCODING_HEADERS) res.removeHeader(name);
  }
}

const GZIP_SIGNATURE = [0x1f, 0x8b];
const ZSTD_SIGNATURE = [0x28, 0xb5, 0x2f, 0xfd];

/** Whether a body that starts with these bytes can have this `Content-Encoding`. */
function canBeEncodedAs(header: string, start: Uint8Array): boolean {
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => (start[at] ?? byte) === byte);
  const outermost = splitList(header).at(-1);
  if (outermost === 'gzip' || outermost === 'x-gzip') return startsWith(GZIP_SIGNATURE);
  if (outermost === 'zstd') return startsWith(ZSTD_SIGNATURE);
  if (outermost === 'deflate') return canBeZlib(start);
  return outermost !== 'br' || canBeBrotli(start);
}

/** RFC 1950, section 2.2. */
function canBeZlib([method = 8, flags]: Uint8Array): boolean {
  return method % 16 === 8 && (flags === undefined || (method * 256 + flags) % 31 === 0);
}

/** Brotli has no signature, so the first kilobyte is decompressed as a trial. */
function canBeBrotli(start: Uint8Array): boolean {
  try {
    const options = { finishFlush: constants.BROTLI_OPERATION_FLUSH, maxOutputLength: 65_536 };
    return Buffer.isBuffer(brotliDecompressSync(start.subarray(0, 1024), options));
  } catch (error) {
    return (error as { code?: unknown }).code === 'ERR_BUFFER_TOO_LARGE';
  }
}
