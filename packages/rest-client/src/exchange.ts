import { addressOf, httpUrl, pageUrl } from './address.ts';
import { defaultAccept } from './converter-choice.ts';
import { withDeadline } from './deadline.ts';
import { entityOf } from './entity.ts';
import { nameOf } from './errors.ts';
import { mergeHeaders } from './headers.ts';
import { type CallOptions, checkCallOptions, type RestClientOptions } from './options.ts';
import { encodeBody } from './request-body.ts';
import { type Fetch, transmit } from './transport.ts';
import type { ResponseEntity } from './types.ts';
import type { UriVariables } from './variables.ts';

export interface Call {
  method: string;
  template: string;
  variables: UriVariables | undefined;
  options?: CallOptions | undefined;
  /** Outrank the client's and the caller's. */
  headers?: Readonly<Record<string, string>>;
  body?: unknown;
  /** A string as `body` is a value to be written in the Content-Type, not the written text. */
  bodyIsValue?: boolean;
  cache?: Request['cache'];
}

export type Exchange = (call: Call) => Promise<ResponseEntity>;

// Looked up at each call, so that a `fetch` that tests or tracing install later is used.
const globalFetch: Fetch = (url, init) => fetch(url, init);

/** The one way that all calls of a client go: address, headers, body, interceptors, transport, entity. */
export function exchangeFor(settings: RestClientOptions): Exchange {
  const { timeout = 30_000, converters = [], interceptors = [], fetch = globalFetch } = settings;
  const base = settings.baseUrl === undefined ? undefined : httpUrl(String(settings.baseUrl), pageUrl());
  const accept = { accept: defaultAccept(converters) };
  const clientHeaders = mergeHeaders(settings.headers);

  function prepare(call: Call, url: URL): RequestInit {
    const isOwnOrigin = !base || url.origin === base.origin;
    const headers = mergeHeaders(accept, isOwnOrigin ? clientHeaders : undefined, call.options?.headers, call.headers);
    const asked = headers.get('content-type') ?? undefined;
    const { content, type } = encodeBody(call.body, asked, converters, call.bodyIsValue ?? false);
    const init = { headers: mergeHeaders(headers, { 'content-type': type }), body: content ?? null };
    return call.cache ? ({ ...init, cache: call.cache } as RequestInit) : init;
  }

  async function send(request: Request): Promise<ResponseEntity> {
    // In Node a request passes an abort on only while it is alive, so all are kept until the body has been read.
    const alive = new Set<Request>();
    const through = (index: number) => async (current: Request) => {
      if (!current) throw new TypeError('restClient: an interceptor must pass the request to next');
      alive.add(current);
      const interceptor = interceptors[index];
      const response = await (interceptor ? interceptor(current, through(index + 1)) : transmit(current, fetch));
      if (!response) throw new TypeError('restClient: an interceptor must return the answer');
      return response;
    };
    try {
      return await entityOf(request, await through(0)(request), converters);
    } finally {
      alive.clear();
    }
  }

  return async function exchange(call) {
    const { options = {} } = call;
    checkCallOptions(options);
    const method = call.method.toUpperCase();
    const url = addressOf(base, call.template, call.variables);
    const init = prepare(call, url);
    return withDeadline(nameOf({ method, url: url.href }), options.timeout ?? timeout, options.signal, (signal) =>
      send(new Request(url, { ...init, method, signal })),
    );
  };
}
