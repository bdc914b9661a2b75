import type { Request } from 'express';

/** A request's path within the router, still encoded. */
export interface Target {
  readonly path: string;
  readonly segments: readonly string[];
  readonly endsInSlash: boolean;
  readonly caseMatters: boolean;
}

const ORIGIN = /^[^/?]+\/\/[^/?]*/;

/** The target, or `undefined` for a path that no route may match, such as one with an empty segment. */
export function targetOf(req: Request): Target | undefined {
  // A mock's `path` is fixed, and would keep the mount path that Express cuts off `url`.
  const path = req.baseUrl !== '' && Object.hasOwn(req, 'path') ? rawPath(req.url) : req.path;
  if (path[0] !== '/' || (req.baseUrl !== '' && isMiscut(req))) return undefined;
  const segments: string[] = [];
  let start = 1;
  while (start < path.length) {
    const slash = path.indexOf('/', start);
    if (slash === start) return undefined;
    const end = slash === -1 ? path.length : slash;
    segments.push(path.slice(start, end));
    start = end + 1;
  }
  return {
    path,
    segments,
    endsInSlash: start === path.length && start > 1,
    caseMatters: Boolean(req.app?.settings?.['case sensitive routing']),
  };
}

/**
 * Whether Express cut more than the mount path off the URL, leaving a path that the app's guards never saw.
 * Express 4 swallows a second slash after a mount path. And where either version escapes a path before matching (in a
 * URL with an origin or a fragment), it cuts the escaped length off the unescaped URL.
 */
function isMiscut({ app, baseUrl, originalUrl, url }: Request): boolean {
  const isEscaped = baseUrl.includes('%') && (originalUrl[0] !== '/' || originalUrl.includes('#'));
  if (!isEscaped && !(isExpress4(app) && /[/\\]{2}/.test(rawPath(originalUrl)))) return false;
  const sent = rawPath(originalUrl);
  const seen = baseUrl + rawPath(url);
  return sent !== seen && `${sent}/` !== seen;
}

/** Express 5 dropped `app.del`. A mock request has no app. */
function isExpress4(app: object | undefined): boolean {
  return app !== undefined && 'del' in app;
}

function rawPath(url: string): string {
  return url.replace(ORIGIN, '').replace(/[?#].*/s, '');
}
