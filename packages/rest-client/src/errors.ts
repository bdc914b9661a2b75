import type { ResponseEntity } from './types.ts';

/** Lets `instanceof` know a class's errors from every copy of this package. A user's subclass is asked the usual way. */
function shareAcrossCopies(Own: { prototype: Error }, name: string): void {
  const brand = Symbol.for(`restwell.${name}`);
  Object.defineProperty(Own.prototype, brand, { value: true });
  Object.defineProperty(Own, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return this === Own ? brand in Object(value) : Function[Symbol.hasInstance].call(this, value);
    },
  });
}

/** The server answered with a 4xx or 5xx, or with a body that is not what its Content-Type says. */
export class ResponseError<Body = unknown> extends Error {
  override readonly name: string = 'ResponseError';
  readonly status: number;
  readonly headers: Headers;
  /** Read by its Content-Type, so a problem document is an object. One that cannot be read is text. */
  readonly body: Body;
  /** The address that answered, after any redirects. */
  readonly url: string;

  constructor(message: string, entity: ResponseEntity<Body>, options?: { cause?: unknown }) {
    super(message, options);
    this.status = entity.status;
    this.headers = entity.headers;
    this.body = entity.body;
    this.url = entity.url;
  }

  static {
    shareAcrossCopies(ResponseError, 'ResponseError');
  }
}

/** No whole answer arrived: the connection failed or broke, or the redirects led nowhere. See `cause`. */
export class NetworkError extends Error {
  override readonly name: string = 'NetworkError';

  static {
    shareAcrossCopies(NetworkError, 'NetworkError');
  }
}

/** The answer was not complete within `timeout`. */
export class TimeoutError extends Error {
  override readonly name: string = 'TimeoutError';

  static {
    shareAcrossCopies(TimeoutError, 'TimeoutError');
  }
}

/** Names a request in a message. The query is left out, as it may hold a key and messages end up in logs. */
export const nameOf = ({ method, url }: { method: string; url: string }): string => `${method} ${url.split(/[?#]/)[0]}`;

/** The error for a failure of `fetch`, or of reading its answer. An abort keeps its own reason. */
export function networkFailure(request: Request, error: unknown): unknown {
  if (request.signal.aborted) return request.signal.reason;
  // Node says only "fetch failed", and keeps the reason in `cause`.
  const { message, cause } = Object(error) as { message?: string; cause?: { message?: string; code?: string } };
  const reason = cause?.message || cause?.code || message;
  return new NetworkError(`${nameOf(request)} got no whole answer: ${reason}`, { cause: error });
}
