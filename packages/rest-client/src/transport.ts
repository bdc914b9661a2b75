import { httpUrl } from './address.ts';
import { networkFailure } from './errors.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const MAX_REDIRECTS = 20;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** These say what is asked for, not who asks. Without its condition, a redirected write would overwrite blindly. */
const FOR_ANY_ORIGIN =
  /^(?:accept|range|content-(?:type|encoding)|if-(?:match|none-match|range|(?:un)?modified-since))$/;

/** A browser hides a redirect's target from scripts. It is known by its other rule, that they may not set cookies. */
const canSeeRedirects = (url: string): boolean =>
  new Request(url, { headers: { cookie: 'a=b' } }).headers.has('cookie');

const filtered = (headers: Headers, keep: (name: string) => boolean): Headers =>
  new Headers([...headers].filter(([name]) => keep(name)));

/** Follows redirects as the Fetch Standard does, but that lets all custom headers go to another origin. */
async function follow(request: Request, fetch: Fetch): Promise<Response> {
  const { signal, cache, credentials, integrity, keepalive, mode, referrerPolicy } = request;
  const settings = { signal, cache, credentials, integrity, keepalive, mode, referrerPolicy };
  let { url, method, headers } = request;
  // Read from a clone, so that an interceptor can send the same request again.
  let body = method === 'GET' || method === 'HEAD' ? null : await request.clone().arrayBuffer();
  if (body?.byteLength === 0) body = null;
  const byHand = request.redirect === 'follow' && canSeeRedirects(url);
  const redirect = byHand ? 'manual' : request.redirect;

  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { ...settings, method, headers, body, redirect });
    const { status } = response;
    const location = response.headers.get('location');
    if (!byHand || !REDIRECTS.has(status) || location === null) return response;
    response.body?.cancel().catch(() => {});

    // Header values arrive as one character a byte, and some servers put raw UTF-8 here.
    const target = httpUrl(
      location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
      url,
    );
    if (!target) throw new Error('a redirect leads to something other than an http or https URL');
    if (target.origin !== new URL(url).origin) headers = filtered(headers, (name) => FOR_ANY_ORIGIN.test(name));
    if (status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST') {
      [method, body] = ['GET', null];
      headers = filtered(headers, (name) => !name.startsWith('content-'));
    }
    url = target.href;
  }
  throw new Error(`there were more than ${MAX_REDIRECTS} redirects`);
}

/** Sends a request, and gives the answer at the end of its redirects. */
export async function transmit(request: Request, fetch: Fetch): Promise<Response> {
  if (request.bodyUsed) throw new TypeError('restClient: an interceptor read the request; let it read a clone instead');
  try {
    return await follow(request, fetch);
  } catch (error) {
    throw networkFailure(request, error);
  }
}
