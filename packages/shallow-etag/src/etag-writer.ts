import { makeNotModified, matchesEtag } from '@restwell/internal/etags';
import { isClosed } from '@restwell/internal/hosts/response';
import type { Request, Response } from 'express';
import { HeldResponse } from './held-response.ts';
import { findCallback, getLastChunk, isUtf8Text, setStatusAndHeaders, toBuffer } from './node-arguments.ts';

/** Returns the `ETag` of a body. A string stands for its UTF-8 bytes. */
export type EtagGenerator = (body: string | Buffer) => string;

export interface Settings {
  readonly generateEtag: EtagGenerator;
  readonly isEligible: ((req: Request, res: Response) => boolean) | undefined;
  readonly limit: number;
  readonly holdMs: number;
}

/** The methods that `intercept` put on the response. If it has others later, later middleware has wrapped them. */
export type Replacements = Readonly<Record<'writeHead' | 'write' | 'end', unknown>>;

type Method<Result> = (this: Response, first?: unknown, second?: unknown, third?: unknown) => Result;

/**
 * Writes one response, and adds its ETag on the way. A body that is given whole to `end` is hashed there. A streamed
 * body is buffered until it ends, because its ETag has to go out before it. The states are:
 *
 * - `open`: the handler has not written the headers yet.
 * - `holding`: the headers are held back, and the body is being buffered.
 * - `passing`: everything goes straight to the response's original methods.
 * - `dropping`: the response has become a 304, so the body is discarded.
 */
export class EtagWriter {
  readonly #res: Response;
  readonly #settings: Settings;
  readonly #replacements: Replacements;
  readonly #originalWriteHead: Method<Response>;
  readonly #originalWrite: Method<boolean>;
  readonly #originalEnd: Method<Response>;
  #state: 'open' | 'holding' | 'passing' | 'dropping' = 'open';
  #held: HeldResponse | undefined;

  constructor(res: Response, settings: Settings, replacements: Replacements) {
    this.#res = res;
    this.#settings = settings;
    this.#replacements = replacements;
    this.#originalWriteHead = res.writeHead as Method<Response>;
    this.#originalWrite = res.write as Method<boolean>;
    this.#originalEnd = res.end as Method<Response>;
  }

