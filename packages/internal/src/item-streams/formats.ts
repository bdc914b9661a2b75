// How items are written in a body: as a JSON array, as JSON Lines or as server-sent events.
import { types } from 'node:util';
import createError from 'http-errors';
import { isJson, parseMediaType } from '../media-types/media-type.ts';
import { type Rule, validateOptions } from '../options.ts';
import { callToJson, isObject } from '../values.ts';

/** How items follow each other in a body. `raw` is for any media type that has no format of its own. */
export type ItemFormat = 'array' | 'lines' | 'events' | 'raw';

export function getItemFormat(type: string | undefined): ItemFormat {
  if (type === undefined || isJson(type)) return 'array';
  const essence = parseMediaType(type)?.essence;
  if (essence === 'application/jsonl' || essence === 'application/x-ndjson') return 'lines';
  return essence === 'text/event-stream' ? 'events' : 'raw';
}

/** Whether a body of this media type is always a sequence of items, as JSON Lines and event streams are. */
export function isSequenceType(type: string | undefined): boolean {
  const format = getItemFormat(type);
  return format === 'lines' || format === 'events';
}

/** Encodes the items of one body in turn. `end` gives what follows the last item. */
export interface ItemEncoder {
  item(data: unknown, event: StreamEvent | undefined): string | Uint8Array;
  end(): string;
}

export function createEncoder(type: string, stringify: (data: unknown) => string | undefined): ItemEncoder {
  function toJson(data: unknown): string {
    if (!isBytes(data)) return stringify(data) ?? 'null';
    throw unwritableItemError(type, 'To send bytes, declare their type in "produces", or return a stream.');
  }

  function toRaw(data: unknown): string | Uint8Array {
    if (typeof data === 'string') return data;
    if (isBytes(data)) return toUint8Array(data);
    throw unwritableItemError(type, 'Yield strings or bytes in that type.');
  }

  let count = 0;
  switch (getItemFormat(type)) {
    case 'array':
      return { item: (data) => (count++ === 0 ? '[' : ',') + toJson(data), end: () => (count === 0 ? '[]' : ']') };
    case 'lines':
      return { item: (data) => `${toJson(data)}\n`, end: () => '' };
    case 'events':
      return { item: (data, event) => `${encodeFields(event)}data: ${toJson(data)}\n\n`, end: () => '' };
    case 'raw':
      return { item: toRaw, end: () => '' };
  }
}

function encodeFields(event: StreamEvent | undefined): string {
  if (!event) return '';
  const { id, name } = event;
  return (id === undefined ? '' : `id: ${id}\n`) + (name === undefined ? '' : `event: ${name}\n`);
}

function unwritableItemError(type: string, fix: string): Error {
  return createError(500, `An item that the handler yielded cannot be written as ${type}. ${fix}`, {
    type: 'converter.missing',
  });
}

type Bytes = Uint8Array | DataView | ArrayBufferLike;

/** Whether a value is a buffer, of this realm or another. */
export function isBytes(value: unknown): value is Bytes {
  // Every buffer has a `toStringTag`, and looking for that spares a plain object three native calls.
  if (typeof value !== 'object' || value === null || !(Symbol.toStringTag in value)) return false;
  return types.isUint8Array(value) || types.isAnyArrayBuffer(value) || types.isDataView(value);
}

/** The same memory as a `Uint8Array` of this realm. */
export function toUint8Array(value: Bytes): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return new Uint8Array(value);
}

/** The fields of a server-sent event, apart from its data. */
interface EventOptions {
  /** What a browser sends back in `Last-Event-ID` when it reconnects. Default: none. */
  readonly id?: string | number | bigint | undefined;
  /** The event type that `EventSource` dispatches. Default: none, which a browser reads as `message`. */
  readonly name?: string | undefined;
}

/** An item with the id and the name that it has as a server-sent event. `event` makes one. */
export interface StreamEvent<Data = unknown> {
  readonly data: Data;
  readonly id: string | undefined;
  readonly name: string | undefined;
  /** Outside an event stream, an event is written as its data alone. */
  toJSON(): unknown;
}

/** A registered symbol, because `restwell` and the router's package each bundle a copy of the class. */
const BRAND = Symbol.for('restwell.event');

// A line break would begin another field, and a browser ignores an id that holds NUL.
const isOneLine = (value: unknown): boolean => typeof value === 'string' && !/[\r\n\0]/.test(value);

const RULES: Readonly<Record<string, Rule>> = {
  id: {
    expected: 'a number, or a string with no line break or NUL',
    test: (value) => isOneLine(value) || Number.isFinite(value) || typeof value === 'bigint',
  },
  name: { expected: 'a string with no line break or NUL', test: isOneLine },
};

class BrandedEvent<Data> implements StreamEvent<Data> {
  readonly data: Data;
  readonly id: string | undefined;
  readonly name: string | undefined;

  constructor(data: Data, { id, name }: EventOptions) {
    this.data = data;
    this.id = id?.toString();
    this.name = name;
  }

  toJSON(): unknown {
    // `JSON.stringify` does not call `toJSON` on the result of another `toJSON`.
    return callToJson(this.data);
  }

  get [BRAND](): true {
    return true;
  }
}

export function isEvent(value: unknown): value is StreamEvent {
  return isObject(value) && BRAND in value;
}

/**
 * Gives an item an id and a name in an event stream. In any other media type, only its data is sent.
 *
 * @example
 * ```ts
 * import { event, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
 *
 * slashAgnosticRouter({ autoRespond: true }).get('/progress', { produces: 'text/event-stream' }, async function* () {
 *   yield event({ percent: 50 }, { id: 1, name: 'progress' });
 * });
 * ```
 */
export function event<Data>(data: Data, options: EventOptions = {}): StreamEvent<Data> {
  validateOptions('event', options, RULES);
  return new BrandedEvent(data, options);
}
