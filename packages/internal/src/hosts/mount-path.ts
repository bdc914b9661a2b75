// Express cuts the mount path off `req.url` before it calls a middleware. In two cases it cuts off too much, and the
// rest is a path that the app's own guards, such as `app.use('/v1/staff', guard)`, never matched.
import type { Request } from 'express';

/** The private fields of an Express router, and of the app that holds one. */
interface RouterNode {
  readonly stack?: readonly { readonly handle: RouterNode }[];
  /** Only the routers of Express 4 have it. */
  readonly process_params?: unknown;
  readonly router?: RouterNode;
  readonly parent?: RouterNode;
}

const ORIGIN = /^[^/?]+\/\/[^/?]*/;
const DOUBLED_SLASH = /[/\\]{2}/;

/** The request's path below the mount path, still encoded. */
export function getMountedPath(req: Request): string {
  // A mock's `path` is a fixed value, which keeps the mount path that Express cuts off `url`.
  return req.baseUrl === '' || !Object.hasOwn(req, 'path') ? req.path : rawPath(req.url);
}

/**
 * Whether Express may have cut more than the mount path off the URL that `middleware` is about to route.
 *
 * - Express 4 swallows a second slash after a mount path: under `/v1`, `/v1//staff` becomes `/staff`.
 * - Both versions escape a URL that has an origin or a fragment before they match it, and then cut the escaped length
 *   off the unescaped URL.
 */
export function hasMiscutMount(req: Request, middleware: object): boolean {
  const { baseUrl, originalUrl } = req;
  if (baseUrl === '') return false;
  const wasEscaped = baseUrl.includes('%') && (originalUrl[0] !== '/' || originalUrl.includes('#'));
  if (!wasEscaped && !DOUBLED_SLASH.test(originalUrl)) return false;

  const sent = rawPath(originalUrl);
  const seen = baseUrl + rawPath(req.url);
  if (sent === seen || `${sent}/` === seen) return false;
  // Without Express 4, a doubled slash is gone only because the app has rewritten `req.url`, which is its right.
  return wasEscaped || (DOUBLED_SLASH.test(sent) && isBelowExpress4(req, middleware));
}

function rawPath(url: string): string {
  return url.replace(ORIGIN, '').replace(/[?#].*/s, '');
}

/** Whether an app or a router of Express 4 leads to `middleware`. A program can mix the two versions at any level. */
function isBelowExpress4(req: Request, middleware: object): boolean {
  // `req.next` belongs to the router that called last, even if a wrapper hides `middleware` from the search below.
  if (String(req.next).includes('.process_params(')) return true;
  const apps: RouterNode[] = [];
  for (let app = req.app as RouterNode | undefined; app; app = app.parent) apps.push(app);
  // Express 5 dropped `app.del`.
  if (apps.some((app) => 'del' in app)) return true;

  const targets = [middleware, ...apps];
  return apps
    .flatMap((app) => [...reachableFrom(app.router)])
    .some((router) => router.process_params && targets.some((target) => reachableFrom(router).has(target)));
}

/** A router with every handler that it holds, at any depth. */
function reachableFrom(root: RouterNode | undefined): Set<RouterNode> {
  const found = new Set(root ? [root] : []);
  // A Set's iterator also visits what is added on the way.
  for (const { stack } of found)
    if (Array.isArray(stack)) for (const { handle } of stack) if (handle) found.add(handle);
  return found;
}
