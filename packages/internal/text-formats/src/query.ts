/** The query of a request target as it was sent, with its question mark, or `''`. */
export function getQueryString(url: string): string {
  const start = url.indexOf('?');
  if (start === -1) return '';
  const fragment = url.indexOf('#');
  return url.slice(start, fragment === -1 ? undefined : fragment);
}

/** The query's parameters, or `undefined` when there is no query. `req.query` would depend on the app's settings. */
export function parseQuery(url: string): URLSearchParams | undefined {
  const search = getQueryString(url);
  return search === '' ? undefined : new URLSearchParams(search);
}
