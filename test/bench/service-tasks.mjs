import assert from 'node:assert/strict';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { launchService, scratchFolder } from './launch.mjs';
import { send } from './small-workloads.mjs';

export const PROJECT = '/restservice/v1/projects/Bench';

const STATUSES = ['todo', 'doing', 'done'];

/** A third of the tasks have each status, a fifth have no date, and each of two users has every other one. */
function taskAt(index) {
  const day = new Date(Date.UTC(2027, 0, 1 + ((index * 37) % 365))).toISOString().slice(0, 10);
  return {
    name: `task-${String(index).padStart(6, '0')}`,
    status: STATUSES[index % 3],
    due: index % 5 === 0 ? null : day,
    user: index % 2 ? 'ann' : 'bob',
  };
}

/** Through the API each task would be a transaction of its own, with a wait for the disk. */
function addTasks(file, tasks) {
  const database = new DatabaseSync(file, { timeout: 5000 });
  const insert = database.prepare(`insert into tasks (project_id, name, description, status, due, version)
    select id, ?, 'Write down who does what by when.', ?, ?, version from projects`);
  const assign = database.prepare(`insert into assignments (project_id, task_id, user_id, version)
    select (select id from projects), ?, id, version from users where name = ?`);
  database.exec('begin');
  for (const { name, status, due, user } of tasks) assign.run(insert.run(name, status, due).lastInsertRowid, user);
  database.exec('commit; pragma wal_checkpoint(truncate)');
  database.close();
}

/** Starts the service on an SQLite file with one project of `count` tasks, which `tasks` lists by name. */
export async function serviceWithTasks(count) {
  const file = join(scratchFolder(), 'service.db');
  const service = await launchService(file);
  for (const path of [PROJECT, '/restservice/v1/users/ann', '/restservice/v1/users/bob']) {
    assert.equal((await send(service.origin, { method: 'PUT', path })).status, 201);
  }
  const tasks = Array.from({ length: count }, (_, index) => taskAt(index));
  addTasks(file, tasks);
  return { ...service, tasks };
}

/** 200 indexes, spread evenly from 0 to below `end`. */
export const spreadOver = (end) => Array.from({ length: 200 }, (_, step) => Math.floor((step * end) / 200));

/** The requests for tasks all over the list, and those for their 304s. Every response is verified first. */
export async function itemWorkloads({ origin, tasks }) {
  const [items, unchanged] = [[], []];
  for (const index of spreadOver(tasks.length)) {
    const { user, ...task } = tasks[index];
    const item = { method: 'GET', path: `${PROJECT}/tasks/${task.name}`, headers: {} };
    const { body, etag } = await send(origin, item);
    assert.deepEqual(JSON.parse(body), { ...task, description: 'Write down who does what by when.' });
    const again = { ...item, headers: { 'if-none-match': etag } };
    assert.equal((await send(origin, again)).status, 304);
    items.push(item);
    unchanged.push(again);
  }
  return new Map([
    ['A task', items],
    ['Its 304', unchanged],
  ]);
}
