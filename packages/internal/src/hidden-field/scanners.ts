// Finds named fields in the bytes of a form. A full parser would cost far more, and fail on a body that is cut off.
import { isAscii } from 'node:buffer';
import { parseParameters } from '../media-types/media-type.ts';
import { eachPair, stripBom, unescapeAscii, unescapeBytes } from '../text-formats/urlencoded.ts';

/** Gets the start of a body, longer at each call, and reports each field once, when all of the field is there. */
export type Scan = (bytes: Buffer, ended: boolean) => void;

/** Decodes a value that is not ASCII. It may throw. */
export type Decode = (bytes: Buffer, charset: string) => string;

const CHARSET_FIELD = '_charset_';

/** Keeps the first value of each wanted field, and the form's `_charset_`, which a value may need. */
export class FieldSearch {
  readonly names: readonly string[];
  readonly #found: ({ bytes: Buffer; charset: string | undefined } | undefined)[] = [];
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

  add(name: string, bytes: Buffer, charset?: string): void {
    if (name === CHARSET_FIELD) {
      this.#charset = bytes.toString('latin1').trim();
      return;
    }
    this.#found[this.names.indexOf(name)] = { bytes, charset };
    this.#missing--;
    this.#needsCharset ||= charset === undefined && !isAscii(bytes);
  }

  /** Whether nothing later in the body can change the values. */
  isDone(): boolean {
    return this.#missing === 0 && (this.#charset !== undefined || !this.#needsCharset);
  }

  /** The values, in the order of the names. */
  values(decode: Decode): (string | undefined)[] {
    return this.#found.map((found) => {
      if (!found || isAscii(found.bytes)) return found?.bytes.toString();
      return decode(found.bytes, found.charset || this.#charset || 'utf-8');
    });
  }
}

const AMPERSAND = 0x26;

export function urlencodedScanner(search: FieldSearch): Scan {
  let start = 0;
  let searched = 0;

  function onPair(escapedName: string, value: string): void {
    const name = unescapeAscii(escapedName) ?? unescapeBytes(escapedName).toString();
    if (search.wants(name)) search.add(name, unescapeBytes(value));
  }

  return (bytes, ended) => {
    // Only new bytes are searched, which keeps the cost linear however small the packets are.
    const end = ended ? bytes.length : bytes.includes(AMPERSAND, searched) ? bytes.lastIndexOf(AMPERSAND) + 1 : start;
    searched = bytes.length;
    if (end === start) return;
    const text = bytes.toString('latin1', start, end);
    eachPair(start === 0 ? stripBom(text) : text, onPair);
    start = end;
  };
}

/**
 * The first value of each name in a whole urlencoded form, or `undefined` if a charset is needed. Skipping the scanner
 * saves 4% of a small request with `_method`.
 */
export function findAsciiValues(text: string, names: readonly string[]): (string | undefined)[] | undefined {
  const values: (string | undefined)[] = [];
  let needsCharset = false;
  eachPair(text, (escapedName, value) => {
    const name = unescapeAscii(escapedName);
    const index = name === undefined ? -1 : names.indexOf(name);
    if (index !== -1) values[index] ??= unescapeAscii(value);
    needsCharset ||= name === undefined || (index !== -1 && values[index] === undefined);
  });
  return needsCharset ? undefined : values;
}

const BLANK_LINE = Buffer.from('\r\n\r\n');
/** The most that multer accepts for the headers of one part. */
const MAX_HEADER_BYTES = 16 * 1024;
/** Only spaces and tabs may follow a boundary on its line. The closing boundary, with its `--`, does not match. */
const REST_OF_BOUNDARY_LINE = /^[ \t]*(?:\r\n|$)/;
const DISPOSITION = /\r\ncontent-disposition:[ \t]*form-data[ \t]*(;[^\r]*)/i;
const CONTENT_TYPE = /\r\ncontent-type:[ \t]*([^\r]*)/i;

/** Scans a `multipart/form-data` body (RFC 7578) for fields that are not files, split as `multipartBody` splits it. */
export function multipartScanner(boundary: string, search: FieldSearch): Scan {
  const delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1');
  let bytes: Buffer = Buffer.alloc(0);

  /** Yields until the needle has arrived, and each time resumes the search where it stopped. */
  function* find(needle: Buffer, from: number): Generator<void, number> {
    let start = from;
    for (;;) {
      const index = bytes.indexOf(needle, start);
      if (index !== -1) return index;
      start = Math.max(start, bytes.length - needle.length + 1);
      yield;
    }
  }

  /** A boundary counts only at the start of a line (RFC 2046, section 5.1.1), so a preamble may mention it. */
  function* findFirstPart(): Generator<void, number> {
    const opening = delimiter.subarray(2);
    const index = yield* find(opening, 0);
    const startsBody = index <= 3 && stripBom(bytes.toString('latin1', 0, index)) === '';
    if (startsBody) return index + opening.length;
    const afterLineFeed = delimiter.subarray(1);
    return (yield* find(afterLineFeed, index - 1)) + afterLineFeed.length;
  }

  function* scanParts(): Generator<void> {
    let partStart = yield* findFirstPart();
    for (;;) {
      const headersEnd = yield* find(BLANK_LINE, partStart);
      if (headersEnd - partStart > MAX_HEADER_BYTES) return;
      const headers = bytes.toString('utf8', partStart, headersEnd);
      if (!REST_OF_BOUNDARY_LINE.test(headers)) return;
      // When the value is empty, the blank line's own line break may begin the delimiter.
      const valueEnd = yield* find(delimiter, headersEnd + 2);
      const unfolded = headers.replace(/\r\n(?=[ \t])/g, '');
      addPart(search, unfolded, bytes.subarray(headersEnd + BLANK_LINE.length, valueEnd));
      partStart = valueEnd + delimiter.length;
    }
  }

  const progress = scanParts();
  return (arrived) => {
    bytes = arrived;
    progress.next();
  };
}

function addPart(search: FieldSearch, headers: string, value: Buffer): void {
  const disposition = parseParameters(DISPOSITION.exec(headers)?.[1] ?? '');
  const name = disposition.get('name');
  if (name === undefined || !search.wants(name)) return;
  const type = CONTENT_TYPE.exec(headers)?.[1] ?? '';
  // This is multer's test for a file, so that the same field is found before multer and after it.
  const isFile =
    disposition.has('filename') || disposition.has('filename*') || /^application\/octet-stream/i.test(type);
  if (!isFile) search.add(name, value, parseParameters(type).get('charset'));
}
