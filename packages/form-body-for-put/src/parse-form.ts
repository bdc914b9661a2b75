// Written by hand: body-parser knows two charsets and URLSearchParams one, and both turn invalid bytes into U+FFFD.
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
  const detected = charsetFromBom(body) ?? (label && isUtf16(resolveCharset(label)) ? sniffCharset(body) : undefined);
  const bytes = detected && isUtf16(detected) ? Buffer.from(decodeText(body, detected)) : body;

  const pairs: Pair[] = [];
  let charsetField: string | undefined;
  eachPair(stripBom(bytes.toString('latin1')), (name, value) => {
    if (pairs.length === fieldLimit) throw tooManyError('fields', fieldLimit);
    if (name === '_charset_') charsetField ??= unescapeBytes(value).toString('latin1').trim();
    pairs.push([name, value]);
  });

  const charset = formCharset(detected || label || charsetField || fallback);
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
