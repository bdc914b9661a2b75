import { AsyncResource } from 'node:async_hooks';
import type { Response } from 'express';
import { abortResponse } from '../hosts/response.ts';
import { isNodeStream, isThenable, isWebStream } from '../values.ts';
import { createEncoder, getItemFormat, isEvent } from './formats.ts';
import { ItemStreamWriter } from './writer.ts';

interface SendItemsOptions {
  /** The body's media type, which decides how the items are encoded. */
  readonly type: string;
  /** Writes an item as one line of JSON. */
  readonly stringify: (data: unknown) => string | undefined;
  /** Returns what to send for an item, or a promise of it. It throws for an item that must not be sent. */
  readonly validate: ((item: unknown) => unknown) | undefined;
  /** Called once if the source is closed before its end. */
  readonly onAbandoned: () => void;
  /** Called once if the stream fails. If a part of the body has been sent, the connection is already aborted. */
  readonly onError: (error: unknown) => void;
}

/** Sends an iterable, async or not, item by item and no faster than the client reads. */
export function sendItems(iterable: object, res: Response, options: SendItemsOptions): void {
  const source = openSource(iterable);
  let isSourceClosed = false;
  let hasFailed = false;

  // A disconnect runs outside the request's async context, which the source's `finally` may need.
  const closeSource = AsyncResource.bind((error?: unknown): void => {
    if (error) fail(error);
    if (isSourceClosed) return;
    isSourceClosed = true;
    options.onAbandoned();
    // Deferred, because the writer's constructor may be the caller, and a running generator cannot be closed.
    Promise.resolve()
      .then(() => source.return?.())
      .catch(fail);
  });

  function fail(error: unknown): void {
    if (hasFailed || (isSourceClosed && isCausedByClosing(error))) return;
    hasFailed = true;
    writer.stop(true);
    if (!res.headersSent || res.writableEnded) {
      options.onError(error);
      return;
    }
    // One turn of the event loop lets the items before the error reach the socket.
    setImmediate(() => {
      abortResponse(res);
      options.onError(error);
    });
  }

  const writer = new ItemStreamWriter(res, options.type, getItemFormat(options.type) === 'events', closeSource);
  pump(source, writer, options).catch((error: unknown) => {
    fail(error);
    closeSource();
  });
}

async function pump(source: ItemSource, writer: ItemStreamWriter, options: SendItemsOptions): Promise<void> {
  const { type, stringify, validate } = options;
  const encoder = createEncoder(type, stringify);
  while (!writer.isClosed) {
    const pending = source.next();
    const step = isThenable(pending) ? await pending : pending;
    if (writer.isClosed) return;
    if (step.done) return writer.end(encoder.end());
    const item = isThenable(step.value) ? await step.value : step.value;
    const event = isEvent(item) ? item : undefined;
    let data = event ? event.data : item;
    if (validate) data = validate(data);
    if (isThenable(data)) data = await data;
    const backpressure = writer.isClosed ? undefined : writer.add(encoder.item(data, event));
    if (backpressure) await backpressure;
  }
}

/** Whether an error is only what an aborted wait, or a destroyed stream, throws. */
function isCausedByClosing(error: unknown): boolean {
  const { name, code, cause } = Object(error) as { name?: unknown; code?: unknown; cause?: { name?: unknown } };
  return name === 'AbortError' || cause?.name === 'AbortError' || code === 'ERR_STREAM_PREMATURE_CLOSE';
}

/** An iterator whose `return` takes effect even while a `next` is pending, where the iterable allows that. */
interface ItemSource {
  next(): IteratorResult<unknown> | PromiseLike<IteratorResult<unknown>>;
  return?(): unknown;
}

/** The iterator of a Node or web stream cannot be closed while it waits, so the stream itself is closed. */
function openSource(iterable: object): ItemSource {
  if (isWebStream(iterable)) {
    const reader = iterable.getReader();
    return { next: () => reader.read() as Promise<IteratorResult<unknown>>, return: () => reader.cancel() };
  }
  if (!(Symbol.asyncIterator in iterable)) return (iterable as Iterable<unknown>)[Symbol.iterator]();
  const iterator = (iterable as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  return isNodeStream(iterable) ? { next: () => iterator.next(), return: () => iterable.destroy?.() } : iterator;
}

/** Closes a stream or an iterator that will not be sent, such as an open file or a cursor, and ignores its errors. */
export function discardSource(iterable: object): void {
  const ignore = (): void => {};
  if (isNodeStream(iterable)) iterable.on('error', ignore);
  Promise.resolve()
    .then(() => openSource(iterable).return?.())
    .catch(ignore);
}
