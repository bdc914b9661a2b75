import { integerFrom } from '@restwell/internal/options';
import { isObject } from '@restwell/internal/values';

/** Response headers by name. One that is `undefined` is left out. */
export type ReplyHeaders = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** A status, a body and headers, for a handler to return. `reply` makes one. */
export interface Reply<Body = unknown, Status extends number = number> {
  readonly status: number;
  readonly body: Body;
  readonly headers: ReplyHeaders | undefined;
  /** Never set. It lets the compiler compare the body with what `returns` declares for the status. */
  readonly '~reply'?: { readonly [Key in '~' | (number extends Status ? never : Status)]?: BodyByStatus<Key, Body> };
}

/** All replies share the key `~`, because TypeScript rejects an all-optional type that has no key in common. */
type BodyByStatus<Key, Body> = Key extends '~' ? never : { readonly body: Body };

interface ReplyFactory {
  /** A response with this status. The body is sent like any returned value, and may be left out. */
  <Body = undefined, Status extends number = number>(
    status: Status,
    body?: Body,
    headers?: ReplyHeaders,
  ): Reply<Body, Status>;
  /** 201, with the URL of the new resource in `Location`. */
  created<Body = undefined>(location: string, body?: Body): Reply<Body, 201>;
  /** 301, with the new URL in `Location`. */
  moved<Body = undefined>(location: string, body?: Body): Reply<Body, 301>;
  /** 204. */
  noContent(): Reply<undefined, 204>;
}

/** A registered symbol, because `restwell` and this package each bundle a copy of the class. */
const BRAND = Symbol.for('restwell.reply');
const finalStatus = integerFrom(200, 599);

class BrandedReply<Body> implements Reply<Body> {
  readonly status: number;
  readonly body: Body;
  readonly headers: ReplyHeaders | undefined;

  constructor(status: number, body: Body, headers: ReplyHeaders | undefined) {
    this.status = status;
    this.body = body;
    this.headers = headers;
  }

  get [BRAND](): true {
    return true;
  }
}

export function isReply(value: unknown): value is Reply {
  return isObject(value) && BRAND in value;
}

function createReply<Body>(status: number, body?: Body, headers?: ReplyHeaders): Reply<Body> {
  if (!finalStatus.test(status)) throw new TypeError(`reply: the status must be ${finalStatus.expected}`);
  return new BrandedReply(status, body as Body, headers);
}

/**
 * Makes a response with a status and headers of its own, which any handler, guard or loader can return.
 *
 * @example
 * ```ts
 * import { reply, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
 *
 * const api = slashAgnosticRouter({ autoRespond: true });
 * api.post('/tasks', () => reply.created('/tasks/1', { id: 1 }));
 * api.post('/exports', () => reply(202, { state: 'queued' }, { 'Retry-After': 5 }));
 * ```
 */
export const reply: ReplyFactory = Object.assign(createReply, {
  created: <Body>(location: string, body?: Body) => createReply(201, body, { Location: location }),
  moved: <Body>(location: string, body?: Body) => createReply(301, body, { Location: location }),
  noContent: () => createReply<undefined>(204),
});
