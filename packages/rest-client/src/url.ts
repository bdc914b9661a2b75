// Builds the URL of a call from `baseUrl`, a template and its variables.
import { usageError } from './errors.ts';
import { expandTemplate, type TemplateValue, type UriVariables } from './uri-template.ts';

/** The URL of the page or the worker, in a browser. */
const pageUrl = (): string | undefined => (globalThis as { location?: { href: string } }).location?.href;

/** Parses a URL. Returns `undefined` unless it is an http or https URL that `fetch` can call. */
export function parseHttpUrl(text: string, base: string | undefined = pageUrl()): URL | undefined {
  try {
    const url = new URL(text, base);
    return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Appends the expanded template to the base's path, and joins their queries. Only a template that itself begins with a
 * scheme replaces the base, so no variable can choose another host.
 */
export function buildUrl(base: URL | undefined, template: string, variables: UriVariables | undefined): URL {
  const expanded = expandSafely(template, variables);
  if (!base || /^https?:\/\//i.test(template)) {
    const url = parseHttpUrl(expanded);
    if (url) return url;
    throw usageError(`${template} is not a whole http or https URL; correct it, or set "baseUrl"`);
  }
  const [, path = '', query = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(expanded) ?? [];
  const url = new URL(base);
  if (path !== '') url.pathname = `${base.pathname.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;
  url.search = [base.search.slice(1), query].filter(Boolean).join('&');
  return url;
}

const END_OF_PATH = /\{[?&#]|[?#]/;
const DOT_SEGMENT = /(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i;

/** Expands a template, but throws if a path parameter would send the request to another resource. */
export function expandSafely(template: string, variables: UriVariables | undefined): string {
  const pathEnd = template.search(END_OF_PATH);
  const expanded = expandTemplate(template, variables, (name, value, operator, index) => {
    const isSegment = (pathEnd < 0 || index < pathEnd) && operator !== '.' && operator !== ';';
    if (isSegment) validatePathParameter(template, name, value);
  });
  if (DOT_SEGMENT.test(expanded.replace(/[?#].*/, ''))) {
    throw usageError(`the template ${template} gives a path with a "." or ".." segment`);
  }
  return expanded;
}

/** By RFC 6570 alone, `DELETE /projects/{name}` with no name would go to the whole collection. */
function validatePathParameter(template: string, name: string, value: TemplateValue | undefined): void {
  const texts = typeof value === 'object' ? value.map(([, text]) => text) : [value];
  for (const text of texts) {
    if (text && text !== '.' && text !== '..') continue;
    const reason = text === undefined ? 'missing' : text === '' ? 'empty' : `"${text}", which no address can hold`;
    throw usageError(`the path variable "${name}" of ${template} is ${reason}`);
  }
}
