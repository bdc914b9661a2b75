// The steps of every call: build the request, run the interceptors around the transport, and enforce the timeout.
import type { Converter } from '@restwell/internal/media-types/converter';
import { getDispatcher } from './dispatcher.ts';
import { describeRequest, TimeoutError, usageError } from './errors.ts';
import { type CallOptions, mergeHeaders, type RestClientOptions, validateCallOptions } from './options.ts';
import { encodeBody } from './request-body.ts';
import type { Exchange } from './response.ts';
import { type Fetch, fetchWithRedirects, type Hop } from './transport.ts';
import type { UriVariables } from './uri-template.ts';
import { buildUrl, parseHttpUrl } from './url.ts';

/** The arguments that every method of the client takes. */
export interface CallArguments {
  template: string;
  variables: UriVariables | undefined;
  options?: CallOptions | undefined;
}

export interface Call extends CallArguments {
  method: string;
  body?: unknown;
  /** These override both the client's headers and the caller's. */
  headers?: Readonly<Record<string, string>>;
  /** Overrides the client's `Accept`, but not the caller's. */
  accept?: string;
  /** Each request that is sent is appended to this list. */
  hops?: Hop[];
  /** Aborts the request, even after the call has resolved. */
  controller?: AbortController;
  cache?: Request['cache'];
}

export interface Sender {
  /** Makes a call. Its timeout and its signal apply until `read` has finished. */
  send<Result>(call: Call, read: (exchange: Exchange) => Promise<Result>): Promise<Result>;
  converters: readonly Converter[];
}

// The global is looked up at each call, because tests and tracers replace it after the client was made.
const globalFetch: Fetch = (url, init) => fetch(url, init);

export function createSender(settings: RestClientOptions): Sender {
  const { timeout = 30_000, converters = [], interceptors = [], fetch = globalFetch } = settings;
  const base = settings.baseUrl === undefined ? undefined : parseHttpUrl(String(settings.baseUrl));
  const accept = defaultAccept(converters);
  const clientHeaders = mergeHeaders(settings.headers);

  function buildInit(call: Call, url: URL): RequestInit {
    const headers = mergeHeaders(
      { accept },
      !base || url.origin === base.origin ? clientHeaders : undefined,
      call.accept ? { accept: call.accept } : undefined,
      call.options?.headers,
      call.headers,
    );
    const { content, type } = encodeBody(call.body, headers.get('content-type') ?? undefined, converters, false);
    const init = { headers: mergeHeaders(headers, { 'content-type': type }), body: content ?? null };
    return call.cache ? ({ ...init, cache: call.cache } as RequestInit) : init;
  }

  async function runInterceptors(request: Request, hops: Hop[]): Promise<Exchange> {
    const requests = new Set<Request>();
    const nextAt = (index: number) => async (current: Request) => {
      if (!current) throw usageError('an interceptor must pass the request to next');
      requests.add(current);
      const interceptor = interceptors[index];
      const response = interceptor
        ? await interceptor(current, nextAt(index + 1))
        : await fetchWithRedirects(current, current === request ? fetch : withDispatcherOf(current), hops);
      if (!response) throw usageError('an interceptor must return the answer');
      return response;
    };
    const response = await nextAt(0)(request);
    if (response.bodyUsed) throw usageError('an interceptor read the answer; let it read a clone instead');
    return { request, response, requests };
  }

  /** An interceptor chooses a proxy or an agent with `new Request(request, { dispatcher })`. */
  function withDispatcherOf(request: Request): Fetch {
    const dispatcher = getDispatcher(request);
    return dispatcher ? (url, init) => fetch(url, { ...init, dispatcher } as RequestInit) : fetch;
  }

  async function send<Result>(call: Call, read: (exchange: Exchange) => Promise<Result>): Promise<Result> {
    const { options = {}, hops = [] } = call;
    validateCallOptions(options);
    const method = call.method.toUpperCase();
    const url = buildUrl(base, call.template, call.variables);
    const init = buildInit(call, url);
    const run = async (signal: AbortSignal) =>
      read(await runInterceptors(new Request(url, { ...init, method, signal }), hops));
    const name = describeRequest({ method, url: url.href });
    return withTimeout(name, options.timeout ?? timeout, options.signal, run, call.controller);
  }

  return { send, converters };
}

/** Asks for JSON, then for whatever the converters read, then for anything. */
function defaultAccept(converters: readonly Converter[]): string {
  const types = new Set(converters.flatMap((converter) => (converter.read ? converter.mediaTypes : [])));
  types.delete('application/json');
  return ['application/json', ...Array.from(types, (type) => `${type};q=0.9`), '*/*;q=0.8'].join(', ');
}

/**
 * Calls `run` with a signal that aborts at the timeout, or when the caller's signal does. The promise then rejects at
 * once, even if an interceptor ignores the signal. No timer or listener outlives the call.
 */
async function withTimeout<Result>(
  name: string,
  timeout: number,
  callerSignal: AbortSignal | undefined,
  run: (signal: AbortSignal) => Promise<Result>,
  controller: AbortController = new AbortController(),
): Promise<Result> {
  callerSignal?.throwIfAborted();
  const { signal } = controller;
  const aborted = new Promise<never>((_resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
  });
  const abort = (): void => controller.abort(callerSignal?.reason);
  const expire = (): void =>
    controller.abort(new TimeoutError(`${name} was not answered in full within ${timeout} ms`));
  const timer = Number.isFinite(timeout) ? setTimeout(expire, timeout) : undefined;
  callerSignal?.addEventListener('abort', abort);
  try {
    return await Promise.race([aborted, run(signal)]);
  } finally {
    clearTimeout(timer);
    callerSignal?.removeEventListener('abort', abort);
  }
}
