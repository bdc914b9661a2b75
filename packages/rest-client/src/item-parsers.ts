import type { JsonError } from '@restwell/internal/text-formats';
import { readJson } from './response-body.ts';

/** Cuts a text that arrives in pieces into the texts of its items. */
export interface ItemParser {
  /** The items that this piece completes. */
  feed(piece: string): string[];
  /** The items that the end completes, or `undefined` if it came in the middle of one. */
  end(): string[] | undefined;
  read(item: string): unknown;
}

/** A server that never ends its item must not fill the memory. */
const MAX_ITEM = 2 ** 24;

function bounded(text: string): string {
  if (text.length > MAX_ITEM) throw new RangeError(`an item is longer than ${MAX_ITEM} characters`);
  return text;
}

/** Gives the lines that each piece completes. */
function lineSplitter(lineEnd: string | RegExp): (piece: string) => string[] {
  let open = '';
  return (piece) => {
    const lines = piece.split(lineEnd);
    lines[0] = open + lines[0];
    open = bounded(lines.pop() ?? '');
    return lines;
  };
}

function lineParser(): ItemParser {
  const split = lineSplitter('\n');
  const feed = (piece: string): string[] => split(piece).filter((line) => line.trim() !== '');
  return { feed, end: () => feed('\n'), read: readJson };
}

function readData(data: string): unknown {
  try {
    return readJson(data);
  } catch (error) {
    if ((error as JsonError).type === 'entity.parse.failed') return data;
    throw error;
  }
}

/** The `data` of the HTML Standard's event streams. eventsource-parser would be a tenth of the bundle for browsers. */
function eventParser(): ItemParser {
  const split = lineSplitter(/\r\n?|\n/);
  let data = '';
  let last = '';
  function feed(piece: string): string[] {
    const items: string[] = [];
    // A CRLF may be cut in two.
    for (const line of split(last === '\r' ? piece.replace(/^\n/, '') : piece)) {
      const field = /^data(?:: ?|$)/.exec(line);
      if (field) data = bounded(`${data}\n${line.slice(field[0].length)}`);
      else if (line === '' && data !== '') {
        items.push(data.slice(1));
        data = '';
      }
    }
    last = piece.at(-1) ?? last;
    return items;
  }
  return { feed, end: () => (feed('\r\r').length > 0 ? undefined : []), read: readData };
}

/** The types that `stream` asks for. */
export const STREAM_TYPES = 'application/jsonl, application/x-ndjson, text/event-stream';

export function itemParserFor(essence: string): ItemParser | undefined {
  if (essence === 'text/event-stream') return eventParser();
  return /^application\/(?:x-)?(?:jsonl|jsonlines|ndjson)$/.test(essence) ? lineParser() : undefined;
}
