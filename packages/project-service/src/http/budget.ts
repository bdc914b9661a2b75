import type { Response } from 'express';
import createError from 'http-errors';

const PATIENCE_MS = 5000;
const MAX_WAITING = 100;
const STALL_MS = 30_000;

interface Claim {
  amount: number;
  grant(): void;
}

/** An amount that the open requests share, so that together they cannot fill the heap. */
export class Budget {
  readonly #what: string;
  readonly #waiting = new Set<Claim>();
  #left: number;

  /** `what` names the requests, for the message of a 503. */
  constructor(size: number, what: string) {
    this.#left = size;
    this.#what = what;
  }

  /** Takes an amount until `res` closes. It waits its turn for a while, and then rejects with a 503. */
  async take(amount: number, res: Response): Promise<void> {
    if (res.closed || this.#waiting.size >= MAX_WAITING) throw this.#busy();
    const mustWait = this.#waiting.size > 0 || amount > this.#left;
    if (!mustWait) return this.#hold(amount, res);

    await new Promise<void>((resolve, reject) => {
      const leave = () => {
        clearTimeout(timer);
        this.#waiting.delete(claim);
        res.off('close', giveUp);
      };
      const giveUp = () => {
        leave();
        reject(this.#busy());
        this.#admit();
      };
      const grant = () => {
        leave();
        this.#hold(amount, res);
        resolve();
      };
      const claim = { amount, grant };
      const timer = setTimeout(giveUp, PATIENCE_MS);
      this.#waiting.add(claim);
      res.once('close', giveUp);
    });
  }

  /** Takes one for a long answer. A reader who then stalls is cut off, and so gives it back. */
  async takeTurn(res: Response): Promise<void> {
    await this.take(1, res);
    res.setTimeout(STALL_MS, () => res.destroy());
  }

  #hold(amount: number, res: Response): void {
    this.#left -= amount;
    res.once('close', () => {
      this.#left += amount;
      this.#admit();
    });
  }

  #admit(): void {
    for (const claim of this.#waiting) {
      if (claim.amount > this.#left) return;
      claim.grant();
    }
  }

  #busy(): Error {
    const message = `The service has too many ${this.#what} at once. Try again in a few seconds.`;
    return createError(503, message, { type: 'service.busy', expose: true, headers: { 'Retry-After': '5' } });
  }
}
