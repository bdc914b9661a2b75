import { type Counts, STATUSES, type Status, type UserTask } from '../model.ts';
import type { Engine } from './database.ts';
import type { Page } from './named-rows.ts';
import { commaSeparated, Sql, sql } from './sql.ts';
import { pageOf } from './task-query.ts';
import type { Owner } from './write.ts';

export interface UserTaskQuery extends Page<string> {
  status?: Status | undefined;
  /** The project of the task that `after` names. */
  afterProject?: string | undefined;
}

/** The columns of `Counts` for a row of `projects`. Each is counted in an index. */
export function countColumns(today: string): Sql {
  const count = (tasks: Sql) => sql`(select count(*) from tasks where project_id = projects.id and ${tasks})`;
  return commaSeparated([
    ...STATUSES.map((status) => sql`${count(sql`status = ${status}`)} as ${new Sql(status)}`),
    sql`${count(sql`status in ('todo', 'doing') and due_order < ${today}`)} as overdue`,
  ]);
}

export async function countsOf(engine: Engine, projects: string[], today: string): Promise<Map<string, Counts>> {
  const rows = await engine.query<Counts & { name: string }>(
    sql`select name, ${countColumns(today)} from projects where name ${engine.dialect.among(projects)}`,
  );
  return new Map(rows.map(({ name, ...counts }) => [name, counts]));
}

/** No index spans the names of projects and tasks, so this finds the user's projects and then asks each in turn. */
export async function tasksAssignedTo(engine: Engine, user: string, query: UserTaskQuery): Promise<UserTask[]> {
  const { limit, status, afterProject = '', after } = query;
  const firstTask = sql`select task_id ${pageOf(sql`projects.id`, { user, status, limit: 1 })}`;
  // The project in which the page starts may have nothing left.
  const projects = await engine.query<Owner>(sql`select id, name from projects
    where name >= ${afterProject} and (${firstTask}) is not null order by name limit ${limit + 1}`);
  const found: UserTask[] = [];
  for (const { id, name } of projects) {
    const page = { user, status, after: name === afterProject ? after : undefined, limit: limit - found.length };
    const tasks = await engine.query<UserTask>(sql`select name, status, due, tasks.version ${pageOf(id, page)}`);
    if (found.push(...tasks.map((task) => ({ ...task, project: name }))) === limit) break;
  }
  return found;
}
