// body-parser's form parser knows two charsets and turns bad bytes into U+FFFD, as URLSearchParams does with one.
import { formCharset, tooManyError } from '@restwell/internal/request-body';
import {
  charsetFromBom,
  decodeText,
  eachPair,
  type Pair,
  resolveCharset,
  sniffCharset,
  stripBom,
  unescapeAscii,
  unescapeBytes,
} from '@restwell/internal/text-formats';

/**
 * The fields of an urlencoded body, in order. The charset is that of a byte-order mark, else `label`, else the
 * `_charset_` field's, else `fallback`.
 */
export function parseForm(body: Buffer, label: string | undefined, fallback: string, fieldLimit: number): Pair[] {
  const marked = charsetFromBom(body) ?? (label && isUtf16(resolveCharset(label)) ? sniffCharset(body) : undefined);
  const bytes = marked && isUtf16(marked) ? Buffer.from(decodeText(body, marked)) : body;

  const pairs: Pair[] = [];
  let named: string | undefined;
  eachPair(stripBom(bytes.toString('latin1')), (name, value) => {
    if (pairs.length === fieldLimit) throw tooManyError('fields', fieldLimit);
    if (name === '_charset_') named ??= unescapeBytes(value).toString('latin1').trim();
    pairs.push([name, value]);
  });

  const charset = formCharset(marked || label || named || fallback);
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
