// Written by hand: busboy loses a part's charset or its bad bytes, and @remix-run/multipart-parser cannot be loaded as CommonJS.
import { tooManyError } from '@restwell/internal/request-body/errors';
import { type PartHeaders, parsePartHeaders } from './part-headers.ts';

/** A part, and where its content lies in the body. */
export interface Part {
  readonly headers: PartHeaders;
  readonly start: number;
  readonly end: number;
}

type Counts = Record<'files' | 'fields', number>;

/** RFC 2046 allows 70. The bound keeps the search linear. */
const MAX_BOUNDARY = 256;
/** For the headers of one part. multer has the same limit. */
const MAX_HEADER_BYTES = 16 * 1024;
const DASH = 0x2d;
const BOM = /* @__PURE__ */ Buffer.from('\ufeff');

/**
 * Finds the parts of a body (RFC 2046, section 5.1.1) while it arrives, and throws as soon as it must be rejected.
 * The search is a generator, which yields whenever it needs more bytes.
 */
export class PartSplitter {
  readonly #boundary: string;
  readonly #limits: Counts;
  readonly #counts: Counts = { files: 0, fields: 0 };
  readonly #parts: Part[] = [];
  readonly #progress = this.#walk();
  #bytes: Buffer = Buffer.alloc(0);
  #isClosed = false;
  #isOpened = false;

  constructor(boundary: string, limits: Counts) {
    this.#boundary = boundary;
    this.#limits = limits;
  }

  /** Takes all the bytes that have arrived so far, and continues the search. */
  advance(arrived: Buffer): void {
    this.#bytes = arrived;
    this.#progress.next();
  }

  /** The parts of the whole body. */
  split(body: Buffer): readonly Part[] {
    this.advance(body);
    if (this.#isClosed) return this.#parts;
    throw new SyntaxError(
      this.#isOpened
        ? 'The form ends before its closing boundary. Send all of it, with CRLF at the end of each line.'
        : 'The body does not have the boundary that Content-Type names. Let the client set that header.',
    );
  }

  *#walk(): Generator<void> {
    if (this.#boundary === '' || this.#boundary.length > MAX_BOUNDARY) {
      throw new SyntaxError(
        `Content-Type needs a boundary of 1 to ${MAX_BOUNDARY} characters. Let the client set that header.`,
      );
    }
    const delimiter = Buffer.from(`\r\n--${this.#boundary}`, 'latin1');
    const afterLf = delimiter.subarray(1);
    const blankLine = Buffer.from('\r\n\r\n');
    let at = yield* this.#skipPreamble(afterLf);
    this.#isOpened = true;

    while (!(yield* this.#closesAt(at))) {
      const headersEnd = yield* this.#find(blankLine, at, at + MAX_HEADER_BYTES);
      if (headersEnd === -1)
        throw new SyntaxError(`The headers of a part are longer than ${MAX_HEADER_BYTES} bytes. Send less.`);
      const headers = parsePartHeaders(this.#bytes.subarray(at, headersEnd));
      const start = headersEnd + blankLine.length;
      // A file input that was left blank sends a file with no name and no content.
      const mayBeBlank = headers.filename === '';
      if (!mayBeBlank) this.#count(headers.filename === undefined ? 'fields' : 'files');
      // The blank line's own line break may begin the delimiter, when there is no content.
      const isBlank = mayBeBlank && (yield* this.#find(delimiter, start - 2, start)) !== -1;
      if (mayBeBlank && !isBlank) this.#count('files');
      const end = yield* this.#find(delimiter, start - 2);
      rejectBareLf(this.#bytes.subarray(start, end), afterLf);
      if (!isBlank) this.#parts.push({ headers, start, end: Math.max(start, end) });
      at = end + delimiter.length;
    }
    this.#isClosed = true;
    // Any text may follow the closing boundary, but ignoring a whole part there would lose input.
    yield* this.#find(Buffer.concat([afterLf, Buffer.from('\r\n')]), at);
    throw new SyntaxError('A part follows the closing boundary. End only the last boundary with "--".');
  }

  /** Returns the offset after the first boundary that starts a line. */
  *#skipPreamble(afterLf: Buffer): Generator<void, number> {
    const boundary = afterLf.subarray(1);
    const first = yield* this.#find(boundary, 0);
    const startsBody = first === 0 || BOM.equals(this.#bytes.subarray(0, first));
    return startsBody ? first + boundary.length : (yield* this.#find(afterLf, first - 1)) + afterLf.length;
  }

  /** Waits for the needle and returns its offset, or -1 once it cannot start at or before `last`. */
  *#find(needle: Buffer, from: number, last = Number.POSITIVE_INFINITY): Generator<void, number> {
    for (let start = from; ; ) {
      const index = this.#bytes.indexOf(needle, start);
      if (index !== -1) return index <= last ? index : -1;
      start = Math.max(start, this.#bytes.length - needle.length + 1);
      if (start > last) return -1;
      yield;
    }
  }

  *#closesAt(at: number): Generator<void, boolean> {
    while (this.#bytes.length < at + 2) yield;
    return this.#bytes[at] === DASH && this.#bytes[at + 1] === DASH;
  }

  #count(kind: keyof Counts): void {
    if (++this.#counts[kind] > this.#limits[kind]) throw tooManyError(kind, this.#limits[kind]);
  }
}

/** A part whose boundary follows a bare LF would otherwise vanish into the content of the one before. */
function rejectBareLf(content: Buffer, afterLf: Buffer): void {
  for (let at = content.indexOf(afterLf); at !== -1; at = content.indexOf(afterLf, at + 1)) {
    const rest = at + afterLf.length;
    if (/^\r?\ncontent-/i.test(content.toString('latin1', rest, rest + 10))) {
      throw new SyntaxError('A boundary follows a line that ends with LF alone. End each line with CRLF.');
    }
  }
}
