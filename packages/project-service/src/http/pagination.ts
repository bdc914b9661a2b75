import type { Response } from 'express';
import createError from 'http-errors';
import type { UserTask } from '../model.ts';
import { today } from '../schemas/dates.ts';
import { DEFAULT_LIMIT, NO_DATE, type TaskFilters } from '../schemas/queries.ts';
import type { Cursor } from '../store/lazy-page.ts';
import type { TaskQuery } from '../store/tasks.ts';
import { type QueryParams, withQuery } from '../urls.ts';

type PaginatedQuery = QueryParams & { limit: number };
type TasksPage = TaskFilters & { limit: number; after: string | undefined; afterDue: string | undefined };

export interface Listing<Item> {
  items: Item[];
  /** The URL of the next page, if there is one. */
  next?: string | undefined;
}

/** The query without its default `limit`, for use in a link. */
export function withoutDefaults<Params extends PaginatedQuery>(query: Params): Omit<Params, 'limit'> & QueryParams {
  return { ...query, limit: query.limit === DEFAULT_LIMIT ? undefined : query.limit };
}

/**
 * Sets the `Link` header to the page that starts at `start`, with the rest of this request's query. Returns that URL.
 */
export function setNextLink(res: Response, url: string, query: PaginatedQuery, start?: object): string | undefined {
  if (!start) return undefined;
  const { format } = res.req.query;
  // `after: undefined` makes `after` the first parameter of the link.
  const kept = { after: undefined, ...withoutDefaults(query), format: typeof format === 'string' && format };
  const next = withQuery(url, { ...kept, ...start });
  res.setHeader('Link', `<${next}>; rel="next"`);
  return next;
}

/** Reads a page of small items. One extra item is read, to tell whether another page follows. */
export async function readPage<Item, Params extends PaginatedQuery>(
  res: Response,
  url: string,
  query: Params,
  list: (query: Params) => Promise<Item[]>,
  cursorAfter: (last: Item) => object,
): Promise<Listing<Item>> {
  const items = await list({ ...query, limit: query.limit + 1 });
  const last = items.splice(query.limit).length > 0 ? items.at(-1) : undefined;
  return { items, next: setNextLink(res, url, query, last && cursorAfter(last)) };
}

/** Converts the query parameters of a task list to the store's query. */
export function toTaskQuery({ overdue, afterDue, ...query }: TasksPage): TaskQuery {
  if (query.sort === 'due' && (query.after === undefined) !== (afterDue === undefined)) {
    const detail = 'With sort=due, "after" and "afterDue" go together. Follow the link to the next page.';
    throw createError(400, detail, { type: 'input.invalid', errors: [{ in: 'query', name: 'afterDue', detail }] });
  }
  return { ...query, afterDue: afterDue === NO_DATE ? undefined : afterDue, overdueOn: overdue ? today() : undefined };
}

/** The query parameters that say where the next page of tasks starts. */
export function taskCursor({ sort }: TaskFilters, next: Cursor | undefined): Cursor | undefined {
  return next && sort === 'due' ? { after: next.after, afterDue: next.afterDue ?? NO_DATE } : next;
}

export const userTaskCursor = ({ project, name }: UserTask): QueryParams => ({ afterProject: project, after: name });
