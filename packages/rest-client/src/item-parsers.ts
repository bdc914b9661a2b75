import type { JsonError } from '@restwell/internal/text-formats/parse-json';
import { readJson } from './response.ts';

/** Splits text that arrives in chunks into its items. */
export interface ItemParser {
  /** Returns the source of each item that this chunk completes. */
  feed(chunk: string): string[];
  /** Returns the last items, or `undefined` if the stream ended in the middle of one. */
  end(): string[] | undefined;
  parse(item: string): unknown;
  /** Whether a byte that is not UTF-8 is an error. Otherwise it becomes U+FFFD. */
  rejectsBadBytes: boolean;
}

/** A server that never ends its item must not fill the memory. */
const MAX_ITEM_LENGTH = 2 ** 24;

function limitLength(text: string): string {
  if (text.length > MAX_ITEM_LENGTH) throw new RangeError(`an item is longer than ${MAX_ITEM_LENGTH} characters`);
  return text;
}

/** Returns a function that takes a chunk, and returns the lines that it completes. */
function lineSplitter(lineEnd: string | RegExp): (chunk: string) => string[] {
  let unfinished = '';
  return (chunk) => {
    const lines = chunk.split(lineEnd);
    lines[0] = unfinished + lines[0];
    unfinished = limitLength(lines.pop() ?? '');
    return lines;
  };
}

function lineParser(): ItemParser {
  const split = lineSplitter('\n');
  const feed = (chunk: string): string[] => split(chunk).filter((line) => line.trim() !== '');
  return { feed, end: () => feed('\n'), parse: readJson, rejectsBadBytes: true };
}

/** An event's data is JSON if it can be read so, and otherwise text. */
function parseEventData(data: string): unknown {
  try {
    return readJson(data);
  } catch (error) {
    // A hash such as `83e4512` has the syntax of a number, but no number can hold it.
    if ((error as JsonError).type === 'entity.parse.failed' || !/^\s*[[{]/.test(data)) return data;
    throw error;
  }
}

/** Finds the `data` of each event, by the HTML Standard. eventsource-parser would add a tenth to the browser bundle. */
function eventParser(): ItemParser {
  const split = lineSplitter(/\r\n?|\n/);
  let data = '';
  let last = '';
  function feed(chunk: string): string[] {
    const items: string[] = [];
    // A CRLF may be split between two chunks.
    for (const line of split(last === '\r' ? chunk.replace(/^\n/, '') : chunk)) {
      const field = /^data(?:: ?|$)/.exec(line);
      if (field) data = limitLength(`${data}\n${line.slice(field[0].length)}`);
      else if (line === '' && data !== '') {
        items.push(data.slice(1));
        data = '';
      }
    }
    last = chunk.at(-1) ?? last;
    return items;
  }
  // The standard says to replace a bad byte and go on, as a browser's EventSource does.
  return { feed, end: () => (feed('\r\r').length > 0 ? undefined : []), parse: parseEventData, rejectsBadBytes: false };
}

/** The types that `stream` asks for. */
export const STREAM_TYPES = 'application/jsonl, application/x-ndjson, text/event-stream';

export function itemParserFor(essence: string): ItemParser | undefined {
  if (essence === 'text/event-stream') return eventParser();
  return /^application\/(?:x-)?(?:jsonl|jsonlines|ndjson)$/.test(essence) ? lineParser() : undefined;
}
