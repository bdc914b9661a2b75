import { misuse } from './misuse.ts';
import { expand } from './template.ts';
import type { UriVariables } from './variables.ts';

/** The address of the page or the worker, in a browser. */
export const pageUrl = (): string | undefined => (globalThis as { location?: { href: string } }).location?.href;

/** The URL that a text stands for, if `fetch` can call it. */
export function httpUrl(text: string, base: string | undefined): URL | undefined {
  try {
    const url = new URL(text, base);
    return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The address of a call: the expanded template after the base's path, with the queries of both. Only a template that
 * itself begins with a scheme leaves the base, so no variable can choose another host.
 */
export function addressOf(base: URL | undefined, template: string, variables: UriVariables | undefined): URL {
  const expanded = expand(template, variables);
  if (!base || /^https?:\/\//i.test(template)) {
    const url = httpUrl(expanded, pageUrl());
    if (url) return url;
    throw misuse(`${template} is not a whole http or https URL; correct it, or set "baseUrl"`);
  }
  const [, path = '', query = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(expanded) ?? [];
  const url = new URL(base);
  if (path !== '') url.pathname = `${base.pathname.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;
  url.search = [base.search.slice(1), query].filter(Boolean).join('&');
  return url;
}
