import { Readable } from 'node:stream';
import { jsonConverter } from '@restwell/content-negotiation';
import { entityTag } from '@restwell/deep-etag';
import { xmlConverter } from '@restwell/xml-converter';
import type { Response } from 'express';
import type { z } from 'zod';
import type { LazyPage } from '../store/lazy-page.ts';
import { Semaphore } from './semaphore.ts';

/** A page is large if its descriptions have more bytes than this. 1,000 tasks can have 40 MB. */
const LARGE_PAGE_BYTES = 512 * 1024;

/** Shared by the whole process, because the heap is. */
const slots = new Semaphore(8, 'long pages');

/** The text that each converter writes before, between and after the items of an array. */
const JSON_ARRAY = { converter: jsonConverter(), open: '[', between: ',', close: ']' };
const XML_ARRAY = { converter: xmlConverter(), open: '<response>', between: '', close: '</response>' };

/** Returns whether the page is large. If it is, waits for a slot first. */
async function acquireIfLarge(res: Response, { bytes }: LazyPage<unknown>): Promise<boolean> {
  if (bytes <= LARGE_PAGE_BYTES) return false;
  await slots.acquireSlot(res);
  return true;
}

/** Yields, batch by batch, the same bytes that the converter would write for the whole array. */
async function* serializeBatches(
  batches: AsyncIterable<unknown[]>,
  schema: z.ZodType,
  type: string,
): AsyncGenerator<Buffer> {
  const { converter, open, between, close } = type.endsWith('json') ? JSON_ARRAY : XML_ARRAY;
  let isFirst = true;
  function serializeBatch(batch: unknown[]): Buffer {
    const text = String(converter.write?.(batch, type));
    const items = text.slice(isFirst ? 0 : text.indexOf(open) + open.length, text.lastIndexOf(close));
    return Buffer.from(isFirst ? items : between + items);
  }
  for await (const batch of batches) {
    yield serializeBatch(batch.splice(0).map((item) => schema.parse(item)));
    isFirst = false;
  }
  yield Buffer.from(isFirst ? String(converter.write?.([], type)) : close);
}

/**
 * Returns a page's items. A large page is returned as a stream instead, so that it is never all in memory. The route's
 * `returns` cannot look into a stream, so pass the schema of its items too.
 */
export async function itemsOrStream<Item>(
  res: Response,
  page: LazyPage<Item>,
  schema: z.ZodType<Item>,
): Promise<Item[] | Readable> {
  if (!(await acquireIfLarge(res, page))) return page.all();
  const type = res.mediaType ?? 'application/json';
  res.setHeader('ETag', entityTag({ version: page.fingerprint(), variant: type }));
  res.setHeader('Content-Type', `${type}; charset=utf-8`);
  return Readable.from(serializeBatches(page.batches(), schema, type), { objectMode: false });
}

/** Maps a page's items to smaller ones. Of a large page, only one batch is in memory at a time. */
export async function mapPage<Item, Short>(
  res: Response,
  page: LazyPage<Item>,
  shorten: (item: Item) => Short,
): Promise<Short[]> {
  if (!(await acquireIfLarge(res, page))) return (await page.all()).map(shorten);
  const items: Short[] = [];
  for await (const batch of page.batches()) items.push(...batch.map(shorten));
  return items;
}
