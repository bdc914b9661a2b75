import { Readable } from 'node:stream';
import { jsonConverter } from '@restwell/content-negotiation';
import { entityTag } from '@restwell/deep-etag';
import { xmlConverter } from '@restwell/xml-converter';
import type { Response } from 'express';
import type { Slice } from '../store/slice.ts';
import { Budget } from './budget.ts';

/** A page with more bytes of descriptions is long. 1,000 tasks can have 40 MB. */
const LONG = 512 * 1024;

/** It is the process's, as the heap is. */
const turns = new Budget(8, 'long pages');

/** How each converter writes an array: where its items begin and end, and what stands between two. */
const JSON_ARRAY = { converter: jsonConverter(), open: '[', between: ',', close: ']' };
const XML_ARRAY = { converter: xmlConverter(), open: '<response>', between: '', close: '</response>' };

/** Waits for a turn if the page is long, and tells whether it is. */
async function takeTurnIfLong(res: Response, { bytes }: Slice<unknown>): Promise<boolean> {
  if (bytes <= LONG) return false;
  await turns.takeTurn(res);
  return true;
}

/** The bytes that the converter would write for all the items together. */
async function* written(batches: AsyncIterable<unknown[]>, type: string): AsyncGenerator<Buffer> {
  const { converter, open, between, close } = type.endsWith('json') ? JSON_ARRAY : XML_ARRAY;
  let isFirst = true;
  function piece(batch: unknown[]): Buffer {
    const whole = String(converter.write?.(batch, type));
    const items = whole.slice(isFirst ? 0 : whole.indexOf(open) + open.length, whole.lastIndexOf(close));
    return Buffer.from(isFirst ? items : between + items);
  }
  for await (const batch of batches) {
    yield piece(batch.splice(0));
    isFirst = false;
  }
  yield Buffer.from(isFirst ? String(converter.write?.([], type)) : close);
}

/** The items of a page for a route to return or, where they are long, a stream of them that is never whole in memory. */
export async function itemsOrStream<Item>(res: Response, slice: Slice<Item>): Promise<Item[] | Readable> {
  if (!(await takeTurnIfLong(res, slice))) return slice.all();
  const type = res.mediaType ?? 'application/json';
  res.setHeader('ETag', entityTag({ version: slice.fingerprint(), variant: type }));
  res.setHeader('Content-Type', `${type}; charset=utf-8`);
  return Readable.from(written(slice.batches(), type), { objectMode: false });
}

/** What `shorten` leaves of each item. Of a long page, only a batch is whole at a time. */
export async function shortened<Item, Short>(
  res: Response,
  slice: Slice<Item>,
  shorten: (item: Item) => Short,
): Promise<Short[]> {
  if (!(await takeTurnIfLong(res, slice))) return (await slice.all()).map(shorten);
  const items: Short[] = [];
  for await (const batch of slice.batches()) items.push(...batch.map(shorten));
  return items;
}
