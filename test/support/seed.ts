import { runSql } from './database.ts';

/**
 * Fills a project that exists with the tasks `task-1000001` onwards, in a second or two for 100,000. With `user`, who
 * must exist too, each is assigned.
 */
export async function seedTasks(database, project, count, user) {
  const id = `(select id from projects where name = '${project}')`;
  await runSql(
    database,
    `with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${count})
    insert into tasks (project_id, name, description, status, version)
    select ${id}, 'task-' || (1000000 + n), 'What is to be done in task ' || n, 'todo', n from numbers`,
  );
  if (!user) return;
  await runSql(
    database,
    `insert into assignments (project_id, task_id, user_id, version)
    select project_id, id, (select id from users where name = '${user}'), version from tasks where project_id = ${id}`,
  );
}
