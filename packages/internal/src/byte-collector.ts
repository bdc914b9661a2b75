import type { Readable } from 'node:stream';

const EMPTY = Buffer.alloc(0);

/**
 * Collects chunks into one buffer that doubles as it fills. A list of chunks would not be bounded by a byte limit:
 * a megabyte sent one byte at a time is a million Buffer objects.
 */
export class ByteCollector {
  #buffer: Buffer = EMPTY;
  length = 0;

  /** The first chunk is kept as it is, since most bodies have only one. It must not change afterwards. */
  add(chunk: Buffer): void {
    const length = this.length + chunk.length;
    if (this.length === 0) {
      this.#buffer = chunk;
    } else {
      if (length > this.#buffer.length) {
        const larger = Buffer.allocUnsafe(Math.max(length, this.length * 2));
        this.#buffer.copy(larger, 0, 0, this.length);
        this.#buffer = larger;
      }
      this.#buffer.set(chunk, this.length);
    }
    this.length = length;
  }

  /** All the bytes that were added so far. */
  bytes(): Buffer {
    return this.length === this.#buffer.length ? this.#buffer : this.#buffer.subarray(0, this.length);
  }
}

/** The bytes of a stream's chunk, which is a string after `setEncoding`. */
export function chunkToBytes(chunk: Buffer | string, stream: Readable): Buffer {
  return typeof chunk === 'string' ? Buffer.from(chunk, stream.readableEncoding ?? undefined) : chunk;
}
