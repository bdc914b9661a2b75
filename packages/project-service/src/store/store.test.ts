import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { runSql } from '#support/database';
import { addProject, always, emptyDatabase, storeOn } from '#support/store';
import { UnavailableError } from './errors.ts';
import { openStore } from './store.ts';
import { versionTime } from './write.ts';

test('what was written is there when the database is opened again', async () => {
  const location = await emptyDatabase();
  const first = await openStore(location);
  const { version } = await first.users.add({ name: 'ann' });
  await first.close();
  const found = await (await storeOn(location)).users.find('ann');
  expect(found).toMatchObject({ version, item: { name: 'ann', fullName: '', email: '' } });
});

test('versions keep rising when the time is set back, and when an older copy is restored', async () => {
  const location = await emptyDatabase();
  const { users } = await storeOn(location);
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

test('a version tells the time of its write, in either format', async () => {
  const { users } = await storeOn(await emptyDatabase());
  const now = new Date('2027-01-05T10:20:30.456Z');
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime(now);
  const { version } = await users.add({ name: 'ann' });
  expect([versionTime(version), versionTime(now.getTime())]).toEqual([now, now]);
});

test('a deleted project leaves no rows behind, and takes no more', async () => {
  const location = await emptyDatabase();
  const store = await storeOn(location);
  const project = await addProject(store, 'P');
  await store.users.add({ name: 'ann' });
  const logo = { type: 'image/png', bytes: Buffer.from('png') };
  await store.tasks(project).add({ name: 'T' });
  await store.assignments(project).add({ task: 'T', user: 'ann' });
  await store.logo(project).put(logo, always);
  await store.projects.remove('P', always);
  await store.projects.add({ name: 'P' });

  await expect(store.tasks(project).add({ name: 'U' })).rejects.toMatchObject({ reason: 'missing' });
  await expect(store.logo(project).put(logo, always)).rejects.toMatchObject({ reason: 'missing' });
  for (const table of ['tasks', 'assignments', 'logos'])
    expect(await runSql(location, `select * from ${table}`)).toEqual([]);
});

test('a rejected write leaves the report as it was', async () => {
  const store = await storeOn(await emptyDatabase());
  const project = await addProject(store, 'P');
  const { version } = await store.tasks(project).add({ name: 'T' });
  await expect(store.tasks(project).add({ name: 'T' })).rejects.toMatchObject({ reason: 'taken' });
  expect(await store.overview(project).version()).toBe(version);
});

test('a newer format is rejected at start, and stops the writes of an instance that is running', async () => {
  const location = await emptyDatabase();
  const running = await storeOn(location);
  await runSql(location, 'update restwell set format = 99');
  await expect(openStore(location)).rejects.toThrow('it has format 99');
  await expect(running.users.add({ name: 'ann' })).rejects.toThrow(UnavailableError);
});

test("a migration that meets another program's table is undone whole", async () => {
  const location = await emptyDatabase();
  await runSql(location, 'create table users (id integer)');
  await expect(openStore(location)).rejects.toThrow(/^Cannot use .*users.* already exists/);
  await expect(runSql(location, 'select * from projects')).rejects.toThrow('projects');
});
