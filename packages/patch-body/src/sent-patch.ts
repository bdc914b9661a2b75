import { parseMediaType } from '@restwell/internal/media-types';
import { bodyParseError, isBodyRead, parseJsonBody } from '@restwell/internal/request-body';
import type { Request } from 'express';
import { applyJsonPatch } from './json-patch.ts';
import { applyMergePatch } from './merge-patch.ts';
import { operationsOf } from './operations.ts';
import { JSON_PATCH, MERGE_PATCH, unsupported } from './refusals.ts';
import { checkSent, isFields } from './values.ts';

/** Changes a document, and gives the result. */
export type Patch = (document: unknown) => unknown;

/** The request's patch is kept, since `req.body` holds a result by the time that a second route looks. */
const PATCH: unique symbol = /* @__PURE__ */ Symbol.for('restwell.patch');

const typeOf = (req: Request): string | undefined => parseMediaType(req.headers['content-type'] ?? '')?.essence;

/** An adapter or a mock sets `req.body` without reading, and Express 4's parsers set `{}` for a body that they skip. */
function isParsed(req: Request): boolean {
  return isBodyRead(req) || (req.body !== undefined && !(isFields(req.body) && Object.keys(req.body).length === 0));
}

/** Whether the body is in one of the two patch types, and no parser has taken it. */
export function isUnreadPatch(req: Request): boolean {
  const type = typeOf(req);
  return (type === JSON_PATCH || type === MERGE_PATCH) && !isParsed(req);
}

/** The patch in a body that has been read. Throws a refusal where there is none, or it is malformed. */
export function patchOf(req: Request & { [PATCH]?: Patch }): Patch {
  req[PATCH] ??= compile(req);
  return req[PATCH];
}

function compile(req: Request): Patch {
  const type = typeOf(req);
  const isPatchType = type === JSON_PATCH || type === MERGE_PATCH;
  const sent: unknown = isPatchType && Buffer.isBuffer(req.body) ? parseRaw(req, req.body) : req.body;
  if (!isParsed(req) || (isPatchType ? sent === undefined : !isFields(sent))) throw unsupported();
  checkSent(sent);
  if (type !== JSON_PATCH) return (document) => applyMergePatch(document, sent);
  const operations = operationsOf(sent);
  return (document) => applyJsonPatch(document, operations);
}

/** What `express.raw` has read is still to be parsed. */
function parseRaw(req: Request, bytes: Buffer): unknown {
  try {
    return parseJsonBody(bytes, req.headers['content-type']);
  } catch (thrown) {
    throw bodyParseError(thrown, bytes);
  }
}
