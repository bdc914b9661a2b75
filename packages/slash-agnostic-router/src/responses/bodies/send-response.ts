import type { NextFunction, Response } from 'express';
import { allowsBody, removing, withdraw } from '../head.ts';
import { bytesOf, kindOf } from '../kinds.ts';
import { canBeEncoded, isDecodedByFetch } from './content-coding.ts';
import { type Stream, sendStream } from './send-stream.ts';

type WebResponse = globalThis.Response;

/** These speak of one connection, and not of the answer (RFC 9110, section 7.6.1). */
const HOP_BY_HOP = /^(?:connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade)$/;
/** These speak of the bytes as they were encoded. */
const OF_THE_CODING = ['content-encoding', 'content-length', 'content-digest', 'repr-digest', 'content-md5'];

/** Sends a web `Response`, of Node's class or another's. It does not throw. */
export function sendResponse(response: WebResponse, res: Response, next: NextFunction): void {
  let fail = next;
  try {
    if (response.status < 200) throw new TypeError(`A Response with the status ${response.status} cannot be sent.`);
    if (response.bodyUsed) throw new TypeError('A Response whose body has been read cannot be sent. Read a clone.');
    const headers = headersOf(response, res.req.method === 'HEAD');
    fail = removing([...headers.keys()], res, next);
    res.statusCode = response.status;
    for (const name of ['content-length', 'content-encoding']) if (res.hasHeader(name)) res.removeHeader(name);
    for (const [name, values] of headers) {
      if (name === 'set-cookie' || name === 'vary') res.append(name, values);
      else res.setHeader(name, values.join(', '));
    }
    sendContent(response.body, res, fail);
  } catch (error) {
    withdraw(error, res, fail);
  }
}

function headersOf(response: WebResponse, isHead: boolean): Map<string, string[]> {
  const headers = new Map<string, string[]>();
  const ofConnection =
    response.headers
      .get('connection')
      ?.toLowerCase()
      .split(/\s*,\s*/) ?? [];
  // node-fetch joins cookies with commas, but for this method of its own.
  const raw = (response.headers as { raw?: () => Record<string, string[]> }).raw?.();
  for (const [name, value] of response.headers) {
    if (HOP_BY_HOP.test(name) || ofConnection.includes(name)) continue;
    headers.set(name, raw?.[name] ?? [...(headers.get(name) ?? []), value]);
  }
  const coding = response.headers.get('content-encoding');
  const isFetched = Boolean(response.url);
  if (coding && isFetched && isDecodedByFetch(coding)) for (const name of OF_THE_CODING) headers.delete(name);
  // Only `fetch` holds a body to its length. A wrong one would hang the client, or spill into its next answer.
  const isLengthSure = isHead || (isFetched && response.body !== null);
  if (coding || !isLengthSure || !allowsBody(response.status)) headers.delete('content-length');
  return headers;
}

function sendContent(body: unknown, res: Response, next: NextFunction): void {
  if (body === null || body === undefined) res.end();
  else if (kindOf(body) === 'bytes') res.end(bytesOf(body));
  else sendStream(body as Stream, res.getHeader('content-type')?.toString(), res, next, checkCoding);

  /** `new Response(fetched.body, fetched)` has the headers of encoded bytes, and nothing else to show that they are not. */
  function checkCoding(start?: Buffer): void {
    const coding = res.getHeader('content-encoding');
    if (coding === undefined || res.headersSent || (start && canBeEncoded(String(coding), start))) return;
    for (const name of OF_THE_CODING) res.removeHeader(name);
  }
}
