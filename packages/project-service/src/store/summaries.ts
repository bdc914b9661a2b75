import { type Counts, STATUSES, type StatusFilter, type UserTask } from '../model.ts';
import { commaSeparated, type Engine, Sql, sql } from './database.ts';
import type { PageQuery } from './tables.ts';
import { taskPageSql } from './tasks.ts';
import type { ProjectRef } from './write.ts';

export interface UserTaskQuery extends PageQuery<string> {
  status?: StatusFilter | undefined;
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

export async function countTasks(engine: Engine, projects: string[], today: string): Promise<Map<string, Counts>> {
  const rows = await engine.query<Counts & { name: string }>(
    sql`select name, ${countColumns(today)} from projects where name ${engine.dialect.anyOf(projects)}`,
  );
  return new Map(rows.map(({ name, ...counts }) => [name, counts]));
}

/** No index covers both project names and task names, so this finds the user's projects and then queries each. */
export async function tasksAssignedTo(engine: Engine, user: string, query: UserTaskQuery): Promise<UserTask[]> {
  const { limit, status, afterProject = '', after } = query;
  const firstTask = sql`select tasks.id ${taskPageSql(sql`projects.id`, { user, status, limit: 1 })}`;
  // One extra project, because the one in which the page starts may have no tasks left.
  const projects = await engine.query<ProjectRef>(sql`select id, name from projects
    where name >= ${afterProject} and (${firstTask}) is not null order by name limit ${limit + 1}`);
  const found: UserTask[] = [];
  for (const { id, name } of projects) {
    const page = { user, status, after: name === afterProject ? after : undefined, limit: limit - found.length };
    const tasks = await engine.query<UserTask>(sql`select name, status, due, tasks.version ${taskPageSql(id, page)}`);
    if (found.push(...tasks.map((task) => ({ ...task, project: name }))) === limit) break;
  }
  return found;
}
