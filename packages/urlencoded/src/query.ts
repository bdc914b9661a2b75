/** The query of a request target, or `undefined` when it has none. `req.query` would depend on the app's settings. */
export function queryOf(url: string): URLSearchParams | undefined {
  const start = url.indexOf('?');
  if (start === -1) return undefined;
  const fragment = url.indexOf('#');
  return new URLSearchParams(url.slice(start, fragment === -1 ? undefined : fragment));
}
