import { integerFrom } from '@restwell/internal/options';

/** Response headers by name. One that is `undefined` is left out. */
export type ReplyHeaders = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** A whole answer, for a handler to return. `reply` makes one. */
export interface Reply<Body = unknown, Status extends number = number> {
  readonly status: number;
  readonly body: Body;
  readonly headers: ReplyHeaders | undefined;
  /** Never set. It lets the compiler hold the body against what `returns` declares for the status. */
  readonly '~reply'?: { readonly [Key in '~' | (number extends Status ? never : Status)]?: Sent<Key, Body> };
}

/** The key `~` is common to all replies, or the compiler would not let one stand for another. */
type Sent<Key, Body> = Key extends '~' ? never : { readonly body: Body };

interface ReplyFactory {
  /** An answer with this status. The body is written like any returned value; without one, nothing is written. */
  <Body = undefined, Status extends number = number>(
    status: Status,
    body?: Body,
    headers?: ReplyHeaders,
  ): Reply<Body, Status>;
  /** 201, with the address of what was made in `Location`. */
  created<Body = undefined>(location: string, body?: Body): Reply<Body, 201>;
  /** 301, with the new address in `Location`. */
  moved<Body = undefined>(location: string, body?: Body): Reply<Body, 301>;
  /** 204. */
  noContent(): Reply<undefined, 204>;
}

/** In the registry, as `restwell` and this package each have a copy of the class. */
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
  return typeof value === 'object' && value !== null && BRAND in value;
}

function withStatus<Body>(status: number, body?: Body, headers?: ReplyHeaders): Reply<Body> {
  if (!finalStatus.test(status)) throw new TypeError(`reply: the status must be ${finalStatus.expected}`);
  return new BrandedReply(status, body as Body, headers);
}

/** Makes an answer that any handler can return: `reply(202, job)`, `reply.created(address, item)`. */
export const reply: ReplyFactory = Object.assign(withStatus, {
  created: <Body>(location: string, body?: Body) => withStatus(201, body, { Location: location }),
  moved: <Body>(location: string, body?: Body) => withStatus(301, body, { Location: location }),
  noContent: () => withStatus<undefined>(204),
});
