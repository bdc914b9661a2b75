import { entityTag } from '@restwell/deep-etag';
import { type Reply, reply } from '@restwell/slash-agnostic-router';
import type { Response } from 'express';
import { z } from 'zod';
import { itemAt } from '../addresses.ts';
import { preferredData } from '../formats.ts';
import type { Named } from '../model.ts';
import type { Written } from '../store/named-items.ts';

const header = (description: string) => z.string().optional().meta({ description });

/** For the mapping of a write that hands `conditionOf(req)` to the store. */
export const CONDITIONAL: { headers: Record<string, z.ZodType>; responses: { 412: null } } = {
  headers: {
    'If-Match': header('An ETag of the item. The write gets 412 unless the item is unchanged since'),
    'If-None-Match': header('With `*`, the write gets 412 when the item exists'),
  },
  responses: { 412: null },
};

/** Gives the answer to a write the tag that a read would then give. */
export function tag(res: Response, version: number): void {
  res.mediaType = preferredData(res.req);
  res.vary('Accept').setHeader('ETag', entityTag({ version, variant: res.mediaType }));
}

export function created<Item extends Named>(
  res: Response,
  collection: string,
  result: Written<Item>,
): Reply<Item, 201> {
  tag(res, result.version);
  return reply.created(itemAt(collection, result.item.name), result.item);
}

export function changed<Item extends Named>(
  res: Response,
  collection: string,
  { outcome, version, item }: Written<Item>,
): Reply<Item, 200> | Reply<Item, 301> {
  if (outcome === 'renamed') return reply.moved(itemAt(collection, item.name), item);
  tag(res, version);
  return reply(200, item);
}
