import type { Response } from 'express';
import createError from 'http-errors';

const WAIT_TIMEOUT_MS = 5000;
const MAX_WAITING = 100;
const STALL_TIMEOUT_MS = 30_000;

interface Waiter {
  amount: number;
  grant(): void;
}

/** A counting semaphore for open requests, so that together they cannot fill the heap. */
export class Semaphore {
  readonly #workload: string;
  readonly #waiting = new Set<Waiter>();
  #available: number;

  /** `workload` names the requests in the message of a 503, such as "reports". */
  constructor(size: number, workload: string) {
    this.#available = size;
    this.#workload = workload;
  }

  /** Holds `amount` until `res` closes. Waits in line for up to five seconds, then rejects with a 503. */
  async acquire(amount: number, res: Response): Promise<void> {
    if (res.closed || this.#waiting.size >= MAX_WAITING) throw this.#busyError();
    const mustWait = this.#waiting.size > 0 || amount > this.#available;
    if (!mustWait) return this.#hold(amount, res);

    await new Promise<void>((resolve, reject) => {
      const stopWaiting = () => {
        clearTimeout(timer);
        this.#waiting.delete(waiter);
        res.off('close', giveUp);
      };
      const giveUp = () => {
        stopWaiting();
        reject(this.#busyError());
        this.#grantWaiting();
      };
      const grant = () => {
        stopWaiting();
        this.#hold(amount, res);
        resolve();
      };
      const waiter = { amount, grant };
      const timer = setTimeout(giveUp, WAIT_TIMEOUT_MS);
      this.#waiting.add(waiter);
      res.once('close', giveUp);
    });
  }

  /** Holds one slot for a long response. A client that stops reading is disconnected, which frees the slot. */
  async acquireSlot(res: Response): Promise<void> {
    await this.acquire(1, res);
    // Under HTTP/1.0 a normal close marks the end of the body, so half a response would look complete.
    res.setTimeout(STALL_TIMEOUT_MS, () => res.socket?.resetAndDestroy());
  }

  #hold(amount: number, res: Response): void {
    this.#available -= amount;
    res.once('close', () => {
      this.#available += amount;
      this.#grantWaiting();
    });
  }

  #grantWaiting(): void {
    for (const waiter of this.#waiting) {
      if (waiter.amount > this.#available) return;
      waiter.grant();
    }
  }

  #busyError(): Error {
    const message = `The service has too many ${this.#workload} at once. Try again in a few seconds.`;
    return createError(503, message, { type: 'service.busy', expose: true, headers: { 'Retry-After': '5' } });
  }
}
