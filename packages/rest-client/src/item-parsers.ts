import type { JsonError } from '@restwell/internal/text-formats';
import { createParser } from 'eventsource-parser';
import { readJson } from './response-body.ts';

/** Cuts a text that arrives in pieces into the texts of its items. */
export interface ItemParser {
  /** The items that this piece completes. */
  feed(piece: string): string[];
  /** The items that the end completes, or `undefined` if it came in the middle of one. */
  end(): string[] | undefined;
  read(item: string): unknown;
}

/** A server that never ends its line must not fill the memory. */
const MAX_ITEM = 2 ** 24;

function tooLong(): never {
  throw new RangeError(`an item is longer than ${MAX_ITEM} characters`);
}

function lineParser(): ItemParser {
  let open = '';
  function feed(piece: string): string[] {
    const lines = piece.split('\n');
    lines[0] = open + lines[0];
    open = lines.pop() ?? '';
    if (open.length > MAX_ITEM) tooLong();
    return lines.filter((line) => line.trim() !== '');
  }
  return { feed, end: () => feed('\n'), read: readJson };
}

function eventParser(): ItemParser {
  const items: string[] = [];
  let last = '';
  const parser = createParser({
    maxBufferSize: MAX_ITEM,
    onEvent: ({ data }) => items.push(data),
    onError: ({ type }) => type === 'max-buffer-size-exceeded' && tooLong(),
  });
  function feed(piece: string): string[] {
    // The parser holds a last CR back until it knows whether LF follows, and with it the event that the CR ends.
    const text = last === '\r' ? piece.replace(/^\n/, '') : piece;
    last = piece.at(-1) ?? last;
    parser.feed(text.replace(/\r$/, '\r\n'));
    return items.splice(0);
  }
  function read(data: string): unknown {
    try {
      return readJson(data);
    } catch (error) {
      if ((error as JsonError).type === 'entity.parse.failed') return data;
      throw error;
    }
  }
  return { feed, end: () => (feed('\r\n\n').length > 0 ? undefined : []), read };
}

/** The types that `stream` asks for. */
export const STREAM_TYPES = 'application/jsonl, application/x-ndjson, text/event-stream';

export function itemParserFor(essence: string): ItemParser | undefined {
  if (essence === 'text/event-stream') return eventParser();
  return /^application\/(?:x-)?(?:jsonl|jsonlines|ndjson)$/.test(essence) ? lineParser() : undefined;
}
