import { isAscii } from 'node:buffer';
import type { FieldSink } from './scan-form.ts';

/** Turns a value that is not ASCII into text. It may throw. */
export type Decode = (bytes: Buffer, charset: string) => string;

interface Found {
  readonly bytes: Buffer;
  readonly charset: string | undefined;
}

const CHARSET_FIELD = '_charset_';

/** Keeps the first value of each wanted field, and the `_charset_` that a value may need. */
export class FieldSearch implements FieldSink {
  readonly names: readonly string[];
  readonly #found: (Found | undefined)[] = [];
  #missing: number;
  #charset: string | undefined;
  #needsCharset = false;

  constructor(names: readonly string[], charset: string | undefined) {
    this.names = names;
    this.#missing = names.length;
    this.#charset = charset;
  }

  wants(name: string): boolean {
    if (name === CHARSET_FIELD) return this.#charset === undefined;
    const index = this.names.indexOf(name);
    return index !== -1 && this.#found[index] === undefined;
  }

  take(name: string, bytes: Buffer, charset?: string): void {
    if (name === CHARSET_FIELD) {
      this.#charset = bytes.toString('latin1').trim();
      return;
    }
    this.#found[this.names.indexOf(name)] = { bytes, charset };
    this.#missing--;
    this.#needsCharset ||= charset === undefined && !isAscii(bytes);
  }

  /** Whether nothing later in the body can change the values. */
  isSettled(): boolean {
    return this.#missing === 0 && (this.#charset !== undefined || !this.#needsCharset);
  }

  /** The values, in the order of the names. */
  values(decode: Decode): (string | undefined)[] {
    return this.#found.map(
      (found) =>
        found &&
        (isAscii(found.bytes)
          ? found.bytes.toString()
          : decode(found.bytes, found.charset || this.#charset || 'utf-8')),
    );
  }
}
