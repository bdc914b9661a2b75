import { isBodyRead } from '@restwell/internal/hosts/request';
import { parseMediaType } from '@restwell/internal/media-types/media-type';
import { boolean, validateOptions } from '@restwell/internal/options';
import { bodyReader } from '@restwell/internal/request-body/body-reader';
import { bodyParseError } from '@restwell/internal/request-body/errors';
import { withMiddlewareMetadata } from '@restwell/internal/route-metadata';
import { parseJsonBody } from '@restwell/internal/text-formats/parse-json';
import { isPlainObject, isThenable } from '@restwell/internal/values';
import type { NextFunction, Request, Response } from 'express';
import createError from 'http-errors';
import { applyJsonPatch, parseJsonPatch } from './json-patch.ts';
import { applyMergePatch } from './merge-patch.ts';
import { cloneAsJson, validatePatch } from './values.ts';

export interface PatchBodyOptions {
  /** Whether `null` in a merge patch stores `null`, instead of removing the key. Default: false. */
  keepNulls?: boolean | undefined;
}

type GetCurrent<Req> = (req: Req, res: Response) => unknown;
type Middleware<Req> = (req: Req, res: Response, next: NextFunction) => void;
type ApplyPatch = (document: unknown, keepNulls: boolean) => unknown;

const JSON_PATCH = 'application/json-patch+json';
const MERGE_PATCH = 'application/merge-patch+json';

/** Marks what the router's `reply()` returns. If `reply(403)` were patched as the resource, the write would go ahead. */
const REPLY = /* @__PURE__ */ Symbol.for('restwell.reply');
/** Keeps the patch on the request: after `next('route')`, `req.body` holds the first route's result instead. */
const PATCH: unique symbol = /* @__PURE__ */ Symbol.for('restwell.patch');

/**
 * Applies the request's JSON Patch, merge patch or form to a copy of the resource, and puts the result in `req.body`.
 * `current` returns what a client would PUT to leave the resource as it is, or nothing if it does not exist.
 *
 * @example
 * ```ts
 * import { patchBody } from '@restwell/patch-body';
 * import express from 'express';
 *
 * let task = { title: 'Paint', done: false };
 * express().patch('/task', patchBody(() => task), (req, res) => {
 *   task = req.body; // the whole task, patched: validate it as you would a PUT's body
 *   res.json(task);
 * });
 * ```
 */
export function patchBody<Params = Request['params'], Input = unknown>(
  current: GetCurrent<Request<Params> & { input: NoInfer<Input> }>,
  options?: PatchBodyOptions,
): Middleware<Request<Params> & { input?: Input }>;
/** The same, for a `current` that declares the type of its request. */
export function patchBody<Req extends Request<unknown>>(
  current: GetCurrent<Req>,
  options?: PatchBodyOptions,
): Middleware<Req>;
export function patchBody(current: GetCurrent<never>, options: PatchBodyOptions = {}): Middleware<Request> {
  if (typeof current !== 'function') throw new TypeError('patchBody: "current" must be a function');
  validateOptions('patchBody', options, { keepNulls: boolean });
  const { keepNulls = false } = options;
  const readBody = bodyReader({}, (bytes, req) => parseJsonBody(bytes, req.headers['content-type']));

  function loadAndPatch(req: Request & { [PATCH]?: ApplyPatch }, res: Response, next: NextFunction): void {
    const fail = (error: unknown): void => next(error || new Error('patchBody: "current" failed without a reason'));
    let applyPatch: ApplyPatch;

    function patch(resource: unknown): void {
      if (res.headersSent) return;
      try {
        req.body = applyPatch(copyResource(resource), keepNulls);
      } catch (error) {
        next(error);
        return;
      }
      next();
    }

    let resource: unknown;
    try {
      req[PATCH] ??= parsePatch(req);
      applyPatch = req[PATCH];
      resource = (current as GetCurrent<Request>)(req, res);
    } catch (error) {
      fail(error);
      return;
    }
    // A thenable that is not a promise may call back twice, or in another async context.
    if (isThenable(resource)) Promise.resolve(resource).then(patch, fail);
    else patch(resource);
  }

  function patchBody(req: Request, res: Response, next: NextFunction): void {
    if (getPatchType(req) === undefined || isParsed(req)) loadAndPatch(req, res, next);
    else readBody(req, res, (error?: unknown) => (error ? next(error) : loadAndPatch(req, res, next)));
  }
  return withMiddlewareMetadata(patchBody, { patches: true, keepNulls });
}

function getPatchType(req: Request): string | undefined {
  const type = parseMediaType(req.headers['content-type'] ?? '')?.essence;
  return type === JSON_PATCH || type === MERGE_PATCH ? type : undefined;
}

/** A serverless adapter sets `req.body` without reading, and Express 4's parsers set `{}` for a body that they skip. */
function isParsed(req: Request): boolean {
  if (isBodyRead(req)) return true;
  return isPlainObject(req.body) ? Object.keys(req.body).length > 0 : req.body !== undefined;
}

/** A body of any other type counts as a merge patch, if a parser has read it into a plain object. */
function parsePatch(req: Request): ApplyPatch {
  const type = getPatchType(req);
  const patch: unknown = type && Buffer.isBuffer(req.body) ? parseRawBody(req, req.body) : req.body;
  if (!isParsed(req) || (type ? patch === undefined : !isPlainObject(patch))) {
    throw createError(415, `The request has no patch. Send a body of the type ${MERGE_PATCH} or ${JSON_PATCH}.`, {
      type: 'media.type.unsupported',
      headers: { 'Accept-Patch': `${MERGE_PATCH}, ${JSON_PATCH}` },
    });
  }
  validatePatch(patch);
  if (type !== JSON_PATCH) return (document, keepNulls) => applyMergePatch(document, patch, keepNulls);
  const operations = parseJsonPatch(patch);
  return (document) => applyJsonPatch(document, operations);
}

/** `express.raw` reads a body without parsing it. */
function parseRawBody(req: Request, bytes: Buffer): unknown {
  try {
    return parseJsonBody(bytes, req.headers['content-type']);
  } catch (error) {
    throw bodyParseError(error, bytes);
  }
}

function copyResource(resource: unknown): unknown {
  if (resource === undefined || resource === null || resource === false) {
    throw createError(404, 'There is nothing at this address to patch.', { type: 'resource.not.found' });
  }
  if (REPLY in Object(resource)) {
    throw new TypeError('patchBody: "current" cannot give a reply. Throw an error, or use res');
  }
  return cloneAsJson(resource);
}
