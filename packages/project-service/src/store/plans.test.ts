import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { runSql } from '#support/database';
import { seedTasks } from '#support/seed';
import { addProject, always, emptyDatabase, storeOn } from '#support/store';
import { sql } from './database.ts';
import { PostgresConnection } from './postgres-pool.ts';
import { SqliteConnection } from './sqlite.ts';

const TASK = 'task-1002000';

/** Every mix of filters, with values that few tasks have, and with values that nearly all have. */
const QUERIES = [undefined, 'todo', 'done', 'open'].flatMap((status) =>
  [undefined, 'ann', 'bob'].flatMap((user) =>
    ['name', 'due'].flatMap((sort) => [undefined, TASK].map((after) => ({ limit: 100, status, user, sort, after }))),
  ),
);

async function largeStore() {
  const location = await emptyDatabase();
  const store = await storeOn(location);
  for (const name of ['ann', 'bob']) await store.users.add({ name });
  // When one project has most of the rows, PostgreSQL is tempted to find them by the primary key.
  const [, project] = [await addProject(store, 'A'), await addProject(store, 'B')];
  for (const [name, count] of Object.entries({ A: 3000, B: 20_000 })) await seedTasks(location, name, count, 'ann');
  await store.tasks(project).patch(TASK, { status: 'done', due: '2027-01-05' }, always);
  await store.assignments(project).add({ task: TASK, user: 'bob' });
  return { location, store, project };
}

/** Runs every read except the counts and the search, and returns the statements with their connections. */
async function readStatements({ store, project }, connection) {
  const spy = vi.spyOn(connection.prototype, 'query');
  onTestFinished(() => spy.mockRestore());
  const [tasks, overview, assignments] = [store.tasks(project), store.overview(project), store.assignments(project)];
  for (const query of QUERIES) await overview.list(query);
  for (const user of ['ann', 'bob']) {
    for (const status of [undefined, 'todo', 'done', 'open']) {
      await store.tasksAssignedTo(user, { limit: 100, status });
      await store.tasksAssignedTo(user, { limit: 100, status, afterProject: 'B', after: TASK });
    }
  }
  await tasks.lazyPage({ limit: 100, after: TASK });
  await overview.listAssignees((await tasks.find(TASK)).id);
  await overview.version();
  await assignments.list({ limit: 100 });
  await assignments.find(7000);
  const calls = spy.mock.calls.map(([statement], index) => ({ statement, on: spy.mock.contexts[index] }));
  spy.mockRestore();
  expect(calls.length).toBeGreaterThan(QUERIES.length);
  return calls;
}

const planSteps = (plan) => [plan, ...(plan.Plans ?? []).flatMap(planSteps)];

/** No step of a plan visits many more rows than a page has, with or without statistics. */
async function expectPostgresPlans() {
  const large = await largeStore();
  for (const statistics of ['select 1', 'analyze projects, users, tasks, assignments']) {
    await runSql(large.location, statistics);
    // The store's own connection, for its settings.
    for (const { statement, on } of await readStatements(large, PostgresConnection)) {
      const [row] = await on.query(sql`explain (analyze, format json) ${statement}`);
      const { Plan } = row['QUERY PLAN'][0];
      for (const step of planSteps(Plan)) {
        const seen = (step['Actual Rows'] + (step['Rows Removed by Filter'] ?? 0)) * step['Actual Loops'];
        expect(seen, `${step['Node Type']} in ${statement.text} with ${statement.values}`).toBeLessThan(1000);
      }
    }
  }
}

/** No plan scans a table or sorts it, and each filter is part of the search in an index. */
async function expectSqlitePlans() {
  for (const { statement, on } of await readStatements(await largeStore(), SqliteConnection)) {
    const plan = (await on.query(sql`explain query plan ${statement}`)).map(({ detail }) => detail).join('\n');
    // These statements sort only the rows of a page or two, which they find by id.
    const sortsOnePage = /json_each|union all/.test(statement.text);
    expect(plan, statement.text).not.toMatch(sortsOnePage ? /^SCAN (?!json_each|todo|doing)/m : /^SCAN|TEMP B-TREE/m);
    for (const [, column] of statement.text.matchAll(/(status|user_id) <?= [?(]/g)) {
      expect(plan, statement.text).toMatch(new RegExp(`${column}[<=]\\?`));
    }
  }
}

test('no read grows with the size of a project', inject('postgresUrl') ? expectPostgresPlans : expectSqlitePlans);
