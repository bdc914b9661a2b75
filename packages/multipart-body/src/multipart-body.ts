import { FORM_PAIRS, type RequestFlags } from '@restwell/internal/hosts/layout';
import { isBodyRead } from '@restwell/internal/hosts/request';
import { parseMediaType, parseParameters } from '@restwell/internal/media-types/media-type';
import { limitFrom, validateOptions } from '@restwell/internal/options';
import { bodyReader } from '@restwell/internal/request-body/body-reader';
import { FORM_RULES, formReading, type Pair } from '@restwell/internal/request-body/form';
import {
  charsetFromBom,
  decodeText,
  resolveAsciiCharset,
  resolveCharset,
} from '@restwell/internal/text-formats/charsets';
import type { Request, RequestHandler } from 'express';
import createError from 'http-errors';
import { type Part, PartSplitter } from './part-splitter.ts';

export interface MultipartBodyOptions {
  /** The methods whose forms are read. Default: POST, PUT, PATCH and DELETE. */
  methods?: readonly string[] | undefined;
  /** The largest body, with all its files, after decompression. Default: `'10mb'`. */
  limit?: number | string | undefined;
  /** The most files in a form. Default: 10. */
  fileLimit?: number | undefined;
  /** The most text fields in a form. Default: 10000. */
  fieldLimit?: number | undefined;
  /** The charset of text for which the form names none. Default: `'utf-8'`. */
  charset?: string | undefined;
  /** Whether `a[b]` gives an object and `a[]` an array. Default: false. */
  nested?: boolean | undefined;
  /** The most pairs of brackets in a nested name: at most 1000, or `Infinity` for that. Default: 32. */
  depth?: number | undefined;
}

/**
 * Parses `multipart/form-data` into `req.body`, with each file as a web `File`.
 *
 * @example
 * ```ts
 * import { multipartBody } from '@restwell/multipart-body';
 * import express from 'express';
 *
 * express().post('/photos', multipartBody({ limit: '3mb' }), (req, res) => {
 *   const photo: unknown = req.body?.photo;
 *   if (photo instanceof File) res.json({ name: photo.name, size: photo.size });
 *   else res.sendStatus(400);
 * });
 * ```
 */
export function multipartBody(options: MultipartBodyOptions = {}): RequestHandler {
  validateOptions('multipartBody', options, { ...FORM_RULES, fileLimit: limitFrom(0) });
  const { limit = '10mb', fileLimit = 10 } = options;
  const { methods, charset, fieldLimit, toBody } = formReading(options);

  function createSplitter({ headers }: Request): PartSplitter {
    const boundary = parseMediaType(headers['content-type'] ?? '')?.parameters.get('boundary') ?? '';
    return new PartSplitter(boundary, { files: fileLimit, fields: fieldLimit });
  }

  function parse(bytes: Buffer, req: Request & RequestFlags): unknown {
    const entries = bytes.length === 0 ? [] : toEntries(createSplitter(req).split(bytes), bytes, charset);
    req[FORM_PAIRS] = entries.filter((entry): entry is Pair => typeof entry[1] === 'string');
    return toBody(entries);
  }

  /** Scans the body as it arrives, to reject it as soon as it is malformed or has too many parts. */
  function watch(req: Request): (arrived: Buffer) => void {
    const splitter = createSplitter(req);
    return (arrived) => splitter.advance(arrived);
  }

  const read = bodyReader({ limit }, parse, watch);

  return function multipartBody(req, res, next) {
    const type = req.headers['content-type'];
    const isForm = type !== undefined && parseMediaType(type)?.essence === 'multipart/form-data';
    if (isForm && methods.has(req.method) && !isBodyRead(req)) read(req, res, next);
    else next();
  };
}

type Entry = [name: string, value: string | File];

/** The fields and files in order. Text is in its part's charset, else the `_charset_` field's, else `fallback`. */
export function toEntries(parts: readonly Part[], body: Buffer, fallback: string): Entry[] {
  const charsetField = parts.find(({ headers }) => headers.name === '_charset_' && headers.filename === undefined);
  const charset = resolveAsciiCharset(
    (charsetField && body.toString('latin1', charsetField.start, charsetField.end).trim()) || fallback,
  );

  return parts.map(({ headers: { name, filename, type = 'text/plain' }, start, end }): Entry => {
    const content = body.subarray(start, end);
    if (filename !== undefined) return [name, new File([content], baseName(filename), { type })];
    const label = parseParameters(type).get('charset');
    return [name, decodeField(name, content, label ? resolveCharset(label) : charset)];
  });
}

function decodeField(name: string, content: Buffer, declared: string): string {
  // The label `utf-16` leaves the byte order to a byte-order mark. In any other charset, a mark is part of the text.
  const bomCharset = declared.startsWith('utf-16') ? charsetFromBom(content) : undefined;
  const charset = bomCharset ?? declared;
  try {
    return decodeText(content, charset).slice(bomCharset ? 1 : 0);
  } catch {
    const field = JSON.stringify(name.slice(0, 80));
    const advice = "Send UTF-8, name the charset in the part's Content-Type, or send it as a file.";
    throw createError(400, `The field ${field} is not valid ${charset}. ${advice}`, { type: 'charset.invalid' });
  }
}

function baseName(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}
