import { isClosed } from '@restwell/internal/hosts';
import { makeNotModified, matchesEtag } from '@restwell/internal/response';
import type { Request, Response } from 'express';
import { isTaggable } from './eligibility.ts';
import { Hold } from './hold.ts';
import { applyHead, bytesOf, callbackAmong, isUtf8Text, lastChunkOf } from './node-arguments.ts';
import type { Tagger } from './tagger.ts';

export interface Settings {
  readonly tagOf: Tagger;
  readonly isEligible: ((req: Request, res: Response) => boolean) | undefined;
  readonly limit: number;
  readonly holdMs: number;
  /** Whether later middleware has wrapped the methods that carry the body, and so may change it. */
  isBodyWrapped(res: Response): boolean;
  /** Whether later middleware has wrapped `writeHead`, and so may still change the headers. */
  isHeadWrapped(res: Response): boolean;
}

type Method<Result> = (this: Response, first?: unknown, second?: unknown, third?: unknown) => Result;

/**
 * One response on its way through `shallowEtag`. It is `open` until its head is written. Then it is `held` for its
 * tag, or `passing` untouched, or a 304 that is `dropping` the body.
 */
export class Tagging {
  readonly #res: Response;
  readonly #settings: Settings;
  readonly #writeHead: Method<Response>;
  readonly #write: Method<boolean>;
  readonly #end: Method<Response>;
  #state: 'open' | 'held' | 'passing' | 'dropping' = 'open';
  #hold: Hold | undefined;

  constructor(res: Response, settings: Settings) {
    this.#res = res;
    this.#settings = settings;
    this.#writeHead = res.writeHead as Method<Response>;
    this.#write = res.write as Method<boolean>;
    this.#end = res.end as Method<Response>;
  }

