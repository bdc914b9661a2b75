import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { freshDatabase, runSql } from '#support/database';
import { Unavailable } from './errors.ts';
import { openStore } from './store.ts';

const always = () => true;

async function emptyDatabase() {
  const { location, remove } = await freshDatabase();
  onTestFinished(remove);
  return location;
}

async function open(location) {
  const store = await openStore(location);
  onTestFinished(store.close);
  return store;
}

test('what was written is there when the database is opened again', async () => {
  const location = await emptyDatabase();
  const first = await openStore(location);
  const { version } = await first.users.add({ name: 'ann' });
  await first.close();
  const found = await (await open(location)).users.find('ann');
  expect(found).toMatchObject({ version, item: { name: 'ann', fullName: '', email: '' } });
});

test('versions keep rising when the time is set back, and when an older copy is restored', async () => {
  const location = await emptyDatabase();
  const { users } = await open(location);
  const write = async () => (await users.put('ann', {}, always)).version;
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime(2000);
  const versions = [await write(), await write()];
  vi.setSystemTime(1000);
  versions.push(await write());
  const restore = inject('postgresUrl') ? "select setval('versions', 2000000)" : 'update restwell set clock = 2000000';
  await runSql(location, restore);
  vi.setSystemTime(3000);
  expect([...versions, await write()]).toEqual([2_000_000, 2_000_001, 2_000_002, 3_000_000]);
});

test('a deleted project leaves no rows behind, and takes no more', async () => {
  const location = await emptyDatabase();
  const store = await open(location);
  await store.projects.add({ name: 'P' });
  await store.users.add({ name: 'ann' });
  const project = { id: (await store.projects.find('P')).id, name: 'P' };
  const logo = { type: 'image/png', bytes: Buffer.from('png') };
  await store.tasksOf(project).add({ name: 'T' });
  await store.assignmentsOf(project).add({ task: 'T', user: 'ann' });
  await store.logoOf(project).put(logo, always);
  await store.projects.remove('P', always);
  await store.projects.add({ name: 'P' });

  await expect(store.tasksOf(project).add({ name: 'U' })).rejects.toMatchObject({ reason: 'missing' });
  await expect(store.logoOf(project).put(logo, always)).rejects.toMatchObject({ reason: 'missing' });
  for (const table of ['tasks', 'assignments', 'logos'])
    expect(await runSql(location, `select * from ${table}`)).toEqual([]);
});

test('a refused write leaves the report as it was', async () => {
  const store = await open(await emptyDatabase());
  await store.projects.add({ name: 'P' });
  const project = { id: (await store.projects.find('P')).id, name: 'P' };
  const { version } = await store.tasksOf(project).add({ name: 'T' });
  await expect(store.tasksOf(project).add({ name: 'T' })).rejects.toMatchObject({ reason: 'taken' });
  expect(await store.overviewOf(project).version()).toBe(version);
});

test('a newer format is refused at start, and stops the writes of an instance that is running', async () => {
  const location = await emptyDatabase();
  const running = await open(location);
  await runSql(location, 'update restwell set format = 99');
  await expect(openStore(location)).rejects.toThrow('it has format 99');
  await expect(running.users.add({ name: 'ann' })).rejects.toThrow(Unavailable);
});

test("a migration that meets another program's table is undone whole", async () => {
  const location = await emptyDatabase();
  await runSql(location, 'create table users (id integer)');
  await expect(openStore(location)).rejects.toThrow(/^Cannot use .*users.* already exists/);
  await expect(runSql(location, 'select * from projects')).rejects.toThrow('projects');
});
