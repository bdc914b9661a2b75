import { Buffer } from 'node:buffer';
import { hash } from 'node:crypto';
import { SHALLOW_ETAG_ACTIVE } from '@restwell/internal/etags';
import { useDictionaryMode } from '@restwell/internal/hosts/layout';
import { aFunction, boolean, byteLimit, integerFrom, toBytes, validateOptions } from '@restwell/internal/options';
import etag from 'etag';
import type { Request, RequestHandler, Response } from 'express';
import type { EtagGenerator, Settings } from './etag-writer.ts';
import { intercept } from './intercept.ts';

export interface ShallowEtagOptions {
  /** Whether the ETags are weak, as they should be when the bytes are changed after hashing. Default: false. */
  weak?: boolean | undefined;
  /** Returns false for a response that should get no ETag. It is called once the headers are set. Default: none. */
  isEligible?: ((req: Request, res: Response) => boolean) | undefined;
  /** Returns the ETag of a body, with or without quotes. Default: the body's length and SHA-1, as in Express. */
  generate?: ((body: Buffer) => string) | undefined;
  /** How much of a streamed body is buffered. A longer one is sent without an ETag. Default: `'1mb'`. */
  limit?: number | string | undefined;
  /** For how many milliseconds after its first write a streamed body is buffered. Default: 100. */
  holdMs?: number | undefined;
}

const RULES = {
  weak: boolean,
  isEligible: aFunction,
  generate: aFunction,
  limit: byteLimit,
  holdMs: integerFrom(0, 2 ** 31 - 1),
};

/**
 * Gives the response to a GET an `ETag` that is computed from its bytes, however they are sent, and responds to a
 * matching `If-None-Match` with 304.
 *
 * @example
 * ```ts
 * import { Readable } from 'node:stream';
 * import { shallowEtag } from '@restwell/shallow-etag';
 * import express from 'express';
 *
 * const app = express();
 * app.use(shallowEtag());
 * app.get('/tasks.csv', (_req, res) => {
 *   Readable.from(['id,name\n', '1,Paint\n']).pipe(res.type('csv'));
 * });
 * ```
 */
export function shallowEtag(options: ShallowEtagOptions = {}): RequestHandler {
  validateOptions('shallowEtag', options, RULES);
  const settings: Settings = {
    generateEtag: etagGenerator(options),
    isEligible: options.isEligible,
    limit: toBytes(options.limit),
    holdMs: options.holdMs ?? 100,
  };

  return function shallowEtag(req, res, next) {
    if ((req.method === 'GET' || req.method === 'HEAD') && !(SHALLOW_ETAG_ACTIVE in res)) {
      useDictionaryMode(req, res);
      intercept(res, settings);
    }
    next();
  };
}

function etagGenerator({ generate, weak }: ShallowEtagOptions): EtagGenerator {
  const generateEtag: EtagGenerator = generate
    ? (body) => quoteEtag(generate(typeof body === 'string' ? Buffer.from(body) : body))
    : defaultEtag;
  return weak ? (body) => generateEtag(body).replace(/^(?:W\/)?/, 'W/') : generateEtag;
}

const SMALL_BODY = 64 * 1024;

/** The same ETag as the package `etag` gives. For a small body, its `createHash` costs more than the hashing. */
function defaultEtag(body: string | Buffer): string {
  if (body.length > SMALL_BODY) return etag(body);
  return `"${Buffer.byteLength(body).toString(16)}-${hash('sha1', body, 'base64').slice(0, 27)}"`;
}

function quoteEtag(value: unknown): string {
  const quoted = typeof value === 'string' && !value.endsWith('"') ? `"${value}"` : value;
  if (typeof quoted === 'string' && /^(?:W\/)?"[ !#-~\x80-\xff]*"$/.test(quoted)) return quoted;
  throw new TypeError('shallowEtag: "generate" must return a string of printable characters, with no quote inside');
}