  writeHead(status: number, reason: unknown, headers: unknown): Response {
    const res = this.#res;
    if (this.#state !== 'open' || res.headersSent) return this.#writeHead.call(res, status, reason, headers);
    applyHead(res, status, reason, headers);
    this.#state = 'passing';
    if (this.#isEligible() && !isClosed(res)) {
      if (!res.hasHeader('etag')) {
        this.#state = 'held';
        this.#hold = new Hold(res, () => this.stepAside());
        return res;
      }
      if (this.#answerNotModified(String(res.getHeader('etag')))) this.#state = 'dropping';
    }
    return this.#writeHead.call(res, res.statusCode);
  }

  write(chunk: unknown, encoding: unknown, callback: unknown): boolean {
    const res = this.#res;
    if (this.#state === 'open' && !res.headersSent) res.writeHead(res.statusCode);
    if (this.#state === 'dropping') {
      res.flushHeaders(); // The client has its 304 at once, however long the writer goes on.
    } else {
      const hold = this.#hold;
      const bytes = hold && bytesOf(chunk, encoding);
      if (!hold || !bytes || hold.body.length + bytes.length > this.#settings.limit) {
        this.stepAside();
        return this.#write.call(res, chunk, encoding, callback);
      }
      hold.isText &&= isUtf8Text(chunk, encoding);
      hold.add(bytes, this.#settings.holdMs);
    }
    const written = callbackAmong(encoding, callback);
    if (written) setImmediate(written);
    return true;
  }

  end(chunk: unknown, encoding: unknown, callback: unknown): Response {
    const res = this.#res;
    const last = this.#state === 'passing' ? undefined : lastChunkOf(chunk, encoding);
    if (last !== undefined && this.#state === 'open' && !res.headersSent) this.#beforeWholeBody(last);
    const hold = this.#hold;

    if (last !== undefined && hold && (hold.body.length === 0 || this.#fits(hold, last))) {
      return this.#endHeld(hold, last, callbackAmong(chunk, encoding, callback));
    }
    const isDropped = this.#state === 'dropping';
    this.stepAside();
    this.#state = 'passing';
    if (isDropped) return this.#end.call(res, undefined, undefined, callbackAmong(chunk, encoding, callback));
    return this.#end.call(res, chunk, encoding, callback);
  }

  /** Sends what is held, untagged, and lets the rest pass. */
  stepAside(): void {
    const hold = this.#hold;
    if (this.#state === 'open') this.#state = 'passing';
    if (!hold) return;
    this.#lift();
    this.#writeHead.call(this.#res, this.#res.statusCode);
    if (!isClosed(this.#res)) this.#write.call(this.#res, hold.content());
  }

  /** The tag for a body that `res.send` is about to drop, where it is certain to be that of a GET's bytes. */
  tagOfUnsent(body: string | Buffer): string | undefined {
    const isCertain = body.length > 0 && !this.#settings.isBodyWrapped(this.#res);
    return isCertain && this.#isEligible() ? this.#settings.tagOf(body) : undefined;
  }

  /** Tags a body that will not pass through `end`, and tells whether a 304 takes its place. */
  dropsAfterTagging(body: string | Buffer): boolean {
    if (this.#state === 'open' && this.#isEligible()) this.#tag(body);
    return this.#state === 'dropping';
  }

  #beforeWholeBody(body: string | Buffer): void {
    const res = this.#res;
    if (!this.#settings.isHeadWrapped(res)) {
      this.#state = 'passing';
      if (this.#isEligible()) this.#tag(body);
    } else if (isTaggable(res)) {
      // Later middleware has its say on the headers first. Node adds the length only to a head that it writes itself.
      const isFramed =
        res.hasHeader('content-length') || res.hasHeader('transfer-encoding') || res.hasHeader('trailer');
      if (!isFramed && res.req.method !== 'HEAD') res.setHeader('Content-Length', Buffer.byteLength(body));
      res.writeHead(res.statusCode);
    }
  }

  #endHeld(hold: Hold, last: string | Buffer, callback: unknown): Response {
    const res = this.#res;
    hold.isText &&= typeof last === 'string';
    hold.body.add(typeof last === 'string' ? Buffer.from(last) : last);
    this.#lift();
    this.#tag(hold.body.bytes());
    this.#writeHead.call(res, res.statusCode);
    const body = this.#state !== 'dropping' && hold.body.length > 0 ? hold.content() : undefined;
    this.#state = 'passing';
    if (body === undefined || res.req.httpVersionMajor !== 2) return this.#end.call(res, body, undefined, callback);
    // HTTP/2's `end` hands its chunk to `res.write`, and so a second time to later middleware, such as `compression`.
    this.#write.call(res, body);
    return this.#end.call(res, undefined, undefined, callback);
  }

  #fits(hold: Hold, last: string | Buffer): boolean {
    return hold.body.length + Buffer.byteLength(last) <= this.#settings.limit;
  }

  #lift(): void {
    this.#hold?.lift();
    this.#hold = undefined;
    this.#state = 'passing';
  }

  #isEligible(): boolean {
    const { isEligible } = this.#settings;
    return isTaggable(this.#res) && (isEligible === undefined || isEligible(this.#res.req, this.#res));
  }

  #tag(body: string | Buffer): void {
    const res = this.#res;
    let tag = res.getHeader('etag');
    if (tag === undefined) {
      // A handler may leave out a HEAD's body, and `compression` leaves it uncompressed: neither is what GET sends.
      if (res.req.method === 'HEAD' && (body.length === 0 || this.#settings.isBodyWrapped(res))) return;
      tag = this.#settings.tagOf(body, res.getHeader('content-length'));
      res.setHeader('etag', tag);
    }
    if (this.#answerNotModified(String(tag))) this.#state = 'dropping';
  }

  /** `req.fresh` will not do: it says no beside `Cache-Control: no-cache`, which `fetch` adds to every condition. */
  #answerNotModified(tag: string): boolean {
    const list = this.#res.req.headers['if-none-match'];
    const matches = list !== undefined && matchesEtag(list, tag);
    if (matches) makeNotModified(this.#res);
    return matches;
  }
}
