import { FORM_PAIRS, type RequestFlags } from '@restwell/internal/hosts/layout';
import { isBodyRead } from '@restwell/internal/hosts/request';
import { parseMediaType } from '@restwell/internal/media-types/media-type';
import { boolean, validateOptions } from '@restwell/internal/options';
import { bodyReader } from '@restwell/internal/request-body/body-reader';
import { tooManyError } from '@restwell/internal/request-body/errors';
import { FORM_RULES, formReading, type Pair } from '@restwell/internal/request-body/form';
import {
  charsetFromBom,
  decodeText,
  resolveAsciiCharset,
  resolveCharset,
  sniffCharset,
} from '@restwell/internal/text-formats/charsets';
import {
  eachPair,
  FORM_TYPE,
  stripBom,
  unescapeAscii,
  unescapeBytes,
} from '@restwell/internal/text-formats/urlencoded';
import type { Request, RequestHandler } from 'express';

declare global {
  namespace Express {
    interface Request {
      /** The body's bytes after decompression, if its parser has the option `keepRaw`. */
      rawBody?: Buffer | undefined;
    }
  }
}

export interface FormBodyForPutOptions {
  /** The methods whose forms are parsed. Default: POST, PUT, PATCH and DELETE. */
  methods?: readonly string[] | undefined;
  /** The charset of a form that names none. Default: `'utf-8'`. */
  charset?: string | undefined;
  /** Whether `a[b]` gives an object and `a[]` an array. Default: false. */
  nested?: boolean | undefined;
  /** The most fields in a form. Default: 10000. */
  fieldLimit?: number | undefined;
  /** The most pairs of brackets in a nested name: at most 1000, or `Infinity` for that. Default: 32. */
  depth?: number | undefined;
  /** The largest body, after decompression. Default: `'1mb'`. */
  limit?: number | string | undefined;
  /** Whether the bytes are kept in `req.rawBody`. Default: false. */
  keepRaw?: boolean | undefined;
}

/**
 * Parses an `application/x-www-form-urlencoded` body into `req.body`, on PUT, PATCH and DELETE as on POST.
 *
 * @example
 * ```ts
 * import { formBodyForPut } from '@restwell/form-body-for-put';
 * import express from 'express';
 *
 * const app = express();
 * app.use(formBodyForPut());
 * app.put('/profile', (req, res) => {
 *   res.json(req.body); // name=Ada gives { name: 'Ada' }
 * });
 * ```
 */
export function formBodyForPut(options: FormBodyForPutOptions = {}): RequestHandler {
  validateOptions('formBodyForPut', options, { ...FORM_RULES, keepRaw: boolean });
  const { methods, charset, fieldLimit, toBody } = formReading(options);

  const read = bodyReader(options, (bytes, req: Request & RequestFlags) => {
    const label = parseMediaType(req.headers['content-type'] ?? '')?.parameters.get('charset');
    const pairs = parseForm(bytes, label, charset, fieldLimit);
    req[FORM_PAIRS] = pairs;
    return toBody(pairs);
  });

  return function formBodyForPut(req, res, next) {
    const type = req.headers['content-type'];
    const isForm = type !== undefined && parseMediaType(type)?.essence === FORM_TYPE;
    if (isForm && methods.has(req.method) && !isBodyRead(req)) read(req, res, next);
    else next();
  };
}

/**
 * The fields of an urlencoded body, in order. The charset is that of a byte-order mark, else `label`, else the
 * `_charset_` field's, else `fallback`. body-parser knows only two charsets and URLSearchParams one, and both turn
 * invalid bytes into U+FFFD.
 */
function parseForm(body: Buffer, label: string | undefined, fallback: string, fieldLimit: number): Pair[] {
  const detected = charsetFromBom(body) ?? (label && isUtf16(resolveCharset(label)) ? sniffCharset(body) : undefined);
  const bytes = detected && isUtf16(detected) ? Buffer.from(decodeText(body, detected)) : body;

  const pairs: Pair[] = [];
  let charsetField: string | undefined;
  eachPair(stripBom(bytes.toString('latin1')), (name, value) => {
    if (pairs.length === fieldLimit) throw tooManyError('fields', fieldLimit);
    if (name === '_charset_') charsetField ??= unescapeBytes(value).toString('latin1').trim();
    pairs.push([name, value]);
  });

  const charset = resolveAsciiCharset(detected || label || charsetField || fallback);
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
