import type { Response } from 'express';
import createError from 'http-errors';
import { type Query, withQuery } from '../addresses.ts';
import { today } from '../fields/dates.ts';
import { DEFAULT_LIMIT, NO_DATE, type TaskFilters } from '../fields/queries.ts';
import type { UserTask } from '../model.ts';
import type { Cursor } from '../store/slice.ts';
import type { TaskQuery } from '../store/task-query.ts';

type PageQuery = Query & { limit: number };
type TasksPage = TaskFilters & { limit: number; after: string | undefined; afterDue: string | undefined };

export interface Listing<Item> {
  items: Item[];
  /** The address of the next page, if there is one. */
  next?: string | undefined;
}

/** A query as a link repeats it. */
export function withoutDefaults<Asked extends PageQuery>(query: Asked): Omit<Asked, 'limit'> & Query {
  return { ...query, limit: query.limit === DEFAULT_LIMIT ? undefined : query.limit };
}

/** Sets `Link` to the page that starts at `start`, with the rest of this request's query, and gives that address. */
export function linkNext(res: Response, address: string, query: PageQuery, start?: object): string | undefined {
  if (!start) return undefined;
  const { format } = res.req.query;
  // A key keeps the place where it first stands.
  const kept = { after: undefined, ...withoutDefaults(query), format: typeof format === 'string' && format };
  const next = withQuery(address, { ...kept, ...start });
  res.setHeader('Link', `<${next}>; rel="next"`);
  return next;
}

/** Reads a page of small items, and one more to tell whether another page follows. */
export async function readPage<Item, Asked extends PageQuery>(
  res: Response,
  address: string,
  query: Asked,
  list: (query: Asked) => Promise<Item[]>,
  startBehind: (last: Item) => object,
): Promise<Listing<Item>> {
  const items = await list({ ...query, limit: query.limit + 1 });
  const last = items.splice(query.limit).length > 0 ? items.at(-1) : undefined;
  return { items, next: linkNext(res, address, query, last && startBehind(last)) };
}

/** What the store is asked for a page of tasks. */
export function taskQueryOf({ overdue, afterDue, ...query }: TasksPage): TaskQuery {
  if (query.sort === 'due' && (query.after === undefined) !== (afterDue === undefined)) {
    const detail = 'With sort=due, "after" and "afterDue" go together. Follow the link to the next page.';
    throw createError(400, detail, { type: 'input.invalid', errors: [{ in: 'query', name: 'afterDue', detail }] });
  }
  return { ...query, afterDue: afterDue === NO_DATE ? undefined : afterDue, overdueOn: overdue ? today() : undefined };
}

/** Where the next page of tasks starts, as a query says it. */
export function taskStart({ sort }: TaskFilters, next: Cursor | undefined): Cursor | undefined {
  return next && sort === 'due' ? { after: next.after, afterDue: next.afterDue ?? NO_DATE } : next;
}

export const userTaskStart = ({ project, name }: UserTask): Query => ({ afterProject: project, after: name });
