import type { Task, User } from '../model.ts';
import type { Db } from './database.ts';
import type { Page } from './named-rows.ts';
import type { Owner } from './write.ts';

export interface AssignedTask extends Task {
  assignees: Pick<User, 'name' | 'fullName'>[];
}

/** A project's tasks with the people assigned to them, as the pages and the report show them. */
export class Overview {
  readonly #db: Db;
  readonly #owner: Owner;

  constructor(db: Db, owner: Owner) {
    this.#db = db;
    this.#owner = owner;
  }

  /** The version of the last change to anything in the overview. */
  async version(): Promise<number> {
    const query = this.#db.selectFrom('projects').select('report_version').where('id', '=', this.#owner.id);
    return (await query.executeTakeFirst())?.report_version ?? 0;
  }

  assigneesOf(taskId: number): Promise<AssignedTask['assignees']> {
    return this.#db
      .selectFrom('assignments')
      .innerJoin('users', 'users.id', 'assignments.user_id')
      .select(['users.name', 'users.full_name as fullName'])
      .where('task_id', '=', taskId)
      .orderBy('users.name')
      .execute();
  }

  /** In the byte order of the names. */
  async list({ limit, after = '' }: Page<string>): Promise<AssignedTask[]> {
    const page = this.#db
      .selectFrom('tasks')
      .selectAll()
      .where('project_id', '=', this.#owner.id)
      .where('name', '>', after)
      .orderBy('name')
      .limit(limit);
    const rows = await this.#db
      .selectFrom(page.as('page'))
      .leftJoin('assignments', 'assignments.task_id', 'page.id')
      .leftJoin('users', 'users.id', 'assignments.user_id')
      .select(['page.name', 'page.description', 'page.status', 'page.due', 'users.name as user', 'users.full_name'])
      .orderBy('page.name')
      .orderBy('users.name')
      .execute();
    const tasks = new Map<string, AssignedTask>();
    for (const { user, full_name, ...task } of rows) {
      if (!tasks.has(task.name)) tasks.set(task.name, { ...task, assignees: [] });
      if (user !== null) tasks.get(task.name)?.assignees.push({ name: user, fullName: full_name ?? '' });
    }
    return [...tasks.values()];
  }
}
