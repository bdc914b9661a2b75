import { withUtf8 } from '@restwell/internal/media-types';
import type { Response } from 'express';
import { flush, isGone, onClose } from '../connection.ts';
import { allowsBody } from '../head.ts';
import { HEAD_MS } from './formats.ts';

/** Items that are ready together go out in one write, of about this many characters and no older than this. */
const BATCH_SIZE = 16_384;
const BATCH_MS = 20;
const HEARTBEAT_MS = 15_000;

/** The response's end of a stream of items. It sends what it has been given as soon as the source has to wait. */
export class Outlet {
  /** Whether it takes no more: the client has gone, or wants no body, or the answer has ended. */
  isOver = false;
  /** Whether it has been given an item, or has sent the head without one. */
  hasBegun = false;
  readonly #res: Response;
  readonly #type: string;
  readonly #isEventStream: boolean;
  readonly #onAbandoned: (error?: unknown) => void;
  #isText = true;
  #hasHead = false;
  #isFull = false;
  #text = '';
  #batchSize = 0;
  #batchStart = 0;
  #soon: NodeJS.Immediate | undefined;
  #silence: NodeJS.Timeout | undefined;
  #resume: (() => void) | undefined;

  /** `onAbandoned` is called if it is over before `end` or `stop`, with the error if a write has failed. */
  constructor(res: Response, type: string, isEventStream: boolean, onAbandoned: (error?: unknown) => void) {
    this.#res = res;
    this.#type = type;
    this.#isEventStream = isEventStream;
    this.#onAbandoned = onAbandoned;
    if (isEventStream) this.#silence = setTimeout(this.#beat, HEAD_MS);
    // One listener serves throughout, as `compression` moves it to where it cannot be removed.
    res.on('drain', () => {
      this.#isFull = false;
      this.#resume?.();
    });
    if (isGone(res)) this.#abandon();
    else onClose(res, this.#abandon);
  }

  /** Gives a promise when the source must wait: for the client, or to let the process serve others. */
  add(chunk: string | Uint8Array): Promise<void> | undefined {
    if (!this.hasBegun) this.#isText = typeof chunk === 'string';
    this.hasBegun = true;
    if (typeof chunk === 'string') this.#text += chunk;
    else this.#write(chunk);
    if (!this.#soon) {
      this.#soon = setImmediate(this.#send);
      this.#batchStart = Date.now();
      this.#batchSize = 0;
    }
    this.#batchSize += chunk.length;
    const isDue = this.#batchSize >= BATCH_SIZE || Date.now() - this.#batchStart >= BATCH_MS;
    if (this.isOver || !(isDue || this.#isFull || !this.#wantsBody())) return undefined;
    return this.#whenReady();
  }

  /** A body that is whole before any of it has gone out is sent as one, so that it has a length and can be tagged. */
  end(last: string): void {
    if (!this.#hasHead) this.#describe();
    this.stop();
    this.#res.end(this.#wantsBody() ? this.#text + last : undefined);
  }

  /** Takes no more, and leaves the response open. */
  stop(sendsRest = false): void {
    if (sendsRest && this.hasBegun) this.#send();
    this.isOver = true;
    clearImmediate(this.#soon);
    clearTimeout(this.#silence);
    this.#resume?.();
  }

  async #whenReady(): Promise<void> {
    while ((this.#soon || this.#isFull) && !this.isOver) {
      await new Promise<void>((resolve) => {
        this.#resume = resolve;
      });
    }
  }

  #wantsBody(): boolean {
    return this.#res.req.method !== 'HEAD' && allowsBody(this.#res.statusCode);
  }

  #describe(): void {
    const res = this.#res;
    if (allowsBody(res.statusCode)) res.setHeader('content-type', this.#isText ? withUtf8(this.#type) : this.#type);
    if (!this.#isEventStream) return;
    if (!res.hasHeader('cache-control')) res.setHeader('cache-control', 'no-cache');
    // nginx keeps a proxied answer back until its buffer is full.
    res.setHeader('x-accel-buffering', 'no');
  }

  /** Writes the head if it is due, the text so far, and then these bytes. */
  #write(bytes?: Uint8Array): void {
    const res = this.#res;
    if (!this.#hasHead) {
      this.#describe();
      this.#hasHead = true;
      this.hasBegun = true;
      // This also makes `shallowEtag` stand aside.
      if (this.#wantsBody()) res.flushHeaders?.();
      else res.end();
    }
    // Other code, such as a time limit, may have ended it too.
    if (res.writableEnded || !this.#wantsBody()) this.#abandon();
    if (this.isOver) return;
    if (this.#text !== '' && res.write(this.#text) === false) this.#isFull = true;
    if (bytes && res.write(bytes) === false) this.#isFull = true;
    this.#text = '';
  }

  readonly #send = (): void => {
    this.#soon = undefined;
    if (this.isOver) return;
    try {
      this.#write();
      if (!this.isOver) flush(this.#res);
    } catch (error) {
      // Thrown from a timer, it would end the process.
      this.stop();
      this.#onAbandoned(error);
    }
    clearTimeout(this.#silence);
    if (this.#isEventStream && !this.isOver) this.#silence = setTimeout(this.#beat, HEARTBEAT_MS);
    this.#resume?.();
  };

  /** A comment keeps proxies from closing an idle connection. */
  readonly #beat = (): void => {
    if (this.#hasHead && !this.#isFull) this.#text += ':\n\n';
    this.#send();
  };

  readonly #abandon = (): void => {
    if (this.isOver) return;
    this.stop();
    this.#onAbandoned();
  };
}
