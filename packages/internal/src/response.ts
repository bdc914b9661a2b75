// Faster forms of `res.send` and `res.vary`. Header names are in lower case, which saves Node a conversion for each.

import { Buffer } from 'node:buffer';
import type { ServerResponse } from 'node:http';
import type { Response } from 'express';
import vary from 'vary';
import { SHALLOW_ETAG_ACTIVE } from './etags.ts';
import { acceptsTextAsBytes } from './hosts/mocks.ts';
import { withUtf8 } from './media-types/media-type.ts';

/** The length in characters from which `res.send` encodes text too. */
const SHORT_TEXT = 1000;

/** Sends a whole body with this media type. A string is sent in UTF-8. */
export function sendBody(res: Response, type: string, body: string | Uint8Array): void {
  const isText = typeof body === 'string';
  res.setHeader('content-type', isText ? withUtf8(type) : type);
  if (needsExpressSend(res)) {
    res.send(isText ? body : Buffer.from(body.buffer, body.byteOffset, body.byteLength));
    return;
  }
  // Text is encoded once here, and not again for its length, its ETag and the socket. Short text that gets no ETag is
  // cheaper as a string, which Node joins to the headers.
  const encodes = isText && (body.length >= SHORT_TEXT || SHALLOW_ETAG_ACTIVE in res) && acceptsTextAsBytes(res);
  const chunk = encodes ? encode(body) : body;
  res.setHeader('content-length', String(Buffer.byteLength(chunk)));
  res.end(chunk);
}

const MAX_BYTES_PER_CHARACTER = 4;

/**
 * `Buffer.from` counts the bytes first, which takes five times as long as writing them, or 9% of a request for 100
 * rows. Most long bodies are nearly all ASCII, so a guess at the size usually holds.
 */
function encode(text: string): Buffer {
  if (text.length < SHORT_TEXT) return Buffer.from(text);
  const guess = Buffer.allocUnsafe(Math.ceil(text.length * 1.1));
  const length = guess.write(text);
  const hadRoom = length + MAX_BYTES_PER_CHARACTER <= guess.length;
  return hadRoom ? guess.subarray(0, length) : Buffer.from(text);
}

/**
 * `res.send` parses the media type again and hashes the body. It is called only where it has something to add:
 * Express's own ETag, its freshness test, or dropping a body that the status or the method does not allow.
 */
function needsExpressSend(res: Response): boolean {
  const { statusCode, req } = res;
  if (!allowsBody(statusCode) || res.hasHeader('transfer-encoding')) return true;
  if (req.method !== 'GET') return req.method === 'HEAD';
  return !(SHALLOW_ETAG_ACTIVE in res) || req.headers['if-modified-since'] !== undefined;
}

/** Adds header names to `Vary`. Most responses have no `Vary` yet, and need no merging. */
export function appendVary(res: ServerResponse, names: string): void {
  const current = res.getHeader('vary');
  if (current === undefined) res.setHeader('vary', names);
  else if (current !== names) vary(res, names);
}

/** Whether a final response with this status may have a body. */
export function allowsBody(status: number): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}
