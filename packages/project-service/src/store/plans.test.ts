import Sqlite from 'better-sqlite3';
import pg from 'pg';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { runSql } from '#support/database';
import { seedTasks } from '#support/seed';
import { emptyService } from '#support/service-api';

const READS = ['tasks', 'tasks?after=task-1002000', 'tasks/task-1002000', 'assignments', 'assignments/7000'];

async function largeService() {
  const api = await emptyService();
  await api('PUT /users/ann');
  // When one project has most of the rows, PostgreSQL is tempted to find them by the primary key.
  for (const [project, count] of Object.entries({ A: 5000, B: 50_000 })) {
    await api(`PUT /projects/${project}`);
    await seedTasks(api.send.database, project, count, 'ann');
  }
  return api;
}

/** Reads lists, items and the report's tag, and gives the calls that reached a method of the database driver. */
async function callsWhileReading(api, driver, method) {
  const spy = vi.spyOn(driver, method);
  onTestFinished(() => spy.mockRestore());
  for (const path of READS) {
    for (const accept of ['application/json', 'text/html']) {
      expect((await api.get(`/projects/B/${path}`, { accept })).status).toBe(200);
    }
  }
  await api('HEAD /projects/B?format=pdf');
  const calls = spy.mock.calls.map((args, index) => ({ args, on: spy.mock.contexts[index] }));
  spy.mockClear();
  return calls;
}

const stepsOf = (plan) => [plan, ...(plan.Plans ?? []).flatMap(stepsOf)];

/** No step of a plan meets more rows than a page has, with or without statistics. */
async function checkPostgres() {
  const api = await largeService();
  for (const statistics of ['select 1', 'analyze projects, users, tasks, assignments']) {
    await runSql(api.send.database, statistics);
    const calls = await callsWhileReading(api, pg.Client.prototype, 'query');
    const selects = calls.filter(({ args }) => args[0].startsWith('select'));
    expect(selects.length).toBeGreaterThan(READS.length);
    // The service's own connection, for its settings.
    for (const { args, on } of selects) {
      const { rows } = await on.query(`explain (analyze, format json) ${args[0]}`, args[1]);
      for (const step of stepsOf(rows[0]['QUERY PLAN'][0].Plan)) {
        const seen = (step['Actual Rows'] + (step['Rows Removed by Filter'] ?? 0)) * step['Actual Loops'];
        expect(seen, `${step['Node Type']} in ${args[0]}`).toBeLessThanOrEqual(1000);
      }
    }
  }
}

/** No plan scans a table, or sorts more than a page. */
async function checkSqlite() {
  const calls = await callsWhileReading(await largeService(), Sqlite.prototype, 'prepare');
  expect(calls.length).toBeGreaterThan(READS.length);
  for (const { args, on } of calls) {
    const [sql] = args;
    const steps = on.prepare(`explain query plan ${sql}`).all(Array.from(sql.matchAll(/\?/g), () => 1));
    const costly = sql.includes(' join ') ? /^SCAN (?!page)/ : /^SCAN|TEMP B-TREE/;
    expect(
      steps.filter(({ detail }) => costly.test(detail)),
      sql,
    ).toEqual([]);
  }
}

test('no read grows with the size of a project', inject('postgresUrl') ? checkPostgres : checkSqlite);
