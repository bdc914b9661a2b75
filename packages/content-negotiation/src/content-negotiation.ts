import { aConverter, type Converter, findReader } from '@restwell/internal/media-types';
import { byteLimit, listOf, text, validateOptions } from '@restwell/internal/options';
import { bodyReader, hasBody, isBodyRead } from '@restwell/internal/request-body';
import { appendVary } from '@restwell/internal/response';
import { parseQuery } from '@restwell/internal/text-formats';
import type { Request, RequestHandler } from 'express';
import createError from 'http-errors';
import mime from 'mime-types';
import { jsonConverter, textConverter } from './converters.ts';
import { languageChooser, languageList } from './languages.ts';
import { negotiator } from './negotiate.ts';

declare global {
  namespace Express {
    interface Response {
      /** Sends the value, written by the converter that the client prefers. `contentNegotiation` adds it. */
      negotiate(value: unknown): void;
      /** The type that a route's `produces` chose. */
      mediaType?: string | undefined;
      /** The one of `contentNegotiation`'s `languages` that the client prefers. */
      language?: string | undefined;
    }
  }
}

export interface ContentNegotiationOptions {
  /** The converters; where the client has no preference, the earlier wins. Default: text, then JSON. */
  converters?: readonly Converter[] | undefined;
  /** A query parameter whose value, a file extension, stands for `Accept`. Default: none. */
  formatParam?: string | undefined;
  /** The languages on offer for `res.language`; the first is for a client that wants none of them. Default: none. */
  languages?: readonly string[] | undefined;
  /** The largest body that a converter reads, counted after inflating. Default: `'1mb'`. */
  limit?: number | string | undefined;
}

const RULES = { converters: listOf(aConverter), formatParam: text, languages: languageList, limit: byteLimit };

/** Adds `res.negotiate(value)`, and reads a request body with the converter for its type. */
export function contentNegotiation(options: ContentNegotiationOptions = {}): RequestHandler {
  validateOptions('contentNegotiation', options, RULES);
  const { converters = [textConverter(), jsonConverter()], formatParam, languages } = options;
  if (converters.length === 0) throw new TypeError('contentNegotiation: the option "converters" must not be empty');
  const negotiate = negotiator(converters);
  const chooseLanguage = languages && languageChooser(languages);

  const readers = converters.filter((converter) => converter.read);
  const read = bodyReader(options, (bytes, { headers: { 'content-type': type = '' } }) =>
    bytes.length === 0 ? undefined : findReader(readers, type)?.read?.(bytes, type),
  );

  return function contentNegotiation(req, res, next) {
    res.negotiate = negotiate;
    if (chooseLanguage) {
      res.language = chooseLanguage(req.headers['accept-language'] ?? '');
      appendVary(res, 'Accept-Language');
    }
    const refusal = formatParam === undefined ? undefined : acceptFormat(req, formatParam);
    const type = readers.length > 0 ? req.headers['content-type'] : undefined;
    if (!refusal && type !== undefined && hasBody(req) && !isBodyRead(req) && findReader(readers, type))
      read(req, res, next);
    else next(refusal);
  };
}

/** Rewrites `Accept`, so that the router and `req.accepts` see the format too. */
function acceptFormat(req: Request, parameter: string): Error | undefined {
  const format = parseQuery(req.url)?.get(parameter)?.trim().toLowerCase();
  if (!format) return undefined;
  const type = mime.types[format];
  if (type === undefined) {
    const message = `The ${parameter} ${JSON.stringify(format.slice(0, 40))} is unknown. Give a file extension, such as json.`;
    return createError(406, message, { type: 'format.unknown' });
  }
  req.headers.accept = type;
  return undefined;
}
