/** Runs the jobs that share a key one at a time, in order of arrival. Jobs with different keys run concurrently. */
export class KeyedQueue {
  readonly #tails = new Map<string, Promise<unknown>>();

  run<Result>(key: string, job: () => Promise<Result>): Promise<Result> {
    const result = this.#tails.get(key)?.then(job) ?? job();
    const cleanUp = () => this.#tails.get(key) === last && this.#tails.delete(key);
    const last: Promise<unknown> = result.then(cleanUp, cleanUp);
    this.#tails.set(key, last);
    return result;
  }

  /** Resolves when every job queued so far has finished. */
  async drained(): Promise<void> {
    await Promise.all(this.#tails.values());
  }
}
