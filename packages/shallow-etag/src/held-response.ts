import type { ServerResponse } from 'node:http';
import { ByteCollector } from '@restwell/internal/byte-collector';
import { acceptsTextAsBytes } from '@restwell/internal/hosts/mocks';
import { sealHeaders } from '@restwell/internal/hosts/response';

/** Holds back a streamed response's headers and buffers its body, while to all other code the headers look sent. */
export class HeldResponse {
  readonly body: ByteCollector = new ByteCollector();
  /** Whether every chunk was a string in UTF-8. */
  isText = true;
  readonly #res: ServerResponse;
  readonly #unsealHeaders: (res: ServerResponse) => void;
  readonly #status: number;
  readonly #giveUp: () => void;
  #timer: NodeJS.Timeout | undefined;

  /** `giveUp` is called when `holdMs` has passed or the client has left. */
  constructor(res: ServerResponse, giveUp: () => void) {
    this.#res = res;
    this.#status = res.statusCode;
    this.#giveUp = () => {
      try {
        giveUp();
      } catch (error) {
        // Unbuffered, the write would have thrown this to the handler. Thrown from a timer, it would end the process.
        res.destroy(error as Error);
      }
    };
    this.#unsealHeaders = sealHeaders(res);
    res.on('close', this.#giveUp);
  }

  /** Buffers a copy of a chunk, because the handler may reuse its buffer. The first chunk starts the timer. */
  add(bytes: Buffer, holdMs: number): void {
    this.body.add(this.body.length === 0 ? Buffer.from(bytes) : bytes);
    if (holdMs !== Infinity) this.#timer ??= setTimeout(this.#giveUp, holdMs);
  }

  /** The buffered body, as one chunk to write. */
  toChunk(): Buffer | string {
    return this.isText && !acceptsTextAsBytes(this.#res) ? this.body.bytes().toString() : this.body.bytes();
  }

  /** Makes the headers writable again, with the status that they had when the handler wrote them. */
  release(): void {
    clearTimeout(this.#timer);
    this.#res.removeListener('close', this.#giveUp);
    this.#unsealHeaders(this.#res);
    this.#res.statusCode = this.#status;
  }
}
