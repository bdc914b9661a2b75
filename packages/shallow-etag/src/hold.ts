import type { ServerResponse } from 'node:http';
import { isMock, sealHeaders } from '@restwell/internal/hosts';
import { ByteCollector } from '@restwell/internal/request-body';

/** Keeps back a response's head and first bytes, while to all other code the head has been written. */
export class Hold {
  readonly body: ByteCollector = new ByteCollector();
  /** Whether every piece was a string in UTF-8. */
  isText = true;
  readonly #res: ServerResponse;
  readonly #unseal: (res: ServerResponse) => void;
  readonly #status: number;
  readonly #giveUp: () => void;
  #timer: NodeJS.Timeout | undefined;

  /** `giveUp` is called when the wait is over or the client has gone. */
  constructor(res: ServerResponse, giveUp: () => void) {
    this.#res = res;
    this.#status = res.statusCode;
    this.#giveUp = () => {
      try {
        giveUp();
      } catch (error) {
        // Without the hold this would have been thrown to the handler. From a timer it would end the process.
        res.destroy(error as Error);
      }
    };
    this.#unseal = sealHeaders(res);
    res.on('close', this.#giveUp);
  }

  /** Keeps a copy, as the writer may reuse its buffer. The wait begins with the first. */
  add(bytes: Buffer, holdMs: number): void {
    this.body.add(this.body.length === 0 ? Buffer.from(bytes) : bytes);
    if (holdMs !== Infinity) this.#timer ??= setTimeout(this.#giveUp, holdMs);
  }

  /** What is held, for passing on. A mock response keeps text apart from bytes, so there text stays text. */
  content(): Buffer | string {
    return this.isText && isMock(this.#res.req) ? this.body.bytes().toString() : this.body.bytes();
  }

  /** Opens the head again, as it stood when it was written. */
  lift(): void {
    clearTimeout(this.#timer);
    this.#res.removeListener('close', this.#giveUp);
    this.#unseal(this.#res);
    this.#res.statusCode = this.#status;
  }
}
