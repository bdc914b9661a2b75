import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connectTo, describeWithPostgres, runSql, temporaryFolder } from '#support/database';
import { blocksIn, read } from '#support/manual';
import { atOnce, tally } from '#support/service-api';
import { describeWithServer, postgresForSuite, runServer, serviceOn } from '#support/service-processes';
import { freePort } from '../support/free-port.mjs';

const POLL = { timeout: 4000 };
const SESSIONS = `select from pg_stat_activity
  where datname = current_database() and application_name = 'restwell-service'`;

/** Starts PgBouncer with the manual's settings, and resolves to the URL of the same database through it. */
async function throughPgBouncer(url) {
  const [server, port, folder] = [new URL(url), await freePort(), temporaryFolder()];
  onTestFinished(folder.remove);
  const { code } = blocksIn(read('docs/storage.md')).find(({ language }) => language === 'ini');
  const settings = `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = any`;
  const database = `${server.pathname.slice(1)} = host=127.0.0.1 port=${server.port} user=postgres`;
  const file = join(folder.path, 'pgbouncer.ini');
  writeFileSync(file, `[databases]\n${database}\n${code}${settings}\n`);
  await runServer('pgbouncer', process.getuid() === 0 ? ['--user=nobody', file] : [file], port);
  return url.replace(`:${server.port}/`, `:${port}/`);
}

async function lockTable(url, table) {
  const other = await connectTo(url);
  onTestFinished(other.close);
  await other.run(`begin; lock table ${table}`);
  return () => other.run('commit');
}

describeWithPostgres('a locked PostgreSQL table', () => {
  const postgres = postgresForSuite();

  async function expectNoStatementsLeft(connectThrough) {
    const url = await postgres.createDatabase();
    const api = await serviceOn(await connectThrough(url));
    const blocked = () => runSql(url, `${SESSIONS} and wait_event_type = 'Lock'`);
    expect((await api('PUT /users/ann')).status).toBe(201);

    const unlock = await lockTable(url, 'users');
    const responses = await atOnce(16, (index) => (index < 6 ? api.get('/users') : api(`PUT /users/u${index}`)));
    expect(tally(responses)).toEqual({ 503: 16 });
    expect(await blocked()).toEqual([]);
    expect((await runSql(url, SESSIONS)).length).toBeLessThanOrEqual(16);
    await unlock();
    expect(tally(await atOnce(20, (index) => api(`PUT /users/u${index}`)))).toEqual({ 201: 20 });
    expect(await api.all('/users')).toHaveLength(21);

    await lockTable(url, 'users');
    const abandoned = atOnce(3, () => api.get('/users').catch(() => {}));
    await expect.poll(blocked, POLL).toHaveLength(3);
    await Promise.all([api.send.close('SIGKILL'), abandoned]);
    await expect.poll(blocked, POLL).toEqual([]);
  }

  test('leaves no statement waiting after its request has failed, or after the service has died', () =>
    expectNoStatementsLeft((url) => url));

  describeWithServer('pgbouncer')('behind PgBouncer', () => {
    test('leaves no statement waiting either', () => expectNoStatementsLeft(throughPgBouncer));
  });

  test('does not fail an instance that starts meanwhile, as during a long migration', async () => {
    const url = await postgres.createDatabase();
    await serviceOn(url);
    const unlock = await lockTable(url, 'restwell');
    const starting = serviceOn(url);
    const migrating = () => runSql(url, `${SESSIONS} and wait_event_type = 'Lock' and query like '%lock table%'`);
    await expect.poll(migrating, { timeout: 30_000 }).toHaveLength(1);
    await unlock();
    expect((await (await starting)('PUT /users/ann')).status).toBe(201);
  });

  test('SIGTERM does not wait for a read that outlasts the ten seconds', async () => {
    const url = await postgres.createDatabase();
    const api = await serviceOn(url);
    await runSql(url, 'alter table users rename to old; create view users as select old.* from old, pg_sleep(3600)');
    await runSql(url, "insert into old (name, full_name, email, version) values ('ann', '', '', 1)");
    const reading = api.get('/users').catch(({ code }) => code);
    const sleeping = () => runSql(url, `${SESSIONS} and wait_event = 'PgSleep'`);
    await expect.poll(sleeping, POLL).toHaveLength(1);
    const { code, stderr } = await api.send.close();
    expect([code, await reading]).toEqual([0, 'ECONNRESET']);
    // Had it waited, the read would have ended at a time limit.
    expect(stderr).not.toContain('timeout');
    await expect.poll(sleeping, POLL).toEqual([]);
  });
});
