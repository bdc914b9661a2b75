import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Status, Task } from '../model.ts';
import type { Db } from './database.ts';
import { TASK } from './kinds.ts';
import { type Entry, type Page, SHORT } from './named-rows.ts';
import { searchFor } from './search.ts';
import type { Cursor } from './slice.ts';
import { commaSeparated, NOTHING, type Sql, sql } from './sql.ts';

/** Which of a project's tasks to list. The filters combine. */
export interface TaskQuery extends Page<string> {
  status?: Status | undefined;
  /** The name of a user to whom they are assigned. */
  user?: string | undefined;
  /** Plain text in the name or the description, in any letter case. */
  q?: string | undefined;
  /** Only those that are overdue on this `YYYY-MM-DD`: not done, and due before it. */
  overdueOn?: string | undefined;
  /** By name, the default, or the earliest date first, then by name, and those with no date last. */
  sort?: 'name' | 'due' | undefined;
  /** In the order of dates, the date of the task that `after` names, if it had one. */
  afterDue?: string | null | undefined;
}

/** What the column `due_order` has for no date. It sorts behind all digits. */
const NO_DATE = 'none';

const SEARCH_BATCH = 100;

const IN_TASKS = { name: sql`name`, status: sql`status`, due: sql`due_order` };
const IN_ASSIGNMENTS = { name: sql`task_name`, status: sql`task_status`, due: sql`task_due_order` };

export function cursorAt({ name, due }: Task, sort: TaskQuery['sort']): Cursor {
  return sort === 'due' && due !== null ? { after: name, afterDue: due } : { after: name };
}

/**
 * What follows `select …` for a page. The status is asked for as a range and is part of the order, so that only one
 * index gives the rows in that order, and no planner can prefer another. To SQLite, `cross join` says which table leads.
 */
export function pageOf(project: number | Sql, query: TaskQuery): Sql {
  const { status, user, overdueOn, sort, after, afterDue, limit } = query;
  const columns = user === undefined ? IN_TASKS : IN_ASSIGNMENTS;
  const source =
    user === undefined
      ? sql`tasks where project_id = ${project}`
      : sql`assignments cross join tasks where tasks.id = task_id
          and user_id = (select id from users where users.name = ${user}) and assignments.project_id = ${project}`;
  const keys: [column: Sql, start: string][] = [];
  if (status !== undefined) keys.push([columns.status, status]);
  if (sort === 'due') keys.push([columns.due, afterDue ?? (after === undefined ? '' : NO_DATE)]);
  keys.push([columns.name, after ?? '']);
  const order = commaSeparated(keys.map(([column]) => column));
  const start = commaSeparated(keys.map(([, value]) => sql`${value}`));
  const end = status === undefined ? NOTHING : sql`and ${columns.status} <= ${status}`;
  const late =
    overdueOn === undefined ? NOTHING : sql`and ${columns.status} <> 'done' and ${columns.due} < ${overdueOn}`;
  return sql`from ${source} and (${order}) > (${start}) ${end} ${late} order by ${order} limit ${limit}`;
}

function shortened(entry: Entry<Task>): Entry<Task> {
  return entry.bytes <= SHORT ? entry : { ...entry, whole: false, item: { ...entry.item, description: '' } };
}

/** A search reads through the tasks that the other filters leave, a batch at a time, until its page is full. */
export async function findTasks(
  db: Db,
  project: number,
  query: TaskQuery,
  descriptions: 'whole' | 'short',
): Promise<Entry<Task>[]> {
  const matches = searchFor(query.q);
  if (!matches) return TASK.rows.entries(db, descriptions, pageOf(project, query));

  const found: Entry<Task>[] = [];
  // In a function of its own, so that no batch is held while the others run.
  const searchBatch = async (page: TaskQuery): Promise<Cursor | undefined> => {
    const batch = await TASK.rows.entries(db, 'whole', pageOf(project, page));
    const hits = batch.filter(({ item }) => matches(item));
    found.push(...(descriptions === 'short' ? hits.map(shortened) : hits));
    const last = batch[SEARCH_BATCH - 1];
    return last && cursorAt(last.item, query.sort);
  };
  let page = { ...query, limit: SEARCH_BATCH };
  for (;;) {
    const last = await searchBatch(page);
    if (!last || found.length >= query.limit) return found.slice(0, query.limit);
    page = { ...page, after: last.after, afterDue: last.afterDue };
    await letOthersRun();
  }
}
