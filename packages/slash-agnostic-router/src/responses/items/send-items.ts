import { AsyncResource } from 'node:async_hooks';
import { isThenable } from '@restwell/internal/options';
import { abortResponse } from '@restwell/internal/response';
import type { NextFunction, Response } from 'express';
import { isEvent } from '../event.ts';
import { setLanguage, settledType, withdraw } from '../head.ts';
import { abortRequest } from '../request-signal.ts';
import { type Encoder, encoderFor, formatOf } from './formats.ts';
import { Outlet } from './outlet.ts';
import { type Source, sourceOf } from './source.ts';

/** Gives what is to be sent for an item, or a promise of it. It throws for one that must not be sent. */
export type ItemCheck = (item: unknown) => unknown;

/** Sends an iterable, async or not, item by item and no faster than the client reads. */
export function sendItems(iterable: object, check: ItemCheck | undefined, res: Response, next: NextFunction): void {
  const type = settledType(res) ?? 'application/json';
  const format = formatOf(type);
  const source = sourceOf(iterable);
  setLanguage(res);
  let isReleased = false;
  let hasFailed = false;

  // The client leaves in no request's context, and the source's `finally` may need its own.
  const release = AsyncResource.bind((error?: unknown): void => {
    if (error) report(error);
    if (isReleased) return;
    isReleased = true;
    abortRequest(res);
    // Not at once: the outlet may be over from the start, and a generator cannot be closed from within itself.
    Promise.resolve()
      .then(() => source.return?.())
      .catch(report);
  });

  function report(error: unknown): void {
    if (hasFailed || (isReleased && comesOfClosing(error))) return;
    hasFailed = true;
    outlet.stop(true);
    if (!res.headersSent || res.writableEnded) {
      withdraw(error, res, next);
      return;
    }
    // The items before the error get a turn to leave.
    setImmediate(() => {
      abortResponse(res);
      withdraw(error, res, next);
    });
  }

  const outlet = new Outlet(res, type, format === 'events', release);
  pump(source, check, encoderFor(format, type, res), outlet).catch((error: unknown) => {
    report(error);
    release();
  });
}

async function pump(source: Source, check: ItemCheck | undefined, encoder: Encoder, outlet: Outlet): Promise<void> {
  while (!outlet.isOver) {
    const pending = source.next();
    const step = isThenable(pending) ? await pending : pending;
    if (outlet.isOver) return;
    if (step.done) return outlet.end(encoder.end());
    const item = isThenable(step.value) ? await step.value : step.value;
    const fields = isEvent(item) ? item : undefined;
    let data = fields ? fields.data : item;
    if (check) data = check(data);
    if (isThenable(data)) data = await data;
    const full = outlet.isOver ? undefined : outlet.add(encoder.item(data, fields));
    if (full) await full;
  }
}

/** Whether it is only what an aborted wait, or a stream that was destroyed, throws. */
function comesOfClosing(error: unknown): boolean {
  const { name, code, cause } = Object(error) as { name?: unknown; code?: unknown; cause?: { name?: unknown } };
  return name === 'AbortError' || cause?.name === 'AbortError' || code === 'ERR_STREAM_PREMATURE_CLOSE';
}
