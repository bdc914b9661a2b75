import { aFunction, boolean, byteLimit, integerFrom, toBytes, validateOptions } from '@restwell/internal/options';
import { SHALLOW_ETAG_ACTIVE } from '@restwell/internal/response';
import type { Request, RequestHandler, Response } from 'express';
import { intercept, isBodyWrapped, isHeadWrapped } from './intercept.ts';
import { tagger } from './tagger.ts';
import type { Settings } from './tagging.ts';

export interface ShallowEtagOptions {
  /** Whether tags are weak, as they should be when later code changes the bytes. Default: false. */
  weak?: boolean | undefined;
  /** Narrows which responses are tagged. It is asked once their headers are set. Default: all that may be kept. */
  isEligible?: ((req: Request, res: Response) => boolean) | undefined;
  /** Returns the tag of a body, quoted or not. Default: its length and SHA-1, as Express writes them. */
  generate?: ((body: Buffer) => string) | undefined;
  /** The most that is held of a body written in pieces. Default: `'1mb'`. */
  limit?: number | string | undefined;
  /** How many milliseconds after its first write a body may still be held. Default: 100. */
  holdMs?: number | undefined;
}

const RULES = {
  weak: boolean,
  isEligible: aFunction,
  generate: aFunction,
  limit: byteLimit,
  holdMs: integerFrom(0, 2 ** 31 - 1),
};

/** Gives the answer to a GET an `ETag` from its bytes, however they are sent, and a matching request a 304. */
export function shallowEtag(options: ShallowEtagOptions = {}): RequestHandler {
  validateOptions('shallowEtag', options, RULES);
  const settings: Settings = {
    tagOf: tagger(options.generate, options.weak ?? false),
    isEligible: options.isEligible,
    limit: toBytes(options.limit),
    holdMs: options.holdMs ?? 100,
    isBodyWrapped,
    isHeadWrapped,
  };

  return function shallowEtag(req, res, next) {
    if ((req.method === 'GET' || req.method === 'HEAD') && !(SHALLOW_ETAG_ACTIVE in res)) intercept(req, res, settings);
    next();
  };
}
