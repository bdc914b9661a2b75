import type { Counts, Task, User } from '../model.ts';
import { type Engine, firstRow, sql } from './database.ts';
import { type LazyPage, loadDescriptions, toLazyPage } from './lazy-page.ts';
import { countColumns } from './summaries.ts';
import { type Entry, TASK } from './tables.ts';
import { cursorAfter, findTasks, type TaskQuery } from './tasks.ts';
import type { ProjectRef } from './write.ts';

export interface Assignee extends Pick<User, 'name' | 'fullName'> {
  /** The id and the version of the assignment. */
  id: number;
  version: number;
}

export interface AssignedTask extends Task {
  version: number;
  /** Ordered by the bytes of their names. */
  assignees: Assignee[];
}

/** A project's tasks with the people assigned to them, as the pages and the report show them. */
export class Overview {
  readonly #engine: Engine;
  readonly #project: number;

  constructor(engine: Engine, project: ProjectRef) {
    this.#engine = engine;
    this.#project = project.id;
  }

  /** The version of the last change to anything in the overview. */
  async version(): Promise<number> {
    const query = sql`select report_version as version from projects where id = ${this.#project}`;
    return (await firstRow<{ version: number }>(this.#engine, query))?.version ?? 0;
  }

  /** A task is overdue when it is not done and its date is before `today`, a `YYYY-MM-DD`. */
  async counts(today: string): Promise<Counts> {
    const query = sql`select ${countColumns(today)} from projects where id = ${this.#project}`;
    return (await firstRow<Counts>(this.#engine, query)) ?? { todo: 0, doing: 0, done: 0, overdue: 0 };
  }

  async listAssignees(taskId: number): Promise<Assignee[]> {
    return (await this.#assignees([taskId])).get(taskId) ?? [];
  }

  async list(query: TaskQuery): Promise<AssignedTask[]> {
    return this.#withAssignees(await findTasks(this.#engine, this.#project, query, 'whole'));
  }

  async lazyPage(query: TaskQuery): Promise<LazyPage<AssignedTask>> {
    const { limit, sort } = query;
    return toLazyPage(
      await findTasks(this.#engine, this.#project, { ...query, limit: limit + 1 }, 'short'),
      limit,
      async (entries) => this.#withAssignees(await loadDescriptions(this.#engine, TASK.rows, entries)),
      (last) => cursorAfter(last, sort),
    );
  }

  async #withAssignees(entries: Entry<Task>[]): Promise<AssignedTask[]> {
    const assignees = await this.#assignees(entries.map(({ id }) => id));
    return entries.map(({ id, version, item }) => ({ ...item, version, assignees: assignees.get(id) ?? [] }));
  }

  /** Uses subqueries, because the planner could turn a join into a scan of all users. */
  async #assignees(taskIds: number[]): Promise<Map<number, Assignee[]>> {
    const rows = await this.#engine.query<Assignee & { task_id: number }>(sql`select task_id, id, version,
        (select name from users where users.id = user_id) as name,
        (select full_name from users where users.id = user_id) as "fullName"
      from assignments where task_id ${this.#engine.dialect.anyOf(taskIds)} order by name`);
    const byTask = new Map(taskIds.map((id): [number, Assignee[]] => [id, []]));
    for (const { task_id, ...assignee } of rows) byTask.get(task_id)?.push(assignee);
    return byTask;
  }
}
