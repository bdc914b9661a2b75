import type { ResponseEntity } from './errors.ts';
import type { CallOptions } from './options.ts';
import type { UriVariables } from './uri-template.ts';

type LastArguments = [variables?: UriVariables, options?: CallOptions];

/** The type argument of a call says what you expect of the body. It is not validated at run time. */
export interface RestClient {
  /** GET, for the body. */
  getForObject<Body = unknown>(template: string, ...rest: LastArguments): Promise<Body>;
  /** GET, for the whole response. */
  getForEntity<Body = unknown>(template: string, ...rest: LastArguments): Promise<ResponseEntity<Body>>;
  /** POST, for the body. */
  postForObject<Body = unknown>(template: string, body: unknown, ...rest: LastArguments): Promise<Body>;
  /** POST, for the whole response. */
  postForEntity<Body = unknown>(template: string, body: unknown, ...rest: LastArguments): Promise<ResponseEntity<Body>>;
  /** POST, for the absolute `Location` of the response, if it has one. */
  postForLocation(template: string, body: unknown, ...rest: LastArguments): Promise<string | undefined>;
  /** PATCH, for the body. */
  patchForObject<Body = unknown>(template: string, body: unknown, ...rest: LastArguments): Promise<Body>;
  /** PUT, for the whole response. */
  put<Body = unknown>(template: string, body: unknown, ...rest: LastArguments): Promise<ResponseEntity<Body>>;
  /** PUT, for the body. */
  putForObject<Body = unknown>(template: string, body: unknown, ...rest: LastArguments): Promise<Body>;
  /** DELETE, for the whole response. A request body goes in `options.body`. */
  delete<Body = unknown>(
    template: string,
    variables?: UriVariables,
    options?: CallOptions & { body?: unknown },
  ): Promise<ResponseEntity<Body>>;
  /** HEAD, for the headers. */
  headForHeaders(template: string, ...rest: LastArguments): Promise<Headers>;
  /** OPTIONS, for the methods in `Allow`. */
  optionsForAllow(template: string, ...rest: LastArguments): Promise<Set<string>>;
  /** GET, for the items of JSON Lines or an event stream as they arrive. `timeout` limits the wait for the headers. */
  stream<Item = unknown>(template: string, ...rest: LastArguments): AsyncIterableIterator<Item>;
  /** Any method, for the whole response. */
  exchange<Body = unknown>(
    method: string,
    template: string,
    options?: CallOptions & { body?: unknown; variables?: UriVariables | undefined },
  ): Promise<ResponseEntity<Body>>;
  /**
   * Sends a GET, calls `change(body)`, and sends a PUT with `If-Match`. After a 412 it starts again, for up to 10 tries.
   * `change` returns the new body, or changes its argument and returns nothing. If the resource has no ETag, or holds
   * something that the PUT would lose, this throws and writes nothing.
   */
  update<Body = unknown>(
    template: string,
    variables: UriVariables | undefined,
    change: (body: Body) => unknown,
    options?: CallOptions,
  ): Promise<ResponseEntity<Body>>;
}
