// A multipart parser would cost far more than this search, and fail on a body that is cut at the limit.
import { parseParameters } from '@restwell/internal/media-types';
import type { FieldSink, Scan } from './scan-form.ts';

const BLANK_LINE = Buffer.from('\r\n\r\n');
/** The most that multer takes for the headers of one part. */
const MAX_HEAD = 16 * 1024;
const DISPOSITION = /\r\ncontent-disposition:[ \t]*form-data[ \t]*(;[^\r]*)/i;
const TYPE = /\r\ncontent-type:[ \t]*([^\r]*)/i;

/** Scans a `multipart/form-data` body (RFC 7578) for fields that are not files. */
export function multipartScanner(boundary: string, sink: FieldSink): Scan {
  const delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1');
  let bytes: Buffer = Buffer.alloc(0);

  /** Yields until the needle has arrived, and takes up the search where it left off. */
  function* find(needle: Buffer, from: number): Generator<void, number> {
    let start = from;
    for (;;) {
      const index = bytes.indexOf(needle, start);
      if (index !== -1) return index;
      start = Math.max(start, bytes.length - needle.length + 1);
      yield;
    }
  }

  function* parts(): Generator<void> {
    const opening = delimiter.subarray(2);
    let partStart = (yield* find(opening, 0)) + opening.length;
    for (;;) {
      const headEnd = yield* find(BLANK_LINE, partStart);
      if (headEnd - partStart > MAX_HEAD) return;
      const head = bytes.toString('utf8', partStart, headEnd).replace(/\r\n(?=[ \t])/g, '');
      if (head.startsWith('--')) return;
      // The blank line's own line break may begin the delimiter, when the value is empty.
      const valueEnd = yield* find(delimiter, headEnd + 2);
      report(head, bytes.subarray(headEnd + BLANK_LINE.length, valueEnd), sink);
      partStart = valueEnd + delimiter.length;
    }
  }

  const progress = parts();
  return (arrived) => {
    bytes = arrived;
    progress.next();
  };
}

function report(head: string, value: Buffer, sink: FieldSink): void {
  const disposition = parseParameters(DISPOSITION.exec(head)?.[1] ?? '');
  const name = disposition.get('name');
  if (name === undefined || !sink.wants(name)) return;
  const type = TYPE.exec(head)?.[1] ?? '';
  // What multer takes for a file, so that the same field is seen before and after it.
  const isFile =
    disposition.has('filename') || disposition.has('filename*') || /^application\/octet-stream/i.test(type);
  if (!isFile) sink.take(name, value, parseParameters(type).get('charset'));
}
