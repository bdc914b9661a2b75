import { aConverter, type Converter } from '@restwell/internal/media-types/converter';
import { aFunction, listOf, object, type Rule, validateOptions } from '@restwell/internal/options';
import { parseHttpUrl } from './url.ts';

/** A header whose value is `undefined` is not sent. */
type HeaderValues = Headers | Readonly<Record<string, string | undefined>>;

/** Wraps a call. It may change the request, call `next` any number of times, and change the response. */
export type Interceptor = (request: Request, next: (request: Request) => Promise<Response>) => Promise<Response>;

export interface RestClientOptions {
  /** Templates are appended to its path. In a browser it may be relative to the page. Default: none. */
  baseUrl?: string | URL | undefined;
  /** Sent with every request to `baseUrl`'s origin. Default: none. */
  headers?: HeaderValues | undefined;
  /** Milliseconds for a call, including its redirects and the response's body, or `Infinity`. Default: 30000. */
  timeout?: number | undefined;
  /** Read and write more media types. They are tried before the built-in ones. Default: none. */
  converters?: readonly Converter[] | undefined;
  /** Functions that wrap each call. The first is the outermost. Default: none. */
  interceptors?: readonly Interceptor[] | undefined;
  /** Sends each request. Default: the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

export interface CallOptions {
  /** Add to the client's headers, or replace them. Default: none. */
  headers?: HeaderValues | undefined;
  /** Aborts the call, which then rejects with the signal's reason. Default: none. */
  signal?: AbortSignal | undefined;
  /** Milliseconds for this call. Default: the client's. */
  timeout?: number | undefined;
}

const isHeaders = (values: HeaderValues): values is Headers => Symbol.iterator in values;

/** Returns new headers, in which a later layer's value replaces an earlier one's. */
export function mergeHeaders(...layers: readonly (HeaderValues | undefined)[]): Headers {
  const merged = new Headers();
  for (const layer of layers) {
    if (!layer) continue;
    for (const [name, value] of isHeaders(layer) ? layer : Object.entries(layer)) {
      if (value === undefined) merged.delete(name);
      else merged.set(name, value);
    }
  }
  return merged;
}

const MAX_TIMER = 2 ** 31 - 1;

const timeout: Rule = {
  expected: `milliseconds above 0 and up to ${MAX_TIMER}, or Infinity`,
  test: (value) => typeof value === 'number' && value > 0 && (value <= MAX_TIMER || value === Number.POSITIVE_INFINITY),
};

const headers: Rule = {
  expected: 'Headers, or an object of header names and strings that are valid in HTTP',
  test(value) {
    if (!object.test(value)) return false;
    try {
      return Boolean(mergeHeaders(value as HeaderValues));
    } catch {
      return false;
    }
  },
};

const baseUrl: Rule = {
  expected: 'an http or https URL with no user name or password',
  test: (value) => (typeof value === 'string' || value instanceof URL) && Boolean(parseHttpUrl(String(value))),
};

const signal: Rule = { expected: 'an AbortSignal', test: (value) => object.test(value) && 'aborted' in Object(value) };

export function validateClientOptions(options: RestClientOptions): void {
  const lists = { converters: listOf(aConverter), interceptors: listOf(aFunction) };
  validateOptions('restClient', options, { baseUrl, headers, timeout, ...lists, fetch: aFunction });
}

export function validateCallOptions(options: CallOptions): void {
  validateOptions('restClient', options, { headers, signal, timeout });
}
