// Sends a request with `fetch`, and follows its redirects.
import { toNetworkError, usageError } from './errors.ts';
import { parseHttpUrl } from './url.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** One request that was sent. It has no status if it got no response, or if `fetch` itself followed a redirect. */
export interface Hop {
  url: string;
  status?: number;
  /** Where it was redirected to. */
  target?: string;
}

const MAX_REDIRECTS = 20;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Only these headers go to another origin. None is a credential, and a redirected write needs its precondition. */
const CROSS_ORIGIN_HEADERS =
  /^(?:accept|range|content-(?:type|encoding)|if-(?:match|none-match|range|(?:un)?modified-since))$/;

/** A browser hides a redirect's target from scripts. It also drops a `Cookie` header, which is how we detect it. */
const canSeeRedirects = (url: string): boolean =>
  new Request(url, { headers: { cookie: 'a=b' } }).headers.has('cookie');

const filterHeaders = (headers: Headers, keep: (name: string) => boolean): Headers =>
  new Headers([...headers].filter(([name]) => keep(name)));

/**
 * Whether a redirect leads to the result of a write, and so is followed with GET. Unlike in the Fetch Standard, that
 * includes a 301 or 302 to the same URL, as `res.redirect` sends. Otherwise a PATCH would be applied at every hop.
 */
function switchesToGet(method: string, status: number, isSameUrl: boolean): boolean {
  if (method === 'GET' || method === 'HEAD' || status > 303) return false;
  return status === 303 || method === 'POST' || isSameUrl;
}

/** Follows redirects itself, because `fetch` would send custom headers, such as an API key, to another origin. */
async function follow(request: Request, fetch: Fetch, hops: Hop[]): Promise<Response> {
  const { signal, cache, credentials, integrity, keepalive, mode, referrerPolicy } = request;
  const settings = { signal, cache, credentials, integrity, keepalive, mode, referrerPolicy };
  let { url, method, headers } = request;
  // Read from a clone, so that an interceptor can send the same request again.
  let body = method === 'GET' || method === 'HEAD' ? null : await request.clone().arrayBuffer();
  if (body?.byteLength === 0) body = null;
  const followsManually = request.redirect === 'follow' && canSeeRedirects(url);
  const redirect = followsManually ? 'manual' : request.redirect;

  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const hop: Hop = { url };
    hops.push(hop);
    const response = await fetch(url, { ...settings, method, headers, body, redirect });
    const { status } = response;
    if (!response.redirected) hop.status = status;
    const location = response.headers.get('location');
    if (!followsManually || !REDIRECTS.has(status) || location === null) return response;
    response.body?.cancel().catch(() => {});

    // Header values arrive as one character a byte, and some servers put raw UTF-8 here.
    const target = parseHttpUrl(
      location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
      url,
    );
    if (!target) throw new Error('a redirect leads to something other than an http or https URL');
    if (target.origin !== new URL(url).origin)
      headers = filterHeaders(headers, (name) => CROSS_ORIGIN_HEADERS.test(name));
    target.hash = '';
    if (switchesToGet(method, status, target.href === url.split('#')[0])) {
      [method, body] = ['GET', null];
      // The preconditions belonged to the write, and would fail now that it has been applied.
      headers = filterHeaders(headers, (name) => !/^(?:content|if)-/.test(name));
    }
    url = hop.target = target.href;
  }
  throw new Error(`there were more than ${MAX_REDIRECTS} redirects`);
}

/** Sends a request, and returns the response at the end of its redirects. */
export async function fetchWithRedirects(request: Request, fetch: Fetch, hops: Hop[]): Promise<Response> {
  if (request.bodyUsed) throw usageError('an interceptor read the request; let it read a clone instead');
  try {
    return await follow(request, fetch, hops);
  } catch (error) {
    throw toNetworkError(request, error);
  }
}