  writeHead(status: number, reason: unknown, headers: unknown): Response {
    const res = this.#res;
    if (this.#state !== 'open' || res.headersSent) return this.#originalWriteHead.call(res, status, reason, headers);
    setStatusAndHeaders(res, status, reason, headers);
    this.#state = 'passing';
    if (this.#isEligible() && !isClosed(res)) {
      if (!res.hasHeader('etag')) {
        this.#state = 'holding';
        this.#held = new HeldResponse(res, () => this.passThrough());
        return res;
      }
      this.#dropIfNotModified(String(res.getHeader('etag')));
    }
    return this.#originalWriteHead.call(res, res.statusCode);
  }

  write(chunk: unknown, encoding: unknown, callback: unknown): boolean {
    const res = this.#res;
    if (this.#state === 'open' && !res.headersSent) res.writeHead(res.statusCode);
    if (this.#state === 'dropping') {
      res.flushHeaders(); // The client gets its 304 at once, however long the handler goes on writing.
    } else {
      const held = this.#held;
      const bytes = held && toBuffer(chunk, encoding);
      if (!held || !bytes || !this.#fits(held, bytes)) {
        this.passThrough();
        return this.#originalWrite.call(res, chunk, encoding, callback);
      }
      held.isText &&= isUtf8Text(chunk, encoding);
      held.add(bytes, this.#settings.holdMs);
    }
    const onWritten = findCallback(encoding, callback);
    if (onWritten) setImmediate(onWritten);
    return true;
  }

  end(chunk: unknown, encoding: unknown, callback: unknown): Response {
    const res = this.#res;
    const last = this.#state === 'passing' ? undefined : getLastChunk(chunk, encoding);
    if (last !== undefined && this.#state === 'open' && !res.headersSent) this.#beforeWholeBody(last);
    const held = this.#held;

    if (last !== undefined && held && (held.body.length === 0 || this.#fits(held, last))) {
      return this.#endHeld(held, last, findCallback(chunk, encoding, callback));
    }
    const isDropped = this.#state === 'dropping';
    this.passThrough();
    this.#state = 'passing';
    if (isDropped) return this.#originalEnd.call(res, undefined, undefined, findCallback(chunk, encoding, callback));
    return this.#originalEnd.call(res, chunk, encoding, callback);
  }

  /** Gives up on the ETag: sends what is buffered, and lets the rest of the body pass. */
  passThrough(): void {
    const held = this.#held;
    if (this.#state === 'open') this.#state = 'passing';
    if (!held) return;
    this.#release(held);
    this.#originalWriteHead.call(this.#res, this.#res.statusCode);
    if (!isClosed(this.#res)) this.#originalWrite.call(this.#res, held.toChunk());
  }

  /** The ETag for a body that `res.send` is about to drop, if a GET would be certain to send the same bytes. */
  getEtagForDroppedBody(body: string | Buffer): string | undefined {
    return this.#isFinalBody(body) && this.#isEligible() ? this.#settings.generateEtag(body) : undefined;
  }

  /** Sets the ETag of a body that will not pass through `end`. Returns true if the response has become a 304. */
  setEtagAhead(body: string | Buffer): boolean {
    if (this.#state === 'open' && this.#isEligible()) this.#setEtag(body);
    return this.#state === 'dropping';
  }

  #beforeWholeBody(body: string | Buffer): void {
    const res = this.#res;
    if (res.writeHead === this.#replacements.writeHead) {
      this.#state = 'passing';
      if (this.#isEligible()) this.#setEtag(body);
    } else if (isCacheable(res)) {
      // Later middleware has wrapped `writeHead` and may still change the headers, so it runs first. Node adds
      // `Content-Length` only when `end` writes the headers.
      const isFramed =
        res.hasHeader('content-length') || res.hasHeader('transfer-encoding') || res.hasHeader('trailer');
      if (!isFramed && res.req.method !== 'HEAD') res.setHeader('Content-Length', Buffer.byteLength(body));
      res.writeHead(res.statusCode);
    }
  }

  #endHeld(held: HeldResponse, last: string | Buffer, callback: unknown): Response {
    const res = this.#res;
    held.isText &&= typeof last === 'string';
    held.body.add(typeof last === 'string' ? Buffer.from(last) : last);
    this.#release(held);
    this.#setEtag(held.body.bytes());
    this.#originalWriteHead.call(res, res.statusCode);
    const body = this.#state !== 'dropping' && held.body.length > 0 ? held.toChunk() : undefined;
    this.#state = 'passing';
    if (body === undefined || res.req.httpVersionMajor !== 2) {
      return this.#originalEnd.call(res, body, undefined, callback);
    }
    // HTTP/2's `end` gives its chunk to `res.write`, so later middleware such as `compression` would get it twice.
    this.#originalWrite.call(res, body);
    return this.#originalEnd.call(res, undefined, undefined, callback);
  }

  #fits(held: HeldResponse, chunk: string | Buffer): boolean {
    return held.body.length + Buffer.byteLength(chunk) <= this.#settings.limit;
  }

  #release(held: HeldResponse): void {
    held.release();
    this.#held = undefined;
    this.#state = 'passing';
  }

  #isEligible(): boolean {
    const { isEligible } = this.#settings;
    return isCacheable(this.#res) && (isEligible === undefined || isEligible(this.#res.req, this.#res));
  }

  /** A handler may leave out the body on HEAD, and later middleware such as `compression` changes only a sent body. */
  #isFinalBody(body: string | Buffer): boolean {
    return body.length > 0 && this.#res.end === this.#replacements.end && this.#res.write === this.#replacements.write;
  }

  #setEtag(body: string | Buffer): void {
    const res = this.#res;
    let etag = res.getHeader('etag');
    if (etag === undefined) {
      if (res.req.method === 'HEAD' && !this.#isFinalBody(body)) return;
      etag = this.#settings.generateEtag(body);
      res.setHeader('etag', etag);
    }
    this.#dropIfNotModified(String(etag));
  }

  /** `req.fresh` will not do: it is false with `Cache-Control: no-cache`, which `fetch` adds to conditional requests. */
  #dropIfNotModified(etag: string): void {
    const header = this.#res.req.headers['if-none-match'];
    if (header === undefined || !matchesEtag(header, etag)) return;
    makeNotModified(this.#res);
    this.#state = 'dropping';
  }
}

const NO_STORE = /(?:^|,)[ \t]*no-store[ \t]*(?:,|$)/i;
const EVENT_STREAM = /^\s*text\/event-stream/i;

/** Whether a response is a whole representation that a client may store, and revalidate later. */
function isCacheable(res: Response): boolean {
  const status = res.statusCode;
  if (status < 200 || status > 299 || status === 204 || status === 206) return false;
  const caching = res.getHeader('cache-control');
  if (caching !== undefined && NO_STORE.test(String(caching))) return false;
  return !EVENT_STREAM.test(String(res.getHeader('content-type')));
}
