import { aConverter, type Converter } from '@restwell/internal/media-types';
import { aFunction, listOf, object, type Rule, validateOptions } from '@restwell/internal/options';
import { httpUrl, pageUrl } from './address.ts';
import { type HeaderValues, mergeHeaders } from './headers.ts';

/** Stands around a call. It may change the request, call `next` any number of times, and change the answer. */
export type Interceptor = (request: Request, next: (request: Request) => Promise<Response>) => Promise<Response>;

export interface RestClientOptions {
  /** Templates are appended to its path. In a browser it may be relative to the page. Default: none. */
  baseUrl?: string | URL | undefined;
  /** Sent with every request to `baseUrl`'s origin. Default: none. */
  headers?: HeaderValues | undefined;
  /** Milliseconds for a call, redirects and the answer's body included, or `Infinity`. Default: 30000. */
  timeout?: number | undefined;
  /** Add media types, and come before the built-in ones. Default: none. */
  converters?: readonly Converter[] | undefined;
  /** The first is the outermost. Default: none. */
  interceptors?: readonly Interceptor[] | undefined;
  /** Default: the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

export interface CallOptions {
  /** Add to the client's headers, or replace them. Default: none. */
  headers?: HeaderValues | undefined;
  /** Aborts the call, which then rejects with the signal's reason. Default: none. */
  signal?: AbortSignal | undefined;
  /** Default: the client's. */
  timeout?: number | undefined;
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
  test: (value) => (typeof value === 'string' || value instanceof URL) && Boolean(httpUrl(String(value), pageUrl())),
};

const signal: Rule = { expected: 'an AbortSignal', test: (value) => object.test(value) && 'aborted' in Object(value) };

export function checkClientOptions(options: RestClientOptions): void {
  const lists = { converters: listOf(aConverter), interceptors: listOf(aFunction) };
  validateOptions('restClient', options, { baseUrl, headers, timeout, ...lists, fetch: aFunction });
}

export function checkCallOptions(options: CallOptions): void {
  validateOptions('restClient', options, { headers, signal, timeout });
}
