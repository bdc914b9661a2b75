import type { Request } from 'express';

/** The request's path below the mount path, still encoded. */
export function getMountedPath(req: Request): string {
  // A mock's `path` is a fixed value, which keeps the mount path that Express cuts off `url`.
  if (req.baseUrl === '' || !Object.hasOwn(req, 'path')) return req.path;
  return req.url.replace(/^[^/?]+\/\/[^/?]*/, '').replace(/[?#].*/s, '');
}

/** Whether the app has `case sensitive routing` on. */
export function isCaseSensitive(req: Request): boolean {
  return Boolean(getAppSettings(req)['case sensitive routing']);
}

const NO_SETTINGS = {};

/** The settings of the Express app that is handling a request or a response. A mock may have no app. */
export function getAppSettings({ app }: Pick<Request, 'app'>): Request['app']['settings'] {
  return app?.settings ?? NO_SETTINGS;
}
