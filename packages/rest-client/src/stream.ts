import { parseMediaType } from '@restwell/internal/media-types';
import { type Answer, describe, entityOf, headOf } from './entity.ts';
import { networkFailure, ResponseError } from './errors.ts';
import type { Call, Channel } from './exchange.ts';
import { itemParserFor, STREAM_TYPES } from './item-parsers.ts';

async function* itemsOf(answer: Answer, reader: ReadableStreamDefaultReader<Uint8Array>): AsyncGenerator<unknown> {
  const type = answer.response.headers.get('content-type') ?? 'no type';
  const parser = itemParserFor(parseMediaType(type)?.essence ?? '');
  if (!parser) {
    throw new ResponseError(`${describe(answer)} and ${type}, not with JSON Lines or an event stream`, headOf(answer));
  }
  const broken = (error: unknown): never => {
    throw networkFailure(answer.request, error);
  };
  function readably<Result>(work: () => Result, body?: string): Result {
    try {
      return work();
    } catch (cause) {
      const message = `${describe(answer)}, and an item that cannot be read as ${type}: ${(cause as Error).message}`;
      throw new ResponseError(message, { ...headOf(answer), body }, { cause });
    }
  }

  // Both formats are UTF-8 by definition.
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for (let done = false; !done; ) {
    const chunk = await reader.read().catch(broken);
    done = chunk.done;
    answer.request.signal.throwIfAborted();
    const items = readably(() => parser.feed(decoder.decode(chunk.value, { stream: !chunk.done })));
    if (done) items.push(...(parser.end() ?? broken(new Error('it ended in the middle of an event'))));
    for (const item of items) {
      yield readably(() => parser.read(item), item);
      answer.request.signal.throwIfAborted();
    }
  }
}

/** The items of JSON Lines or of an event stream, as they arrive. However it ends, the connection is closed. */
export async function* stream(
  { send, converters }: Channel,
  target: Pick<Call, 'template' | 'variables' | 'options'>,
): AsyncGenerator<unknown, void, undefined> {
  const controller = new AbortController();
  const answer = await send({ ...target, method: 'GET', accept: STREAM_TYPES, controller }, async (answer) => {
    if (answer.response.status >= 400) await entityOf(answer, converters);
    return answer;
  });
  const caller = target.options?.signal;
  const reader = answer.response.body?.getReader();
  function close(): void {
    controller.abort(caller?.reason);
    // An answer that an interceptor made knows of no signal. Cancelled in the turn of the abort, one that it cloned
    // leaves an unhandled rejection in Node's `fetch`.
    setTimeout(() => reader?.cancel().catch(() => {}));
  }
  caller?.addEventListener('abort', close);
  try {
    caller?.throwIfAborted();
    if (reader && answer.response.status !== 204) yield* itemsOf(answer, reader);
  } finally {
    caller?.removeEventListener('abort', close);
    close();
  }
}
