import { type Rule, validateOptions } from '@restwell/internal/options';

/** The fields that an item has in an event stream, beside its data. */
interface EventOptions {
  /** What a browser sends back in `Last-Event-ID` when it connects again. Default: none. */
  readonly id?: string | number | bigint | undefined;
  /** The type under which `EventSource` dispatches it. Default: none, which a browser takes for `message`. */
  readonly name?: string | undefined;
}

/** An item of a stream, with its fields. `event` makes one. */
export interface StreamEvent<Data = unknown> {
  readonly data: Data;
  readonly id: string | undefined;
  readonly name: string | undefined;
  /** An event is just its data wherever else it is written. */
  toJSON(): unknown;
}

/** In the registry, as `restwell` and this package each have a copy of the class. */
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
    // JSON calls `toJSON` once for each value, so the data's own is called from here.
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

/** Gives an item an id and a name in an event stream. In any other type it is just its data. */
export function event<Data>(data: Data, options: EventOptions = {}): StreamEvent<Data> {
  validateOptions('event', options, RULES);
  return new BrandedEvent(data, options);
}
