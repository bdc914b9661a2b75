import { type Rule, validateOptions } from '../options.ts';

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
    const data = this.data as { toJSON?: unknown } | null | undefined;
    return typeof data?.toJSON === 'function' ? data.toJSON() : data;
  }

  get [BRAND](): true {
    return true;
  }
}

export function isEvent(value: unknown): value is StreamEvent {
  return typeof value === 'object' && value !== null && BRAND in value;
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
