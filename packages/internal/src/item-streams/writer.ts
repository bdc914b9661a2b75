import type { Response } from 'express';
import { flushBody, flushHeaders, isClientGone, onResponseClose } from '../hosts/response.ts';
import { withUtf8 } from '../media-types/media-type.ts';
import { allowsBody } from '../response.ts';

/** How long an event stream's headers wait for the first item, so that an early error still gets its own status. */
export const HEADERS_DELAY_MS = 800;

/** Items that are ready together go out in one write, of about this many characters and no older than this. */
const BATCH_SIZE = 16_384;
const BATCH_MS = 20;
const HEARTBEAT_MS = 15_000;

/** Writes encoded items to a response in batches. A batch is sent as soon as the source has to wait. */
export class ItemStreamWriter {
  /** Whether the writer takes no more items: the client has left or wants no body, or the response has ended. */
  isClosed = false;
  readonly #res: Response;
  readonly #type: string;
  readonly #isEventStream: boolean;
  readonly #onAbandoned: (error?: unknown) => void;
  /** Whether an item has been added, or the headers have been sent without one. */
  #hasBegun = false;
  #isText = true;
  #hasSentHeaders = false;
  #isFull = false;
  #pendingText = '';
  #batchSize = 0;
  #batchStart = 0;
  #batchTimer: NodeJS.Immediate | undefined;
  #heartbeatTimer: NodeJS.Timeout | undefined;
  #resume: (() => void) | undefined;

  /** `onAbandoned` is called if the writer closes before `end` or `stop`. It gets the error of a write that failed. */
  constructor(res: Response, type: string, isEventStream: boolean, onAbandoned: (error?: unknown) => void) {
    this.#res = res;
    this.#type = type;
    this.#isEventStream = isEventStream;
    this.#onAbandoned = onAbandoned;
    if (isEventStream) this.#heartbeatTimer = setTimeout(this.#heartbeat, HEADERS_DELAY_MS);
    // One listener serves throughout, because `compression` moves it to its zlib stream, where it cannot be removed.
    res.on('drain', () => {
      this.#isFull = false;
      this.#resume?.();
    });
    if (isClientGone(res)) this.#abandon();
    else onResponseClose(res, this.#abandon);
  }

  /** Returns a promise when the source must wait, either for the client or to let the process serve other requests. */
  add(chunk: string | Uint8Array): Promise<void> | undefined {
    if (!this.#hasBegun) this.#isText = typeof chunk === 'string';
    this.#hasBegun = true;
    if (typeof chunk === 'string') this.#pendingText += chunk;
    else this.#write(chunk);
    if (!this.#batchTimer) {
      this.#batchTimer = setImmediate(this.#sendBatch);
      this.#batchStart = Date.now();
      this.#batchSize = 0;
    }
    this.#batchSize += chunk.length;
    const isDue = this.#batchSize >= BATCH_SIZE || Date.now() - this.#batchStart >= BATCH_MS;
    if (this.isClosed || !(isDue || this.#isFull || !this.#wantsBody())) return undefined;
    return this.#whenReady();
  }

  /** A body that is complete before its first write is sent in one piece, so that it gets a length and an ETag. */
  end(last: string): void {
    if (!this.#hasSentHeaders) this.#setHeaders();
    this.stop();
    this.#res.end(this.#wantsBody() ? this.#pendingText + last : undefined);
  }

  /** Takes no more items, and leaves the response open. */
  stop(sendsPending = false): void {
    if (sendsPending && this.#hasBegun) this.#sendBatch();
    this.isClosed = true;
    clearImmediate(this.#batchTimer);
    clearTimeout(this.#heartbeatTimer);
    this.#resume?.();
  }

  async #whenReady(): Promise<void> {
    while ((this.#batchTimer || this.#isFull) && !this.isClosed) {
      await new Promise<void>((resolve) => {
        this.#resume = resolve;
      });
    }
  }

  #wantsBody(): boolean {
    return this.#res.req.method !== 'HEAD' && allowsBody(this.#res.statusCode);
  }

  #setHeaders(): void {
    const res = this.#res;
    if (allowsBody(res.statusCode)) res.setHeader('content-type', this.#isText ? withUtf8(this.#type) : this.#type);
    if (!this.#isEventStream) return;
    if (!res.hasHeader('cache-control')) res.setHeader('cache-control', 'no-cache');
    // nginx holds a proxied response back until its buffer is full.
    res.setHeader('x-accel-buffering', 'no');
  }

  /** Writes the headers if they are still unsent, then the pending text, then these bytes. */
  #write(bytes?: Uint8Array): void {
    const res = this.#res;
    if (!this.#hasSentHeaders) {
      this.#setHeaders();
      this.#hasSentHeaders = true;
      this.#hasBegun = true;
      // Flushing also stops `shallowEtag` from buffering the body.
      if (this.#wantsBody()) flushHeaders(res);
      else res.end();
    }
    // Other code, such as a timeout middleware, may have ended the response.
    if (res.writableEnded || !this.#wantsBody()) this.#abandon();
    if (this.isClosed) return;
    if (this.#pendingText !== '' && res.write(this.#pendingText) === false) this.#isFull = true;
    if (bytes && res.write(bytes) === false) this.#isFull = true;
    this.#pendingText = '';
  }

  readonly #sendBatch = (): void => {
    this.#batchTimer = undefined;
    if (this.isClosed) return;
    try {
      this.#write();
      if (!this.isClosed) flushBody(this.#res);
    } catch (error) {
      // This runs in a timer, where a throw would end the process.
      this.stop();
      this.#onAbandoned(error);
    }
    clearTimeout(this.#heartbeatTimer);
    if (this.#isEventStream && !this.isClosed) this.#heartbeatTimer = setTimeout(this.#heartbeat, HEARTBEAT_MS);
    this.#resume?.();
  };

  /** A comment keeps proxies from closing an idle connection. */
  readonly #heartbeat = (): void => {
    if (this.#hasSentHeaders && !this.#isFull) this.#pendingText += ':\n\n';
    this.#sendBatch();
  };

  readonly #abandon = (): void => {
    if (this.isClosed) return;
    this.stop();
    this.#onAbandoned();
  };
}
