import type { Expectations, Mapping } from './mapping.ts';

/** A mapping with all that it inherits from its resource's. */
export function inherit(outer: Mapping, own: Mapping): Mapping {
  const when = withoutBlanks({
    query: merge(outer.when?.query, own.when?.query),
    form: merge(outer.when?.form, own.when?.form),
    headers: mergeHeaders(outer.when?.headers, own.when?.headers),
  });
  return withoutBlanks({
    consumes: own.consumes ?? outer.consumes,
    produces: own.produces ?? outer.produces,
    when: (own.when ?? outer.when) && when,
    params: merge(outer.params, own.params),
    query: merge(outer.query, own.query),
    headers: merge(outer.headers, own.headers),
    body: own.body ?? outer.body,
    returns: own.returns,
    yields: own.yields,
    summary: own.summary,
    description: own.description,
    operationId: own.operationId,
    deprecated: own.deprecated ?? outer.deprecated,
    tags: (own.tags ?? outer.tags) && [...new Set([...(outer.tags ?? []), ...(own.tags ?? [])])],
    security: own.security ?? outer.security,
    responses: merge(outer.responses, own.responses),
  });
}

function merge<Entries extends object>(outer: Entries | undefined, own: Entries | undefined): Entries | undefined {
  return (outer ?? own) && ({ ...outer, ...own } as Entries);
}

function mergeHeaders(outer: Expectations | undefined, own: Expectations | undefined): Expectations | undefined {
  if (!outer || !own) return merge(outer, own);
  const replaced = Object.keys(own).map((name) => name.toLowerCase());
  return merge(
    Object.fromEntries(Object.entries(outer).filter(([name]) => !replaced.includes(name.toLowerCase()))),
    own,
  );
}

function withoutBlanks<Entries extends object>(entries: Entries): Entries {
  return Object.freeze(
    Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined)),
  ) as Entries;
}
