import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connectTo, describeWithPostgres, runSql } from '#support/database';
import { describeIfFound, findProgram } from '#support/programs';
import { atOnce, tally } from '#support/service-api';
import { newSqliteFile, postgresForSuite, serviceOn } from '#support/service-processes';

const UNAVAILABLE = { status: 503, headers: { 'retry-after': '5' }, json: { code: 'database.unavailable' } };

test("while another process holds SQLite's write lock, only the writes stop", async () => {
  const file = newSqliteFile();
  const api = await serviceOn(file);
  await api('PUT /users/ann');
  const other = await connectTo(file);
  onTestFinished(other.close);
  await other.run('begin immediate');

  let rejected;
  atOnce(20, (index) => api(`PUT /users/u${index}`)).then((responses) => {
    rejected = responses;
  });
  // A service that blocked on its writes would serve only a few of these.
  let reads = 0;
  for (; reads < 30 && !rejected; reads++) expect((await api.get('/users/ann')).status).toBe(200);
  expect([reads, rejected]).toEqual([30, undefined]);
  await expect.poll(() => rejected, { timeout: 30_000 }).toMatchObject(Array(20).fill(UNAVAILABLE));

  const waiting = atOnce(5, (index) => api(`PUT /users/u${index}`));
  expect((await api.send('GET /health')).status).toBe(200);
  await other.run('commit');
  expect(tally(await waiting)).toEqual({ 201: 5 });
});

const describeWithPrlimit = describeIfFound(findProgram('prlimit'), 'prlimit was not found. It is part of util-linux.');

/** A limit on a process's file size simulates a full disk: it needs no privilege, and can be lifted. */
describeWithPrlimit('a full disk rejects writes until there is room, and loses nothing', () => {
  function limitFiles(pid, bytes, user) {
    execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`], user);
  }

  async function fillAndFree(api, makeRoom) {
    const write = (name) => api(`PUT /projects/P/tasks/${name}`, { description: randomBytes(7500).toString('base64') });
    const acknowledged = [];
    let response = await write(1000);
    while (response.status === 201 && acknowledged.push(response.json) < 200)
      response = await write(1000 + acknowledged.length);
    expect(response).toMatchObject(UNAVAILABLE);
    expect(await atOnce(5, write)).toMatchObject(Array(5).fill(UNAVAILABLE));
    expect(await api.all('/projects/P/tasks')).toEqual(acknowledged);

    await makeRoom();
    const later = await write('later');
    expect(await api.all('/projects/P/tasks')).toEqual([...acknowledged, later.json]);
    expect((await api.send.close()).stderr).toMatch(/^(The database is unavailable: .+\n)+$/);
  }

  test('on SQLite', async () => {
    const api = await serviceOn(newSqliteFile());
    await api('PUT /projects/P');
    limitFiles(api.send.child.pid, 500_000);
    await fillAndFree(api, () => limitFiles(api.send.child.pid, 'unlimited'));
  });

  describeWithPostgres('PostgreSQL', () => {
    const postgres = postgresForSuite();

    test('on PostgreSQL', async () => {
      const url = await postgres.createDatabase();
      const first = await serviceOn(url);
      for (const name of ['P', 'Large']) await first(`PUT /projects/${name}`);
      await first.send.close();
      // The limit must leave room for a file of the server's log, of 16 MB, so the tasks are made to reach it first.
      await runSql(
        url,
        `alter table tasks alter description set storage external;
      insert into tasks (project_id, name, description, status, version) values (2, 'T', repeat('x', 17000000), 'todo', 1)`,
      );
      const [{ size }] = await runSql(
        url,
        "select pg_relation_size(reltoastrelid) as size from pg_class where relname = 'tasks'",
      );
      const { uid, gid } = statSync(postgres.folder);
      const server = Number.parseInt(readFileSync(join(postgres.folder, 'postmaster.pid'), 'utf8'), 10);
      // Each connection is a process, which inherits the limit.
      limitFiles(server, Number(size) + 8 * 8192, { uid, gid });
      await fillAndFree(await serviceOn(url), async () => {
        const connections = await runSql(
          url,
          "select pid from pg_stat_activity where application_name = 'restwell-service'",
        );
        for (const { pid } of [{ pid: server }, ...connections]) limitFiles(pid, 'unlimited', { uid, gid });
      });
    });
  });
});
