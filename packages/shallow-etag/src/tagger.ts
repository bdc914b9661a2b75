import { hash } from 'node:crypto';
import etag from 'etag';

/** Gives the `ETag` of a body. A string stands for its UTF-8 bytes, and `declared` is the `Content-Length`, if any. */
export type Tagger = (body: string | Buffer, declared?: unknown) => string;

const SMALL = 64 * 1024;

/** The tag that `etag` gives. For a small body its `createHash` costs more than the hashing, so that takes one call. */
function defaultTag(body: string | Buffer, declared?: unknown): string {
  if (body.length > SMALL) return etag(body);
  return `"${lengthOf(body, declared).toString(16)}-${hash('sha1', body, 'base64').slice(0, 27)}"`;
}

/** Counting a string's bytes takes as long as hashing them, and whoever declared the length has done it. */
function lengthOf(body: string | Buffer, declared: unknown): number {
  const length = Number(declared);
  return typeof body === 'string' && Number.isInteger(length) && length >= body.length
    ? length
    : Buffer.byteLength(body);
}

export function tagger(generate: ((body: Buffer) => string) | undefined, weak: boolean): Tagger {
  const tagOf: Tagger = generate
    ? (body) => quoted(generate(typeof body === 'string' ? Buffer.from(body) : body))
    : defaultTag;
  return weak ? (body, declared) => tagOf(body, declared).replace(/^(?:W\/)?/, 'W/') : tagOf;
}

function quoted(tag: unknown): string {
  const whole = typeof tag === 'string' && !tag.endsWith('"') ? `"${tag}"` : tag;
  if (typeof whole === 'string' && /^(?:W\/)?"[ !#-~\x80-\xff]*"$/.test(whole)) return whole;
  throw new TypeError('shallowEtag: "generate" must return a string of printable characters, with no quote inside');
}
