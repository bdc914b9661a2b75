import type { ServerResponse } from 'node:http';
import { ByteCollector } from '@restwell/internal/request-body';

/** Node reads `_header` for `headersSent` and before every change to a header, and so does express-session. */
type WithHead = ServerResponse & { _header: string | null };

/** Keeps back a response's head and first bytes, while to all other code the head has been written. */
export class Hold {
  readonly body: ByteCollector = new ByteCollector();
  readonly #res: WithHead;
  readonly #status: number;
  readonly #giveUp: () => void;
  #timer: NodeJS.Timeout | undefined;

  /** `giveUp` is called when the wait is over or the client has gone. */
  constructor(res: ServerResponse, giveUp: () => void) {
    this.#res = res as WithHead;
    this.#status = res.statusCode;
    this.#giveUp = () => {
      try {
        giveUp();
      } catch (error) {
        // Without the hold this would have been thrown to the handler. From a timer it would end the process.
        res.destroy(error as Error);
      }
    };
    this.#res._header = '\r\n';
    res.on('close', this.#giveUp);
  }

  /** Keeps a copy, as the writer may reuse its buffer. The wait begins with the first. */
  add(bytes: Buffer, holdMs: number): void {
    this.body.add(this.body.length === 0 ? Buffer.from(bytes) : bytes);
    this.#timer ??= setTimeout(this.#giveUp, holdMs);
  }

  /** Opens the head again, as it stood when it was written. */
  lift(): void {
    clearTimeout(this.#timer);
    this.#res.off('close', this.#giveUp);
    this.#res._header = null;
    this.#res.statusCode = this.#status;
  }
}
