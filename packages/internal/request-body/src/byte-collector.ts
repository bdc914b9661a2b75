const EMPTY = Buffer.alloc(0);

/**
 * Gathers chunks into one buffer that doubles as it fills. A list of chunks would not be bounded by a byte limit:
 * a megabyte sent one byte at a time is a million Buffer objects.
 */
export class ByteCollector {
  #room: Buffer = EMPTY;
  length = 0;

  /** The first chunk is kept as it is, since most bodies have only one. It must not change afterwards. */
  add(chunk: Buffer): void {
    const length = this.length + chunk.length;
    if (this.length === 0) {
      this.#room = chunk;
    } else {
      if (length > this.#room.length) {
        const larger = Buffer.allocUnsafe(Math.max(length, this.length * 2));
        this.#room.copy(larger, 0, 0, this.length);
        this.#room = larger;
      }
      this.#room.set(chunk, this.length);
    }
    this.length = length;
  }

  /** All that was added so far. */
  bytes(): Buffer {
    return this.length === this.#room.length ? this.#room : this.#room.subarray(0, this.length);
  }
}
