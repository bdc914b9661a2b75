import { parseMediaType } from '@restwell/internal/media-types/media-type';
import { ResponseError, toNetworkError } from './errors.ts';
import { itemParserFor, STREAM_TYPES } from './item-parsers.ts';
import { describeExchange, type Exchange, entityWithoutBody, readEntity } from './response.ts';
import type { CallArguments, Sender } from './send.ts';

/** Yields the items of JSON Lines or of an event stream as they arrive. However it ends, the connection is closed. */
export async function* stream({ send, converters }: Sender, args: CallArguments): AsyncGenerator<unknown, void> {
  const controller = new AbortController();
  const exchange = await send({ ...args, method: 'GET', accept: STREAM_TYPES, controller }, async (received) => {
    // For an error status, `readEntity` throws the `ResponseError`.
    if (received.response.status >= 400) await readEntity(received, converters);
    return received;
  });
  const callerSignal = args.options?.signal;
  const reader = exchange.response.body?.getReader();
  function close(): void {
    controller.abort(callerSignal?.reason);
    // A response that an interceptor made ignores the signal, so its body is cancelled too. That waits for a timer,
    // because cancelling a clone in the same tick as the abort leaves an unhandled rejection in Node's `fetch`.
    setTimeout(() => reader?.cancel().catch(() => {}));
  }
  callerSignal?.addEventListener('abort', close);
  try {
    callerSignal?.throwIfAborted();
    if (reader && exchange.response.status !== 204) yield* readItems(exchange, reader);
  } finally {
    callerSignal?.removeEventListener('abort', close);
    close();
  }
}

async function* readItems(exchange: Exchange, reader: ReadableStreamDefaultReader<Uint8Array>): AsyncGenerator {
  const { request, response } = exchange;
  const [summary, entity] = [describeExchange(exchange), entityWithoutBody(exchange)];
  const type = response.headers.get('content-type') ?? 'no type';
  const parser = itemParserFor(parseMediaType(type)?.essence ?? '');
  if (!parser) throw new ResponseError(`${summary} and ${type}, not with JSON Lines or an event stream`, entity);

  function throwNetworkError(error: unknown): never {
    throw toNetworkError(request, error);
  }
  function parseOrThrow<Result>(parse: () => Result, body?: string): Result {
    try {
      return parse();
    } catch (cause) {
      const message = `${summary}, and an item that cannot be read as ${type}: ${(cause as Error).message}`;
      throw new ResponseError(message, { ...entity, body }, { cause });
    }
  }

  // Both formats are UTF-8 by definition.
  const decoder = new TextDecoder('utf-8', { fatal: parser.rejectsBadBytes });
  for (let done = false; !done; ) {
    const chunk = await reader.read().catch(throwNetworkError);
    done = chunk.done;
    request.signal.throwIfAborted();
    const items = parseOrThrow(() => parser.feed(decoder.decode(chunk.value, { stream: !chunk.done })));
    if (done) items.push(...(parser.end() ?? throwNetworkError(new Error('it ended in the middle of an event'))));
    for (const item of items) {
      yield parseOrThrow(() => parser.parse(item), item);
      request.signal.throwIfAborted();
    }
  }
}
