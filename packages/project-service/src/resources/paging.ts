import { int, type ValueSchema } from '@restwell/slash-agnostic-router';
import type { Response } from 'express';
import type { z } from 'zod';
import { name } from '../fields/values.ts';
import type { Listing } from '../pages/parts.ts';
import type { Page } from '../store/named-rows.ts';

const DEFAULT_LIMIT = 100;

const limit = int({ default: DEFAULT_LIMIT, min: 1, max: 1000 });

type PageQuery<Key> = { limit: ValueSchema<number>; after: Key };

/** The query of a collection in the order of its names, and of one in the order of its ids. */
export const pageByName: PageQuery<z.ZodType<string | undefined>> = { limit, after: name.optional() };
export const pageById: PageQuery<ValueSchema<number | undefined>> = { limit, after: int({ optional: true, min: 0 }) };

/** Reads one page of a collection, and sets `Link` when another follows. Pages go by key, so none costs a scan. */
export async function readPage<Item extends { name: string } | { id: number }, Key>(
  res: Response,
  address: string,
  collection: { list(page: Page<Key>): Promise<Item[]> },
  { limit, after }: Page<Key>,
): Promise<Listing<Item>> {
  const found = await collection.list({ limit: limit + 1, after });
  const items = found.slice(0, limit);
  const last = items.at(-1);
  if (!last || found.length <= limit) return { items };

  const query = new URLSearchParams({ after: String('name' in last ? last.name : last.id) });
  if (limit !== DEFAULT_LIMIT) query.set('limit', String(limit));
  const { format } = res.req.query;
  if (typeof format === 'string') query.set('format', format);
  const next = `${address}?${query}`;
  res.setHeader('Link', `<${next}>; rel="next"`);
  return { items, next };
}
