import { checkPreconditions, entityTag } from '@restwell/deep-etag';
import { type Reply, reply } from '@restwell/slash-agnostic-router';
import type { Request, Response } from 'express';
import { isFromForm, preferredData } from '../formats.ts';
import type { Condition } from '../store/errors.ts';
import type { Written } from '../store/named-items.ts';

/** The request's `If-Match` and `If-None-Match`, for the store to check inside its transaction. */
export function conditionOf(req: Request<unknown>): Condition {
  return (version) => checkPreconditions(req, version === undefined ? undefined : { version }) === 'proceed';
}

const seeOther = (page: string): Reply => reply(303, undefined, { Location: page });

/** Answers with the item that is now stored at `address`. A browser's form is sent on to `page`. */
export function written(res: Response, result: Written<object>, address: string, page: string = address): Reply {
  const { outcome, version, item } = result;
  if (isFromForm(res.req)) return seeOther(page);
  if (outcome === 'renamed') return reply.moved(address, item);
  res.mediaType = preferredData(res.req);
  res.vary('Accept').setHeader('ETag', entityTag({ version, variant: res.mediaType }));
  return outcome === 'created' ? reply.created(address, item) : reply(200, item);
}

/** Answers a DELETE. A browser's form is sent on to `page`. */
export function deleted(req: Request<unknown>, page: string): Reply {
  return isFromForm(req) ? seeOther(page) : reply.noContent();
}
