import { entityTag } from '@restwell/deep-etag';
import { type Reply, reply } from '@restwell/slash-agnostic-router';
import type { Response } from 'express';
import { z } from 'zod';
import { preferredDataType } from '../media-types.ts';
import type { Named } from '../model.ts';
import type { WriteResult } from '../store/repository.ts';
import { itemUrl } from '../urls.ts';

const header = (description: string) => z.string().optional().meta({ description });

/** The route options of a write that passes `requestPrecondition(req)` to the store. */
export const CONDITIONAL_WRITE: { headers: Record<string, z.ZodType>; responses: { 412: null } } = {
  headers: {
    'If-Match': header('An ETag of the item. The write gets 412 unless the item is unchanged since'),
    'If-None-Match': header('With `*`, the write gets 412 when the item exists'),
  },
  responses: { 412: null },
};

/** Gives a write's response the ETag that a GET would return next. */
export function setEtag(res: Response, version: number): void {
  res.mediaType = preferredDataType(res.req);
  res.vary('Accept').setHeader('ETag', entityTag({ version, variant: res.mediaType }));
}

export function createdReply<Item extends Named>(
  res: Response,
  collection: string,
  result: WriteResult<Item>,
): Reply<Item, 201> {
  setEtag(res, result.version);
  return reply.created(itemUrl(collection, result.item.name), result.item);
}

export function updatedReply<Item extends Named>(
  res: Response,
  collection: string,
  { outcome, version, item }: WriteResult<Item>,
): Reply<Item, 200> | Reply<Item, 301> {
  if (outcome === 'renamed') return reply.moved(itemUrl(collection, item.name), item);
  setEtag(res, version);
  return reply(200, item);
}
