import type { CallOptions } from './options.ts';
import type { UriVariables } from './variables.ts';

/** A whole answer. */
export interface ResponseEntity<Body = unknown> {
  status: number;
  headers: Headers;
  /** Read by its Content-Type; `undefined` when it is empty. */
  body: Body;
  /** The address that answered, after any redirects. */
  url: string;
}

type Rest = [variables?: UriVariables, options?: CallOptions];

/** The type argument of a call says what you expect of the body. It is not checked at run time. */
export interface RestClient {
  /** GET, for the body. */
  getForObject<Body = unknown>(template: string, ...rest: Rest): Promise<Body>;
  /** GET, for the whole answer. */
  getForEntity<Body = unknown>(template: string, ...rest: Rest): Promise<ResponseEntity<Body>>;
  /** POST, for the body. */
  postForObject<Body = unknown>(template: string, body: unknown, ...rest: Rest): Promise<Body>;
  /** POST, for the whole answer. */
  postForEntity<Body = unknown>(template: string, body: unknown, ...rest: Rest): Promise<ResponseEntity<Body>>;
  /** POST, for the absolute `Location` of the answer, if it has one. */
  postForLocation(template: string, body: unknown, ...rest: Rest): Promise<string | undefined>;
  /** PATCH, for the body. */
  patchForObject<Body = unknown>(template: string, body: unknown, ...rest: Rest): Promise<Body>;
  /** PUT, for the whole answer. */
  put<Body = unknown>(template: string, body: unknown, ...rest: Rest): Promise<ResponseEntity<Body>>;
  /** DELETE, for the whole answer. */
  delete<Body = unknown>(template: string, ...rest: Rest): Promise<ResponseEntity<Body>>;
  /** HEAD, for the headers. */
  headForHeaders(template: string, ...rest: Rest): Promise<Headers>;
  /** OPTIONS, for the methods in `Allow`. */
  optionsForAllow(template: string, ...rest: Rest): Promise<Set<string>>;
  /** GET, for the items of JSON Lines or of an event stream as they arrive. `timeout` covers the wait for the head. */
  stream<Item = unknown>(template: string, ...rest: Rest): AsyncIterableIterator<Item>;
  /** Any method, for the whole answer. */
  exchange<Body = unknown>(
    method: string,
    template: string,
    options?: CallOptions & { body?: unknown; variables?: UriVariables | undefined },
  ): Promise<ResponseEntity<Body>>;
  /**
   * GET, `change(body)`, and PUT with `If-Match`, tried up to 10 times while the answer is 412. `change` gives the new
   * body, or changes its argument and gives nothing. Throws, and writes nothing, where the resource has no ETag or
   * holds something that would be lost.
   */
  update<Body = unknown>(
    template: string,
    variables: UriVariables | undefined,
    change: (body: Body) => unknown,
    options?: CallOptions,
  ): Promise<ResponseEntity<Body>>;
}
