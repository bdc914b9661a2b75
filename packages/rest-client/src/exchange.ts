import type { Converter } from '@restwell/internal/media-types';
import { addressOf, httpUrl, pageUrl } from './address.ts';
import { defaultAccept } from './converter-choice.ts';
import { withDeadline } from './deadline.ts';
import type { Answer } from './entity.ts';
import { nameOf } from './errors.ts';
import { mergeHeaders } from './headers.ts';
import { misuse } from './misuse.ts';
import { type CallOptions, checkCallOptions, type RestClientOptions } from './options.ts';
import { encodeBody } from './request-body.ts';
import { type Fetch, type Step, transmit } from './transport.ts';
import type { UriVariables } from './variables.ts';

export interface Call {
  method: string;
  template: string;
  variables: UriVariables | undefined;
  options?: CallOptions | undefined;
  /** Outrank the client's and the caller's. */
  headers?: Readonly<Record<string, string>>;
  body?: unknown;
  /** Outranks the client's `Accept`, and not the caller's. */
  accept?: string;
  /** Gains each request that goes out. */
  steps?: Step[];
  /** Aborts the request, also once the call has resolved. */
  controller?: AbortController;
  cache?: Request['cache'];
}

export interface Channel {
  /** Makes a call. Its timeout and its signal hold until `read` is done. */
  send<Result>(call: Call, read: (answer: Answer) => Promise<Result>): Promise<Result>;
  converters: readonly Converter[];
}

// Looked up at each call, so that a `fetch` that tests or tracing install later is used.
const globalFetch: Fetch = (url, init) => fetch(url, init);

/** The one way that all calls of a client go: address, headers, body, interceptors, transport. */
export function channelFor(settings: RestClientOptions): Channel {
  const { timeout = 30_000, converters = [], interceptors = [], fetch = globalFetch } = settings;
  const base = settings.baseUrl === undefined ? undefined : httpUrl(String(settings.baseUrl), pageUrl());
  const accept = { accept: defaultAccept(converters) };
  const clientHeaders = mergeHeaders(settings.headers);

  function prepare(call: Call, url: URL): RequestInit {
    const isOwnOrigin = !base || url.origin === base.origin;
    const defaults = [
      accept,
      isOwnOrigin ? clientHeaders : undefined,
      call.accept ? { accept: call.accept } : undefined,
    ];
    const headers = mergeHeaders(...defaults, call.options?.headers, call.headers);
    const asked = headers.get('content-type') ?? undefined;
    const { content, type } = encodeBody(call.body, asked, converters, false);
    const init = { headers: mergeHeaders(headers, { 'content-type': type }), body: content ?? null };
    return call.cache ? ({ ...init, cache: call.cache } as RequestInit) : init;
  }

  async function answerTo(request: Request, steps: Step[]): Promise<Answer> {
    const requests = new Set<Request>();
    const through = (index: number) => async (current: Request) => {
      if (!current) throw misuse('an interceptor must pass the request to next');
      requests.add(current);
      const interceptor = interceptors[index];
      const response = await (interceptor ? interceptor(current, through(index + 1)) : transmit(current, fetch, steps));
      if (!response) throw misuse('an interceptor must return the answer');
      return response;
    };
    const response = await through(0)(request);
    if (response.bodyUsed) throw misuse('an interceptor read the answer; let it read a clone instead');
    return { request, response, requests };
  }

  async function send<Result>(call: Call, read: (answer: Answer) => Promise<Result>): Promise<Result> {
    const { options = {}, steps = [] } = call;
    checkCallOptions(options);
    const method = call.method.toUpperCase();
    const url = addressOf(base, call.template, call.variables);
    const init = prepare(call, url);
    const work = async (signal: AbortSignal) =>
      read(await answerTo(new Request(url, { ...init, method, signal }), steps));
    const name = nameOf({ method, url: url.href });
    return withDeadline(name, options.timeout ?? timeout, options.signal, work, call.controller);
  }

  return { send, converters };
}
