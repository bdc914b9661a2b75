import type { Request } from 'express';

/** Signs of a wildcard, an optional part, a list of paths or a regular expression. */
const IRREGULAR = /[*?{(,\\[]/;

/**
 * The template of the path that the router is mounted on. Express keeps only what matched it, so the template is the
 * tracer's, as far as that fits. In the rest, the value of each variable in `req.params` gives way to its name.
 */
export function mountTemplate({ baseUrl, params }: Pick<Request, 'baseUrl' | 'params'>, noted = ''): string {
  if (!baseUrl) return '';
  if (IRREGULAR.test(noted)) return noted.replace(/\/$/, '');
  const sent = segmentsOf(baseUrl);
  const known = segmentsOf(noted);
  // An earlier middleware's path is still noted where the tracer has missed the router.
  const fits = known.every(
    (segment, at) => at < sent.length && (segment.includes(':') || segment.toLowerCase() === sent[at]?.toLowerCase()),
  );
  const head = fits ? known : [];
  return `/${[...head, ...withNames(sent.slice(head.length), params)].join('/')}`;
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}

/** Goes from the end, so that `/orgs/orgs` is read as `/orgs/:org`. */
function withNames(segments: readonly string[], params: Request['params']): string[] {
  const named = [...segments];
  let end = named.length;
  for (const [name, value] of Object.entries(params ?? {}).reverse()) {
    const parts = [value].flat();
    const start = named.findLastIndex(
      (_, at) => at + parts.length <= end && parts.every((part, offset) => decoded(named[at + offset]) === part),
    );
    if (start === -1) continue;
    named.splice(start, parts.length, `${Array.isArray(value) ? '*' : ':'}${name}`);
    end = start;
  }
  return named;
}

function decoded(segment = ''): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
