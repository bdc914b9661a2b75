// body-parser's form parser knows two charsets and turns bad bytes into U+FFFD, as URLSearchParams does with one.
import {
  charsetNamed,
  decodeText,
  eachPair,
  evidentCharset,
  markedCharset,
  type Pair,
  unescapeAscii,
  unescapeBytes,
  withoutUtf8Mark,
} from '@restwell/internal/text-formats';
import createError from 'http-errors';

/**
 * The fields of an urlencoded body, in order. The charset is that of a byte-order mark, else `label`, else the
 * `_charset_` field's, else `fallback`.
 */
export function parseForm(body: Buffer, label: string | undefined, fallback: string, fieldLimit: number): Pair[] {
  const marked = markedCharset(body) ?? (label && isUtf16(charsetNamed(label)) ? evidentCharset(body) : undefined);
  const bytes = marked && isUtf16(marked) ? Buffer.from(decodeText(body, marked)) : body;

  const pairs: Pair[] = [];
  let named: string | undefined;
  eachPair(withoutUtf8Mark(bytes.toString('latin1')), (name, value) => {
    if (pairs.length === fieldLimit) throw tooMany(fieldLimit);
    if (name === '_charset_') named ??= unescapeBytes(value).toString('latin1').trim();
    pairs.push([name, value]);
  });

  const declared = charsetNamed(marked || label || named || fallback);
  // Escapes cannot stand for UTF-16, so browsers send UTF-8 in its place (WHATWG Encoding, "get an output encoding").
  const charset = isUtf16(declared) ? 'utf-8' : declared;
  for (const pair of pairs) {
    pair[0] = decode(pair[0], charset);
    pair[1] = decode(pair[1], charset);
  }
  return pairs;
}

function isUtf16(charset: string): boolean {
  return charset === 'utf-16le' || charset === 'utf-16be';
}

function decode(escaped: string, charset: string): string {
  return (charset === 'utf-8' ? unescapeAscii(escaped) : undefined) ?? decodeText(unescapeBytes(escaped), charset);
}

function tooMany(limit: number): Error {
  return createError(413, `The form has more than ${limit} fields. Send fewer.`, { type: 'parameters.too.many' });
}
