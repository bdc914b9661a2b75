import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { type Named, OPEN_STATUSES, type StatusFilter, type Task } from '../model.ts';
import { commaSeparated, type Db, EMPTY_SQL, type Engine, firstRow, type Sql, sql } from './database.ts';
import { unknownUserError } from './errors.ts';
import { type Cursor, type LazyPage, toLazyPage } from './lazy-page.ts';
import { Repository, type WriteResult } from './repository.ts';
import { type Entry, type PageQuery, SHORT_DESCRIPTION_BYTES, TASK } from './tables.ts';
import { type ProjectRef, queueKey, touchReport, write } from './write.ts';

/** One project's tasks, whose lists can also be filtered and sorted. */
export class Tasks extends Repository<Task> {
  readonly #project: ProjectRef;

  constructor(engine: Engine, project: ProjectRef) {
    super(engine, TASK, project);
    this.#project = project;
  }

  /** Adds a task and assigns it to a user, in one transaction. */
  addAssigned(fields: Partial<Task> & Named, assignee: string): Promise<WriteResult<Task>> {
    const [engine, project] = [this.engine, this.#project];
    return write(engine, queueKey('projects', project.name), {
      read: (trx) =>
        Promise.all([
          firstRow<{ id: number }>(trx, sql`select id from users where name = ${assignee} ${engine.dialect.forShare}`),
          touchReport(engine, trx, project),
          TASK.rows.find(trx, fields.name, project.id),
        ]),
      apply: ([user, , stored], context) => {
        if (!user) throw unknownUserError(assignee, 'assignee');
        const result = this.addUnlessTaken(context, stored, fields);
        context.trx.atCommit(sql`insert into assignments (project_id, task_id, user_id, version)
          select project_id, id, ${user.id}, version from tasks where project_id = ${project.id} and name = ${fields.name}`);
        return result;
      },
    });
  }

  override async lazyPage(query: TaskQuery): Promise<LazyPage<Task>> {
    const { limit, sort } = query;
    const found = await findTasks(this.engine, this.#project.id, { ...query, limit: limit + 1 }, 'short');
    return toLazyPage(
      found,
      limit,
      (entries) => this.toItems(entries),
      (last) => cursorAfter(last, sort),
    );
  }
}

/** Which of a project's tasks to list. The filters combine. */
export interface TaskQuery extends PageQuery<string> {
  status?: StatusFilter | undefined;
  /** The name of a user to whom they are assigned. */
  user?: string | undefined;
  /** Plain text in the name or the description, in any letter case. */
  q?: string | undefined;
  /** Only the tasks that are overdue on this `YYYY-MM-DD`: not done, and due before it. */
  overdueOn?: string | undefined;
  /** Default: by name. `due` sorts by date and then by name, with undated tasks last. */
  sort?: 'name' | 'due' | undefined;
  /** With `sort: 'due'`, the due date of the task that `after` names, if it had one. */
  afterDue?: string | null | undefined;
}

/** The value of the column `due_order` for no date. It sorts after all digits. */
const NO_DATE = 'none';

const SEARCH_BATCH = 100;

const IN_TASKS = { name: sql`name`, status: sql`status`, due: sql`due_order` };
const IN_ASSIGNMENTS = { name: sql`task_name`, status: sql`task_status`, due: sql`task_due_order` };

export function cursorAfter({ name, due }: Task, sort: TaskQuery['sort']): Cursor {
  return sort === 'due' && due !== null ? { after: name, afterDue: due } : { after: name };
}

/**
 * The SQL after `select …` for one page. The status is queried as a range and is part of the order, so only one index
 * fits and the planner cannot prefer another. In SQLite, `cross join` fixes which table is read first.
 */
export function taskPageSql(project: number | Sql, query: TaskQuery): Sql {
  const { status, user, overdueOn, sort, after, afterDue, limit } = query;
  if (status === 'open') return openTaskPageSql(project, query);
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
  const end = status === undefined ? EMPTY_SQL : sql`and ${columns.status} <= ${status}`;
  const overdue =
    overdueOn === undefined ? EMPTY_SQL : sql`and ${columns.status} <> 'done' and ${columns.due} < ${overdueOn}`;
  return sql`from ${source} and (${order}) > (${start}) ${end} ${overdue} order by ${order} limit ${limit}`;
}

/** No index has the tasks of two statuses in one order, so this merges a page of each. */
function openTaskPageSql(project: number | Sql, query: TaskQuery): Sql {
  const [todo, doing] = OPEN_STATUSES.map(
    (status) => sql`select tasks.id ${taskPageSql(project, { ...query, status })}`,
  );
  const ids = sql`select id from (${todo}) as todo union all select id from (${doing}) as doing`;
  const order = query.sort === 'due' ? sql`due_order, name` : sql`name`;
  return sql`from tasks where id in (${ids}) order by ${order} limit ${query.limit}`;
}

function withoutLongDescription(entry: Entry<Task>): Entry<Task> {
  return entry.bytes <= SHORT_DESCRIPTION_BYTES
    ? entry
    : { ...entry, complete: false, item: { ...entry.item, description: '' } };
}

/**
 * Finds a page of tasks. A text search scans the tasks that match the other filters, in batches, until the page is
 * full.
 */
export async function findTasks(
  db: Db,
  project: number,
  query: TaskQuery,
  descriptions: 'whole' | 'short',
): Promise<Entry<Task>[]> {
  const matches = textMatcher(query.q);
  if (!matches) return TASK.rows.entries(db, descriptions, taskPageSql(project, query));

  const found: Entry<Task>[] = [];
  // A separate function, so that a batch can be garbage-collected while other requests run.
  const searchBatch = async (page: TaskQuery): Promise<Cursor | undefined> => {
    const batch = await TASK.rows.entries(db, 'whole', taskPageSql(project, page));
    const hits = batch.filter(({ item }) => matches(item));
    found.push(...(descriptions === 'short' ? hits.map(withoutLongDescription) : hits));
    const last = batch[SEARCH_BATCH - 1];
    return last && cursorAfter(last.item, query.sort);
  };
  let page = { ...query, limit: SEARCH_BATCH };
  for (;;) {
    const last = await searchBatch(page);
    if (!last || found.length >= query.limit) return found.slice(0, query.limit);
    page = { ...page, after: last.after, afterDue: last.afterDue };
    await yieldToEventLoop();
  }
}

/**
 * Folds away differences of letter case, width and white space. Lower-casing and then upper-casing unifies ẞ, ß and ss,
 * and σ and ς. The combining dot that this leaves from a Turkish İ is dropped.
 */
function fold(text: string): string {
  const upper = text.normalize('NFKC').toLowerCase().toUpperCase();
  return upper.replaceAll('I\u0307', 'I').normalize().replace(/\s+/g, ' ');
}

/**
 * Returns a test for whether a task's name or description contains the text, or `undefined` for blank text. SQL cannot
 * do this: SQLite folds the case of ASCII only, and PostgreSQL's folding depends on the server's locale.
 */
export function textMatcher(text = ''): ((task: Task) => boolean) | undefined {
  const wanted = fold(text).trim();
  if (wanted === '') return undefined;
  return ({ name, description }) => fold(name).includes(wanted) || fold(description).includes(wanted);
}
