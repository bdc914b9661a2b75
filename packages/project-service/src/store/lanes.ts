/** Runs the work of each lane one after the other, in the order of its coming. Lanes do not wait for each other. */
export class Lanes {
  readonly #lastOf = new Map<string, Promise<unknown>>();

  run<Result>(lane: string, work: () => Promise<Result>): Promise<Result> {
    const result = this.#lastOf.get(lane)?.then(work) ?? work();
    const leave = () => this.#lastOf.get(lane) === last && this.#lastOf.delete(lane);
    const last: Promise<unknown> = result.then(leave, leave);
    this.#lastOf.set(lane, last);
    return result;
  }

  /** Resolves when all the work that has come so far is done. */
  async drained(): Promise<void> {
    await Promise.all(this.#lastOf.values());
  }
}
