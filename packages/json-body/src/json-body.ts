import { isBodyRead } from '@restwell/internal/hosts/request';
import { memoize, parseMediaType } from '@restwell/internal/media-types/media-type';
import { boolean, byteLimit, limitFrom, listOf, oneOf, type Rule, validateOptions } from '@restwell/internal/options';
import { bodyReader } from '@restwell/internal/request-body/body-reader';
import { parseJsonBody } from '@restwell/internal/text-formats/parse-json';
import { MAX_DEPTH } from '@restwell/internal/values';
import type { RequestHandler } from 'express';
import typeIs from 'type-is';

declare global {
  namespace Express {
    interface Request {
      /** The body's bytes after decompression, if its parser has the option `keepRaw`. */
      rawBody?: Buffer | undefined;
    }
  }
}

export interface JsonBodyOptions {
  /** The media types that are parsed, with `*` as a wildcard. Default: `application/json` and every `+json` type. */
  types?: readonly string[] | undefined;
  /** What an integer outside the safe range becomes. Default: `'string'`. */
  bigIntegers?: 'string' | 'bigint' | 'reject' | 'round' | undefined;
  /** The deepest nesting of arrays and objects: at most 1000, or `Infinity` for that. Default: 256. */
  depth?: number | undefined;
  /** Whether a body that is not an object or an array gets 400. Default: false. */
  strict?: boolean | undefined;
  /** The largest body, after decompression. Default: `'1mb'`. */
  limit?: number | string | undefined;
  /** Whether the bytes are kept in `req.rawBody`. Default: false. */
  keepRaw?: boolean | undefined;
}

const mediaRange: Rule = {
  expected: "a media type such as 'application/json', without parameters",
  test: (value) => typeof value === 'string' && parseMediaType(value)?.essence === value.toLowerCase(),
};

const RULES = {
  types: listOf(mediaRange),
  bigIntegers: oneOf('string', 'bigint', 'reject', 'round'),
  depth: limitFrom(0, MAX_DEPTH),
  strict: boolean,
  limit: byteLimit,
  keepRaw: boolean,
};

/**
 * Parses a JSON body into `req.body`. An integer beyond the safe range is kept as a string, and a syntax error gets a
 * 400 that gives its line and column.
 *
 * @example
 * ```ts
 * import { jsonBody } from '@restwell/json-body';
 * import express from 'express';
 *
 * const app = express();
 * app.use(jsonBody({ limit: '100kb' }));
 * app.post('/orders', (req, res) => {
 *   res.status(201).json(req.body);
 * });
 * ```
 */
export function jsonBody(options: JsonBodyOptions = {}): RequestHandler {
  validateOptions('jsonBody', options, RULES);
  const types = (options.types ?? ['application/json', '*/*+json']).map((type) => type.toLowerCase());
  const parseOptions = { bigIntegers: options.bigIntegers, depth: options.depth, strict: options.strict };

  const matchesType = memoize((header) => {
    const type = parseMediaType(header)?.essence;
    return type !== undefined && types.some((range) => typeIs.match(range, type));
  });

  const read = bodyReader(options, (bytes, req) => parseJsonBody(bytes, req.headers['content-type'], parseOptions));

  return function jsonBody(req, res, next) {
    const type = req.headers['content-type'];
    if (type !== undefined && matchesType(type) && !isBodyRead(req)) read(req, res, next);
    else next();
  };
}
