// Written by hand: body-parser knows two charsets and URLSearchParams one, and both turn invalid bytes into U+FFFD.

import { tooManyError } from '@restwell/internal/request-body/errors';
import { formCharset } from '@restwell/internal/request-body/formats';
import { charsetFromBom, decodeText, resolveCharset, sniffCharset } from '@restwell/internal/text-formats/charsets';
import type { Pair } from '@restwell/internal/text-formats/form-object';
import { eachPair, stripBom, unescapeAscii, unescapeBytes } from '@restwell/internal/text-formats/urlencoded';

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
