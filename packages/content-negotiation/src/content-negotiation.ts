import { hasBody, isBodyRead } from '@restwell/internal/hosts/request';
import { aConverter, type Converter, findReader } from '@restwell/internal/media-types/converter';
import { byteLimit, listOf, text, validateOptions } from '@restwell/internal/options';
import { bodyReader } from '@restwell/internal/request-body/body-reader';
import { appendVary } from '@restwell/internal/response';
import { parseQuery } from '@restwell/internal/text-formats/urlencoded';
import type { Request, RequestHandler } from 'express';
import createError from 'http-errors';
import mime from 'mime-types';
import { jsonConverter, textConverter } from './converters.ts';
import { languageChooser, languageList } from './languages.ts';
import { createNegotiateMethod } from './negotiate.ts';

declare global {
  namespace Express {
    interface Response {
      /** Sends the value, written by the converter that the client prefers. `contentNegotiation` adds it. */
      negotiate(value: unknown): void;
      /** The type that a route's `produces` chose. */
      mediaType?: string | undefined;
      /** The language that the client prefers among `contentNegotiation`'s `languages`. */
      language?: string | undefined;
    }
  }
}

export interface ContentNegotiationOptions {
  /** The converters; where the client has no preference, the earlier wins. Default: text, then JSON. */
  converters?: readonly Converter[] | undefined;
  /** A query parameter that overrides `Accept` with a file extension, as in `?format=json`. Default: none. */
  formatParam?: string | undefined;
  /** The languages on offer for `res.language`; the first is the fallback. Default: none. */
  languages?: readonly string[] | undefined;
  /** The largest body that a converter reads, after decompression. Default: `'1mb'`. */
  limit?: number | string | undefined;
}

const RULES = { converters: listOf(aConverter), formatParam: text, languages: languageList, limit: byteLimit };

/**
 * Adds `res.negotiate(value)`, which sends a value in the format that the client prefers. It also parses a request body
 * that one of its converters can read, and can choose a language.
 *
 * @example
 * ```ts
 * import { contentNegotiation } from '@restwell/content-negotiation';
 * import express from 'express';
 *
 * const app = express();
 * app.use(contentNegotiation());
 * app.get('/greeting', (_req, res) => res.negotiate('Hello')); // as text or as JSON, by the Accept header
 * ```
 */
export function contentNegotiation(options: ContentNegotiationOptions = {}): RequestHandler {
  validateOptions('contentNegotiation', options, RULES);
  const { converters = [textConverter(), jsonConverter()], formatParam, languages } = options;
  if (converters.length === 0) throw new TypeError('contentNegotiation: the option "converters" must not be empty');
  const negotiate = createNegotiateMethod(converters);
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
    const formatError = formatParam === undefined ? undefined : applyFormatParam(req, formatParam);
    const type = readers.length > 0 ? req.headers['content-type'] : undefined;
    if (formatError) next(formatError);
    else if (type !== undefined && hasBody(req) && !isBodyRead(req) && findReader(readers, type)) read(req, res, next);
    else next();
  };
}

/** Rewrites `Accept`, so that the router and `req.accepts` see the format too. */
function applyFormatParam(req: Request, parameter: string): Error | undefined {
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
