import fc from 'fast-check';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { connectTo, runSql } from '#support/database';
import { addProject, always, emptyDatabase, storeOn } from '#support/store';
import { StoreError } from './errors.ts';
import { PostgresConnection } from './postgres-pool.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Records the SQLSTATE of every failed query from here on, including those that a retry hides. */
function watchSqlStates() {
  const spy = vi.spyOn(PostgresConnection.prototype, 'query');
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.settledResults.filter(({ type }) => type === 'rejected').map(({ value }) => value.code);
}

async function instances(count) {
  const location = await emptyDatabase();
  const stores = [];
  while (stores.length < count) stores.push(await storeOn(location));
  return { location, stores };
}

async function otherConnection(location) {
  const connection = await connectTo(location);
  onTestFinished(connection.close);
  return connection;
}

/** Every kind of write, on the project `p` and with the names `a` and `b`. */
const WRITES = [
  (store, p, a) => store.tasks(p).put(a, { status: 'doing', due: '2027-01-05' }, always),
  (store, p, a, b) => store.tasks(p).put(a, { name: b, status: 'done' }, always),
  (store, p, a) => store.tasks(p).remove(a, always),
  ...times(3, () => (store, p, a, b) => store.assignments(p).add({ task: a, user: b })),
  async (store, p) => store.assignments(p).remove((await store.assignments(p).list({ limit: 1 }))[0]?.id ?? 0, always),
  ...times(2, () => (store, _, a, b) => store.users.put(a, { fullName: b }, always)),
  (store, _, a, b) => store.users.patch(a, { name: b }, always),
  (store, _, a) => store.users.remove(a, always),
  (store, p) => store.projects.patch(p.name, { description: 'Changed' }, always),
  (store, p) => store.logo(p).put({ type: 'image/png', bytes: Buffer.from('png') }, always),
];

test('writes of every kind, from three instances at once, never deadlock or share a version', async () => {
  const { location, stores } = await instances(3);
  const projects = await Promise.all(['P', 'Q', 'R'].map((name) => addProject(stores[0], name)));
  const name = fc.constantFrom('a', 'b', 'c');
  const step = fc.tuple(fc.nat(WRITES.length - 1), fc.constantFrom(...projects), name, name);
  const steps = fc.sample(fc.noBias(step), { seed: 9110, numRuns: 600 });
  const sqlStates = watchSqlStates();
  const versions = [];
  async function keepWriting(store) {
    while (steps.length > 0) {
      const [kind, ...args] = steps.pop();
      const written = await WRITES[kind](store, ...args).catch(
        (error) => void expect(error).toBeInstanceOf(StoreError),
      );
      if (written) versions.push(written.version);
    }
  }
  await Promise.all(times(12, (index) => keepWriting(stores[index % 3])));

  expect(versions.length).toBeGreaterThan(200);
  expect(new Set(versions).size).toBe(versions.length);
  expect(sqlStates()).not.toContain('40P01');
  const outdated = `select assignments.id from assignments join tasks on tasks.id = task_id
    where (task_name, task_status, task_due_order) <> (name, status, due_order) or task_name is null`;
  expect(await runSql(location, outdated)).toEqual([]);
});

test('of the writers that hold one version, on any instance, one wins', async () => {
  const { stores } = await instances(4);
  const project = await addProject(stores[0], 'P');
  const logo = { type: 'image/png', bytes: Buffer.from('png') };
  for (const write of [
    (store, precondition) => store.projects.put('Q', {}, precondition),
    (store, precondition) => store.users.put('ann', {}, precondition),
    (store, precondition) => store.tasks(project).put('T', {}, precondition),
    (store, precondition) => store.logo(project).put(logo, precondition),
  ]) {
    // The first round is for a free name.
    for (let round = 0, held; round < 3; round++) {
      const results = await Promise.allSettled(stores.map((store) => write(store, (version) => version === held)));
      expect(results.map(({ reason }) => reason?.reason ?? 'won').sort()).toEqual(['stale', 'stale', 'stale', 'won']);
      held = results.find(({ value }) => value).value.version;
    }
  }
});

// SQLite has no locks on rows.
if (inject('postgresUrl')) {
  test('writes that wait for one project hold up neither the reads nor another project', async () => {
    const location = await emptyDatabase();
    const store = await storeOn(location);
    const [held, free] = [await addProject(store, 'Held'), await addProject(store, 'Free')];
    const { run } = await otherConnection(location);
    await run("begin; select * from projects where name = 'Held' for update");
    const waiting = Promise.all(times(40, (index) => store.tasks(held).add({ name: `${index}` })));
    await Promise.all(times(5, (index) => store.tasks(free).add({ name: `${index}` })));
    expect(await store.tasks(held).names({ limit: 100 })).toEqual([]);
    await run('commit');
    expect(await waiting).toHaveLength(40);
  });

  test('reads succeed while more writes wait than there are connections', async () => {
    const location = await emptyDatabase();
    const store = await storeOn(location);
    const { run } = await otherConnection(location);
    await run('begin; lock table projects in exclusive mode');
    const waiting = Promise.all(times(40, (index) => store.projects.add({ name: `${index}` })));
    const blocked = "select 1 from pg_locks where relation = 'projects'::regclass and not granted";
    await expect.poll(() => run(blocked), { timeout: 4000 }).toHaveLength(10);
    expect(await store.projects.names({ limit: 100 })).toEqual([]);
    await run('commit');
    expect(await waiting).toHaveLength(40);
  });

  test("a write that loses a deadlock with another program's transaction is retried", async () => {
    const location = await emptyDatabase();
    const store = await storeOn(location);
    const tasks = store.tasks(await addProject(store, 'P'));
    await tasks.add({ name: 'T' });
    const sqlStates = watchSqlStates();
    const { run } = await otherConnection(location);
    await run("set deadlock_timeout = '1min'; begin; select * from tasks for update");
    const written = tasks.patch('T', { status: 'done' }, always);
    const blocked = 'select 1 from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))';
    await expect.poll(() => run(blocked), { timeout: 4000, interval: 5 }).toHaveLength(1);
    await run('select * from projects for update; commit');
    expect((await written).item.status).toBe('done');
    expect(sqlStates()).toContain('40P01');
  });
}
