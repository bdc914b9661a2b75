import { httpUrl } from './address.ts';
import { networkFailure } from './errors.ts';
import { misuse } from './misuse.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** One request that went out. It has no status if it got no answer, or if `fetch` followed a redirect unseen. */
export interface Step {
  url: string;
  status?: number;
  /** Where it was redirected to. */
  target?: string;
}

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

/**
 * Whether a redirect shows the result of a write, rather than where to send it. Beyond the Fetch Standard, a 301 or 302
 * to the same address does, as `res.redirect` gives it: nothing has moved, and a PATCH would be applied at every turn.
 */
function isDone(method: string, status: number, isSameAddress: boolean): boolean {
  if (method === 'GET' || method === 'HEAD' || status > 303) return false;
  return status === 303 || method === 'POST' || isSameAddress;
}

/** Follows redirects by hand, because the Fetch Standard lets all custom headers go to another origin. */
async function follow(request: Request, fetch: Fetch, steps: Step[]): Promise<Response> {
  const { signal, cache, credentials, integrity, keepalive, mode, referrerPolicy } = request;
  const settings = { signal, cache, credentials, integrity, keepalive, mode, referrerPolicy };
  let { url, method, headers } = request;
  // Read from a clone, so that an interceptor can send the same request again.
  let body = method === 'GET' || method === 'HEAD' ? null : await request.clone().arrayBuffer();
  if (body?.byteLength === 0) body = null;
  const byHand = request.redirect === 'follow' && canSeeRedirects(url);
  const redirect = byHand ? 'manual' : request.redirect;

  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const step: Step = { url };
    steps.push(step);
    const response = await fetch(url, { ...settings, method, headers, body, redirect });
    const { status } = response;
    if (!response.redirected) step.status = status;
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
    target.hash = '';
    if (isDone(method, status, target.href === url.split('#')[0])) {
      [method, body] = ['GET', null];
      // The conditions were the write's, and the write has changed what they test.
      headers = filtered(headers, (name) => !/^(?:content|if)-/.test(name));
    }
    url = step.target = target.href;
  }
  throw new Error(`there were more than ${MAX_REDIRECTS} redirects`);
}

/** Sends a request, and gives the answer at the end of its redirects. */
export async function transmit(request: Request, fetch: Fetch, steps: Step[]): Promise<Response> {
  if (request.bodyUsed) throw misuse('an interceptor read the request; let it read a clone instead');
  try {
    return await follow(request, fetch, steps);
  } catch (error) {
    throw networkFailure(request, error);
  }
}
