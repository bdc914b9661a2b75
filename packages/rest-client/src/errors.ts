/** A whole response. Calls resolve to it, and a `ResponseError` has the same fields. */
export interface ResponseEntity<Body = unknown> {
  status: number;
  headers: Headers;
  /** Parsed by its Content-Type; `undefined` when it is empty. */
  body: Body;
  /** The URL that responded, after any redirects. */
  url: string;
}

/** Makes `instanceof` recognise the errors of every copy of this package. A user's subclass keeps the usual test. */
function shareAcrossCopies(ErrorClass: { prototype: Error }, name: string): void {
  const brand = Symbol.for(`restwell.${name}`);
  Object.defineProperty(ErrorClass.prototype, brand, { value: true });
  Object.defineProperty(ErrorClass, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return this === ErrorClass ? brand in Object(value) : Function[Symbol.hasInstance].call(this, value);
    },
  });
}

/**
 * The server responded with a 4xx or 5xx, or with a body that is not what its Content-Type says.
 *
 * @example
 * ```ts
 * import { ResponseError, restClient } from '@restwell/rest-client';
 *
 * try {
 *   await restClient().getForObject('http://localhost:3000/tasks/7');
 * } catch (error) {
 *   if (!(error instanceof ResponseError)) throw error;
 *   console.log(error.status, error.body);
 * }
 * ```
 */
export class ResponseError<Body = unknown> extends Error {
  override readonly name: string = 'ResponseError';
  readonly status: number;
  readonly headers: Headers;
  /** Parsed by its Content-Type, so a problem document is an object. A body that cannot be parsed is text. */
  readonly body: Body;
  /** The URL that responded, after any redirects. */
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

/**
 * No complete response arrived: the connection failed or broke, or a redirect could not be followed.
 *
 * @example
 * ```ts
 * import { NetworkError, restClient } from '@restwell/rest-client';
 *
 * try {
 *   await restClient().getForObject('http://localhost:3000/tasks/7');
 * } catch (error) {
 *   if (!(error instanceof NetworkError)) throw error;
 *   console.log(error.cause);
 * }
 * ```
 */
export class NetworkError extends Error {
  override readonly name: string = 'NetworkError';

  static {
    shareAcrossCopies(NetworkError, 'NetworkError');
  }
}

/**
 * The response was not complete within `timeout`.
 *
 * @example
 * ```ts
 * import { restClient, TimeoutError } from '@restwell/rest-client';
 *
 * try {
 *   await restClient().getForObject('http://localhost:3000/tasks/7', {}, { timeout: 500 });
 * } catch (error) {
 *   if (!(error instanceof TimeoutError)) throw error;
 *   console.log('The server is slow.');
 * }
 * ```
 */
export class TimeoutError extends Error {
  override readonly name: string = 'TimeoutError';

  static {
    shareAcrossCopies(TimeoutError, 'TimeoutError');
  }
}

/** The error for a wrong template, variable, body or interceptor. */
export const usageError = (message: string): TypeError => new TypeError(`restClient: ${message}`);

/** Names a request in a message. The query is left out, as it may hold a key and messages end up in logs. */
export const describeRequest = ({ method, url }: { method: string; url: string }): string =>
  `${method} ${url.split(/[?#]/)[0]}`;

/** The error for a failure of `fetch`, or of reading the response. An abort keeps its own reason. */
export function toNetworkError(request: Request, error: unknown): unknown {
  if (request.signal.aborted) return request.signal.reason;
  // Node says only "fetch failed", and keeps the reason in `cause`.
  const { message, cause } = Object(error) as { message?: string; cause?: { message?: string; code?: string } };
  const reason = cause?.message || cause?.code || message;
  return new NetworkError(`${describeRequest(request)} got no whole answer: ${reason}`, { cause: error });
}
