// busboy loses a part's charset or its bad bytes, and @remix-run/multipart-parser cannot be loaded as CommonJS.
import { tooManyError } from '@restwell/internal/request-body';
import { type PartHead, parseHead } from './part-head.ts';

/** A part, and where its content lies in the body. */
export interface Part {
  readonly head: PartHead;
  readonly start: number;
  readonly end: number;
}

type Counts = Record<'files' | 'fields', number>;

/** RFC 2046 allows 70. The bound keeps the search linear. */
const MAX_BOUNDARY = 256;
/** The most that multer takes for the headers of one part. */
const MAX_HEAD = 16 * 1024;
const DASH = 0x2d;
const CRLF = /* @__PURE__ */ Buffer.from('\r\n');

/** Finds the parts of a body (RFC 2046, section 5.1.1) while it grows, and throws as soon as it must be refused. */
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

  /** Takes all that has arrived so far, and goes on from where it stopped. */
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
    const opening = delimiter.subarray(2);
    const blankLine = Buffer.from('\r\n\r\n');
    let at = (yield* this.#find(opening, 0)) + opening.length;
    this.#isOpened = true;

    while (!(yield* this.#closesAt(at))) {
      const headEnd = yield* this.#find(blankLine, at, at + MAX_HEAD);
      if (headEnd === -1) throw new SyntaxError(`The headers of a part are longer than ${MAX_HEAD} bytes. Send less.`);
      const head = parseHead(this.#bytes.subarray(at, headEnd));
      const start = headEnd + blankLine.length;
      // A file input that was left blank sends a file with no name and no content.
      const mayBeBlank = head.filename === '';
      if (!mayBeBlank) this.#count(head.filename === undefined ? 'fields' : 'files');
      // The blank line's own line break may begin the delimiter, when there is no content.
      const isBlank = mayBeBlank && (yield* this.#find(delimiter, start - 2, start)) !== -1;
      if (mayBeBlank && !isBlank) this.#count('files');
      const end = yield* this.#find(delimiter, start - 2);
      checkLineEnds(this.#bytes.subarray(start, end), delimiter.subarray(1));
      if (!isBlank) this.#parts.push({ head, start, end: Math.max(start, end) });
      at = end + delimiter.length;
    }
    this.#isClosed = true;
    // Anything may follow the end, but a part there was meant to be read.
    yield* this.#find(Buffer.concat([opening, CRLF]), at);
    throw new SyntaxError('A part follows the closing boundary. End only the last boundary with "--".');
  }

  /** Waits for the needle, and gives its place, or -1 once it cannot begin by `last`. */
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
function checkLineEnds(content: Buffer, afterLf: Buffer): void {
  for (let at = content.indexOf(afterLf); at !== -1; at = content.indexOf(afterLf, at + 1)) {
    const rest = at + afterLf.length;
    if (/^\r?\ncontent-/i.test(content.toString('latin1', rest, rest + 10))) {
      throw new SyntaxError('A boundary follows a line that ends with LF alone. End each line with CRLF.');
    }
  }
}
